/* How far a state is from the goal, by the pebbles' own paths through the gates and turns. */
#ifndef PEBBLES_SOLVE_RULED_STATE_ESTIMATE_H
#define PEBBLES_SOLVE_RULED_STATE_ESTIMATE_H

#include "solve/ruled/state_space.h"

typedef struct {
    /* By code and then vertex: the way to the nearest place that wants it. NULL on a huge board. */
    int *distances;
    Metric metric;
    int most_moved; /* pebbles, by one move */
} StateEstimator;

StateEstimator state_estimator_new(const StateSpace *space, Metric metric);
void state_estimator_free(StateEstimator *estimator);

typedef struct {
    int likely;   /* for steering */
    int at_least; /* proved, in the estimator's metric */
    bool is_solved;
} StateEstimate;

StateEstimate state_estimate(const StateSpace *space, const StateEstimator *estimator,
                             const StateWord *state);

#endif
