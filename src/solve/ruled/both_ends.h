/* Shortest plans by bidirectional breadth-first search, over whole moves in the metric. */
#ifndef PEBBLES_SOLVE_RULED_BOTH_ENDS_H
#define PEBBLES_SOLVE_RULED_BOTH_ENDS_H

#include "solve/ruled/search.h"

/* Whether the goal is one board, and every move can be taken back. */
bool both_ends_can_search(const Rules *rules);

/* Like a SEARCH_SHORTEST, from its making to its lower bound. `steps` must be empty. */
SearchEnd both_ends_search(Position position, const Step *previous, long long limit,
                           const Effort *effort, StepList *steps, int *lower_bound);

#endif
