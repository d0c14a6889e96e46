/* How far a state is from the goal, by the pebbles' own paths through the gates. */
#ifndef PEBBLES_SOLVE_RULED_STATE_ESTIMATE_H
#define PEBBLES_SOLVE_RULED_STATE_ESTIMATE_H

#include "solve/ruled/state_space.h"

/* By code and then vertex: the way to the nearest place that wants it. NULL on a huge board. */
int *state_distances(const StateSpace *space);

typedef struct {
    int likely;   /* for steering */
    int at_least; /* proved */
    bool is_solved;
} StateEstimate;

StateEstimate state_estimate(const StateSpace *space, const int *distances, const StateWord *state);

#endif
