#ifndef PEBBLES_GROUP_SHUFFLE_H
#define PEBBLES_GROUP_SHUFFLE_H

#include "base/random.h"
#include "engine/board.h"

/* Fills `start` with a board drawn uniformly from those that can reach the goal. O(V + E). */
void shuffle_reachable(const Graph *graph, const int *goal, Random *random, int *start);

#endif
