/* A part of a graph, as a graph of its own. */
#ifndef PEBBLES_GRAPH_SUBGRAPH_H
#define PEBBLES_GRAPH_SUBGRAPH_H

#include "graph/graph.h"

/* The graph in which vertices[i] has the number i. They must make up whole components, and it costs
 * only their size. It notes their new numbers in `number`, which is by vertex of the whole. */
Graph subgraph_of(const Graph *graph, const int *vertices, int count, int *number);

#endif
