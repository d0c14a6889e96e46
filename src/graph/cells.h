/* The edges that a shape of cells implies. Its graph has no others, and a wall is one that the
 * graph lacks. So walls are never stored, and cannot disagree with the graph. */
#ifndef PEBBLES_GRAPH_CELLS_H
#define PEBBLES_GRAPH_CELLS_H

#include "graph/graph.h"
#include "graph/shape.h"

/* Whether the shape joins cells at these two positions. A free shape joins none. */
bool cells_are_joined(const Shape *shape, Point a, Point b);

/* Adds each edge that the shape implies, once. O(columns × rows). */
void cells_add_edges(const Shape *shape, int count, EdgeList *edges);

/* Each with from < to, in increasing order. A free shape has none. */
EdgeList cells_walls(const Shape *shape, const Graph *graph);

/* As files spell a shape that needs no family: "tray" or "chessboard". NULL for any other. */
const char *cells_name(ShapeKind kind);

/* The kind with that name in any letter case, or else SHAPE_FREE. */
ShapeKind cells_find_kind(const char *name);

#endif
