/* A simple undirected graph on the vertices 0 .. vertex_count - 1. */
#ifndef PEBBLES_GRAPH_GRAPH_H
#define PEBBLES_GRAPH_GRAPH_H

#include "base/list.h"

typedef struct {
    int from;
    int to;
} Edge;

/* `EdgeList edges = {0}` is empty. */
typedef struct {
    Edge *items;
    int count;
    int capacity;
} EdgeList;

/* The neighbours of v are neighbours[first[v] .. first[v + 1] - 1], in increasing order. */
typedef struct {
    int vertex_count;
    int edge_count;
    int *first;
    int *neighbours;
} Graph;

/* Declares `other`, and runs the next statement with it set to each neighbour in turn. */
#define FOR_EACH_NEIGHBOUR(other, graph, vertex)                                                   \
    for (int other##_at = (graph)->first[vertex], other##_end = (graph)->first[(vertex) + 1],      \
             (other) = 0;                                                                          \
         other##_at < other##_end && ((other) = (graph)->neighbours[other##_at], true);            \
         other##_at++)

void edges_add(EdgeList *edges, int from, int to);
void edges_free(EdgeList *edges);

/* Drops loops and repeats, so the result depends only on the set of edges. O(V + E). */
Graph graph_build(int vertex_count, const EdgeList *edges);
Graph graph_copy(const Graph *graph);
void graph_free(Graph *graph);
bool graph_equals(const Graph *a, const Graph *b);

/* Each changes the graph in place, in O(V + E). The edge must be absent, or present. */
void graph_join(Graph *graph, int from, int to);
void graph_cut(Graph *graph, int from, int to);

/* Each edge once, with from < to, in increasing order. */
EdgeList graph_edges(const Graph *graph);

/* Those of them that `other`, on the same vertices, lacks. */
EdgeList graph_edges_beyond(const Graph *graph, const Graph *other);
bool graph_has_edge(const Graph *graph, int from, int to);

static inline int graph_degree(const Graph *graph, int vertex)
{
    return graph->first[vertex + 1] - graph->first[vertex];
}

#endif
