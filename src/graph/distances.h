/* Distances in a connected graph: exact on a small one, and lower bounds on a large one. */
#ifndef PEBBLES_GRAPH_DISTANCES_H
#define PEBBLES_GRAPH_DISTANCES_H

#include "graph/graph.h"

enum {
    RULER_LANDMARKS = 8
};

typedef struct {
    const Graph *graph;
    int **rows;                    /* by target, each measured when first needed; or NULL */
    int (*marks)[RULER_LANDMARKS]; /* by vertex: its distances from a few far-flung vertices */
    int centre;                    /* a vertex that is far from none of those */
} Ruler;

Ruler ruler_new(const Graph *graph);
void ruler_free(Ruler *ruler);

/* The distance to every vertex. The caller frees it. */
int *ruler_measure(const Graph *graph, int source);

/* Cheapest when many calls share a target. It changes by at most 1 along an edge. */
static inline int ruler_distance(Ruler *ruler, int vertex, int target)
{
    if (ruler->rows) {
        if (!ruler->rows[target]) {
            ruler->rows[target] = ruler_measure(ruler->graph, target);
        }
        return ruler->rows[target][vertex];
    }
    int bound = 0;
    for (int i = 0; i < RULER_LANDMARKS; i++) {
        bound = max_int(bound, abs(ruler->marks[vertex][i] - ruler->marks[target][i]));
    }
    return bound;
}

#endif
