/*
 * What solve_short is made of. Each takes a reachable instance on a connected graph, and appends
 * legal moves to an empty plan. As sliding never changes the verdict, any may hand over to another.
 */
#ifndef PEBBLES_SOLVE_SHORT_METHODS_H
#define PEBBLES_SOLVE_SHORT_METHODS_H

#include "base/effort.h"
#include "rules/plan.h"

/* Always reaches the goal, unless the effort runs out or the plan overflows. No state search. */
void construct_plan(Instance instance, const Effort *effort, Plan *plan);

/* These go as far as they can by short ways: with few holes, and with room to move. */
void few_holes_plan(Instance instance, const Effort *effort, Plan *plan);
void many_holes_plan(Instance instance, const Effort *effort, Plan *plan);

/* Replaces a whole plan with one that is no longer, in about linear time. */
void shorten_plan(Instance instance, const Effort *effort, Plan *plan);

#endif
