/* Positions for a graph that has none. */
#ifndef PEBBLES_GRAPH_LAYOUT_LAYOUT_H
#define PEBBLES_GRAPH_LAYOUT_LAYOUT_H

#include "graph/graph.h"
#include "graph/shape.h"

/* A point for each vertex, at least 1 apart; the caller frees them. Always the same for a graph.
 * Trees, rings and cacti have no crossings, and nor has a planar graph of up to 60 vertices, unless
 * the drawing would be very large. In the first three, and in any graph of up to 600 vertices and
 * 1,200 edges, no vertex lies on an edge that is not its own. Near-linear time and memory. */
Point *layout_graph(const Graph *graph);

#endif
