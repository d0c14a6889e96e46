#ifndef PEBBLES_SOLVE_BOUND_H
#define PEBBLES_SOLVE_BOUND_H

#include "base/effort.h"
#include "engine/board.h"

/*
 * No plan is shorter than this: the sum of the pebbles' distances from the nearest vertex that
 * wants their label. It takes linear time and a fixed allowance; once that is used up, each
 * further pebble that is out of place counts as one move. A spent effort cuts the allowance
 * short. Past a deadline it still takes a few milliseconds, so that a small puzzle has its bound.
 */
long long bound_by_distances(Instance instance, const Effort *effort);

#endif
