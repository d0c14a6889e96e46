/* Starts at an exact distance, where the space is too large to list. Private to the dealer. */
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

#endif
