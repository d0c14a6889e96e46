/* Starts at an exact distance. Private to the dealer. */
#ifndef PEBBLES_DESIGN_GENERATE_WALK_H
#define PEBBLES_DESIGN_GENERATE_WALK_H

#include "design/generate/generate.h"

typedef struct {
    const Graph *graph;
    const int *goal;
    int moves;
    Random *random;
    Optimiser *optimiser;
    const Effort *effort;
} WalkOrder;

/* False if it found no board that is proved to be exactly that far from the goal. */
bool generate_by_walking(WalkOrder order, int *start);

/* In ruled.c, for turns, partial goals and metrics. Each gives the level its start. */
bool generate_ruled_by_walking(WalkOrder order, Puzzle *level);

/* From a board of the layers, in which the pebbles that a partial goal does not name are alike. */
void generate_from_merged(const int *merged, Random *random, Puzzle *level);

#endif
