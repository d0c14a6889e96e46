/* Finds the vertices in a box without looking at the rest. Private to the board files. */
#ifndef PEBBLES_DRAW_BOARD_INDEX_H
#define PEBBLES_DRAW_BOARD_INDEX_H

#include "graph/geometry.h"
#include "graph/graph.h"

typedef enum {
    INDEX_POINTS, /* a vertex is where its point is */
    INDEX_EDGES   /* and also wherever its edges to higher vertices run */
} IndexLayer;

typedef struct {
    Point *points; /* finite, all different, and not absurdly far apart */
    int count;
    ShapeKind kind;
    Box bounds;
    double spacing; /* any two points are this far apart, across or down */
    Edge closest;   /* two that are no farther apart; the same one twice if there is no other */
    Point step;     /* of a lattice that the points stand on; next to nothing if there is none */

    int *order;     /* near points are near in this order; each leaf is a run of it */
    int leaf_count; /* a power of two */
    Box *boxes[2];  /* by layer; node i has children 2i and 2i + 1, and the root is 1 */
} BoardIndex;

/* Keeps the shape's positions if they can be drawn, and else their order. O(V log V + E). */
BoardIndex board_index_new(const Graph *graph, const Shape *shape);
void board_index_free(BoardIndex *index);

/* Follows a change of the edges or of the shape's kind, with the positions as they were. */
void board_index_refresh(BoardIndex *index, const Graph *graph, const Shape *shape);

/* Replaces the list with every vertex that is in the box, and a few that are near it. */
void board_index_find(const BoardIndex *index, IndexLayer layer, Box box, IntList *found);

/* untangle.c: whole-number positions, all different, in the same order across and down. */
void board_untangle(const Graph *graph, Point *points);

#endif
