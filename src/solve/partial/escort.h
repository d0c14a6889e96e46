/* The direct way to a partial goal: bring each pebble home in turn, fetching holes as it needs. */
#ifndef PEBBLES_SOLVE_PARTIAL_ESCORT_H
#define PEBBLES_SOLVE_PARTIAL_ESCORT_H

#include "base/effort.h"
#include "rules/plan.h"

/* Appends legal moves. It leaves a place unfilled if that would disturb those already filled. */
void escort_plan(Instance instance, const Effort *effort, Plan *plan);

#endif
