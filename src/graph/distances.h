/* Distances in a connected graph: exact on a small one, and lower bounds on a large one. */
#ifndef PEBBLES_GRAPH_DISTANCES_H
#define PEBBLES_GRAPH_DISTANCES_H

#include "graph/graph.h"

enum {
    DISTANCE_LANDMARKS = 8
};

/* Vertices that lie far apart, and how far every vertex is from each. */
typedef struct {
    int count;
    int *vertices;
    int *distances; /* [vertex * count + pivot] */
} Pivots;

typedef struct {
    const Graph *graph;
    int **rows;       /* by target, each measured when first needed; or NULL */
    Pivots landmarks; /* a few, from which the lower bounds come */
    int centre;       /* a vertex that is far from none of those */
} Distances;

/* Each pivot is the vertex farthest from all those before it, unless every vertex is one. */
Pivots pivots_choose(const Graph *graph, int count);
void pivots_free(Pivots *pivots);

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
    const int *marks = distances->landmarks.distances;
    int bound = 0;
    for (int i = 0; i < DISTANCE_LANDMARKS; i++) {
        bound = max_int(bound, abs(marks[vertex * DISTANCE_LANDMARKS + i] -
                                   marks[target * DISTANCE_LANDMARKS + i]));
    }
    return bound;
}

#endif
