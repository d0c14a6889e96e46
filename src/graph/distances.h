/* Distances in a connected graph: exact on a small one, and lower bounds on a large one. */
#ifndef PEBBLES_GRAPH_DISTANCES_H
#define PEBBLES_GRAPH_DISTANCES_H

#include "graph/graph.h"

enum {
    DISTANCE_LANDMARKS = 8
};

typedef struct {
    const Graph *graph;
    int **rows;                       /* by target, each measured when first needed; or NULL */
    int (*marks)[DISTANCE_LANDMARKS]; /* by vertex: its distances from a few far-flung vertices */
    int centre;                       /* a vertex that is far from none of those */
} Distances;

Distances distances_new(const Graph *graph);
void distances_free(Distances *distances);

/* The distance to every vertex. The caller frees it. */
int *distances_from(const Graph *graph, int source);

/* Cheapest when many calls share a target. It changes by at most 1 along an edge. */
static inline int distances_between(Distances *distances, int vertex, int target)
{
    if (distances->rows) {
        if (!distances->rows[target]) {
            distances->rows[target] = distances_from(distances->graph, target);
        }
        return distances->rows[target][vertex];
    }
    int bound = 0;
    for (int i = 0; i < DISTANCE_LANDMARKS; i++) {
        bound = max_int(bound, abs(distances->marks[vertex][i] - distances->marks[target][i]));
    }
    return bound;
}

#endif
