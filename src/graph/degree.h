/* The busiest vertex of a graph. */
#ifndef PEBBLES_GRAPH_DEGREE_H
#define PEBBLES_GRAPH_DEGREE_H

#include "graph/graph.h"

/* The first vertex with the most neighbours. */
static inline int graph_hub(const Graph *graph)
{
    int hub = 0;
    for (int vertex = 1; vertex < graph->vertex_count; vertex++) {
        hub = graph_degree(graph, vertex) > graph_degree(graph, hub) ? vertex : hub;
    }
    return hub;
}

static inline int graph_max_degree(const Graph *graph)
{
    return graph->vertex_count > 0 ? graph_degree(graph, graph_hub(graph)) : 0;
}

#endif
