/* Move sequences that put the holes back, and so generate the group. The engine has no part. */
#ifndef PEBBLES_GROUP_LOOPS_H
#define PEBBLES_GROUP_LOOPS_H

#include "rules/plan.h"

enum {
    LOOPS_MOST_MOVES = 2000000
};

typedef enum {
    LOOP_EXCHANGE, /* two pebbles trade places at a fork */
    LOOP_TURN      /* the pebbles on a cycle each move on by one */
} LoopKind;

typedef struct {
    LoopKind kind;
    Plan plan; /* sets the scene, makes the change, and plays the set-up backwards */
} Loop;

typedef struct {
    Loop *items;
    int count;
    int capacity;
    int move_count;
} Loops;

/* Loops from this board, none of them the identity; docs/gap.md gives the argument.
 * Each fork costs O(V) for each pebble that can be brought to it down each of its edges. */
Loops loops_find(const Graph *graph, const int *board);
void loops_free(Loops *loops);

/* Past LOOPS_MOST_MOVES the search stops, so the loops may generate only a subgroup. */
static inline bool loops_are_cut_short(const Loops *loops)
{
    return loops->move_count > LOOPS_MOST_MOVES;
}

/* Moves that take the holes of `from` to those of `onto`, as far as each component allows. */
Plan loops_carry(const Graph *graph, const int *from, const int *onto);

#endif
