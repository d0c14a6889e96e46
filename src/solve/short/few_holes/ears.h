/*
 * The order in which a board with few holes is finished. A region grows from a root by ears: short
 * paths that leave it and come back. Taking them off again, last first, never cuts a block in two.
 */
#ifndef PEBBLES_SOLVE_SHORT_FEW_HOLES_EARS_H
#define PEBBLES_SOLVE_SHORT_FEW_HOLES_EARS_H

#include "base/effort.h"
#include "graph/graph.h"

typedef struct {
    IntList order; /* every vertex: the root, then each ear from one end to the other */
    IntList sizes; /* of the region, after each ear */
} Ears;

/* The graph is connected. A vertex beyond a bridge is an ear by itself. If the effort runs out,
 * `order` lacks some vertices. */
Ears ears_grow(const Graph *graph, int root, const Effort *effort);
void ears_free(Ears *ears);

#endif
