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

/* Only the climb, which needs no optimiser, and only on a board that is slow to solve. Returns the
 * proved distance that it reached, which may be 0. */
int generate_by_climbing(WalkOrder order, int *start);

/* In ruled.c, for turns, partial goals and metrics. Each gives the level its start. */
bool generate_ruled_by_walking(WalkOrder order, Puzzle *level);

/* From a board of the layers, in which the pebbles that a partial goal does not name are alike. */
void generate_from_merged(const int *merged, Random *random, Puzzle *level);

/* Makes random moves on the board, whatever the gates and tools. */
void generate_wander(const Puzzle *level, int steps, Random *random, int *board);

/* Whether distances can be listed outwards from the goal, which gates and tools prevent. */
static inline bool generate_can_list(const Rules *rules)
{
    return rules->gates.count == 0 && !rules_have_tools(rules);
}

#endif
