/* Moves that are permutations of places: each cycle carries what is on a vertex to the next. */
#ifndef PEBBLES_GRAPH_TURNS_H
#define PEBBLES_GRAPH_TURNS_H

#include "base/list.h"

/* No vertex comes twice, and each cycle has at least two. */
typedef struct {
    char *name;
    IntList points; /* cycle after cycle */
    IntList ends;   /* where each cycle ends in `points` */
    int hole;       /* the vertex that must be empty before the turn; or NONE */
} Turn;

/* `Turns turns = {0}` is empty. Their names differ. */
typedef struct {
    Turn *items;
    int count;
    int capacity;
} Turns;

/* Starts a turn with no cycles. The pointer is valid until the next is added. */
Turn *turns_add(Turns *turns, const char *name);

/* Makes a cycle of the points that were added since the last. One of fewer than two is dropped. */
void turn_end_cycle(Turn *turn);

static inline int turn_cycle_start(const Turn *turn, int cycle)
{
    return cycle > 0 ? turn->ends.items[cycle - 1] : 0;
}

/* Where the turn, or its inverse, carries what is on the vertex. O(points). */
int turn_image(const Turn *turn, bool is_back, int vertex);

/* The vertex that must be empty before the turn or its inverse; or NONE. */
int turn_needed_hole(const Turn *turn, bool is_back);

/* Moves the items of an array that is indexed by vertex. */
void turn_apply(const Turn *turn, bool is_back, int *board);

/* The index of the turn with this name, or NONE. */
int turns_find(const Turns *turns, const char *name);

Turns turns_copy(const Turns *turns);
void turns_free(Turns *turns);
bool turns_equal(const Turns *a, const Turns *b);

#endif
