/*
 * Where a board stands in the group of plain sliding. docs/mathematics.md has the definitions.
 *
 * While the holes are away, a board is read as if they had first gone home along the engine's
 * spanning forest, as for "Left to do". Any other way home differs by an element of the group, so
 * the permutation depends on that choice, and the coset does not.
 */
#ifndef PEBBLES_GROUP_COSET_H
#define PEBBLES_GROUP_COSET_H

#include "engine/board.h"
#include "group/permutation.h"
#include "rules/plan.h"

/* A new board with the same holes, on which the pebble on v has the label v + 1. */
int *board_told_apart(const int *board, int vertex_count);

typedef enum {
    COSET_FOUND,
    COSET_TWINS,    /* some pebbles are identical */
    COSET_NO_WAY,   /* the holes cannot get home, or the boards hold different pebbles */
    COSET_TOO_MANY, /* the count has more than GROUP_MOST_DIGITS digits; only from coset_find */
} CosetStatus;

/*
 * The permutation so far: the pebble that `home` has on v is now on image[v]. Holes are fixed
 * points. With the goal as home, it is the inverse of the permutation left to do. Fills `so_far`
 * only on COSET_FOUND. O(V + E).
 */
CosetStatus coset_so_far(const Graph *graph, const int *home, const int *board,
                         Permutation *so_far);

/* The moves by which coset_so_far takes the holes home. They must be able to get there. */
Plan coset_way_home(const Graph *graph, const int *home, const int *board);

/* No slide changes the number, and two boards share it exactly when each can reach the other. */
typedef struct {
    CosetStatus status;
    char *number; /* in decimal, from 0, the goal's, to count - 1; NULL unless found */
    char *count;  /* the group's orbits, likewise */

    /* The same two; both NONE unless found and the count fits an int. */
    int small_number;
    int small_count;
} Coset;

/* The coset of the instance's start. */
Coset coset_find(Instance instance);
void coset_free(Coset *coset);

#endif
