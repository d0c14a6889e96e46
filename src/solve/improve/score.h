/* How a beam ranks boards. Lower scores are better. */
#ifndef PEBBLES_SOLVE_IMPROVE_SCORE_H
#define PEBBLES_SOLVE_IMPROVE_SCORE_H

#include "engine/board.h"
#include "solve/improve/geodesics.h"

enum {
    SCORE_UNIT = 16 /* about the cost of a pebble that is next to its home */
};

/* Each pebble has a cost, and so has each conflict. */
typedef struct {
    double power;    /* of the pebble's distance from home: far pebbles matter most */
    double choice;   /* taken off the distance each time the number of shortest paths doubles */
    double outskirt; /* extra weight for the homes that are farthest from the goal's holes */
    double rim;      /* extra weight where a pebble, or its home, is far from the average vertex */
    double conflict;
    double spread; /* from 0 to 1: how evenly the beam is shared among the places of the hole */
} Weights;

/* What a pebble adds to a board by standing on a vertex. */
typedef struct {
    int cost;
    int distance;
} Standing;

/* Weights that suit pebbles which are this far from home on average. Each variant differs a little.
 */
Weights weights_choose(double mean_distance, uint64_t variant);

/* [home * size + vertex]. The caller frees them. */
Standing *standings_new(Instance instance, const Geodesics *geodesics, Weights weights);

#endif
