/* Distances in the graph, which a drawing tries to match. */
#include "graph/layout/internal.h"

#include <limits.h>

int *layout_search(const Graph *graph, int root, int *depth)
{
    int *order = NEW_ARRAY(int, graph->vertex_count);
    for (int vertex = 0; vertex < graph->vertex_count; vertex++) {
        depth[vertex] = NONE;
    }

    order[0] = root;
    depth[root] = 0;
    for (int head = 0, tail = 1; head < tail; head++) {
        FOR_EACH_NEIGHBOUR (other, graph, order[head]) {
            if (depth[other] == NONE) {
                depth[other] = depth[order[head]] + 1;
                order[tail++] = other;
            }
        }
    }
    return order;
}

/* Each pivot is the vertex farthest from all those before it. */
Pivots pivots_choose(const Graph *graph, int count)
{
    int vertex_count = graph->vertex_count;
    Pivots pivots = {count, NEW_ARRAY(int, count), NEW_ARRAY(int, vertex_count *count)};
    int *depth = NEW_ARRAY(int, vertex_count);
    int *nearest = alloc_filled(vertex_count, INT_MAX);
    int farthest = 0;

    for (int pivot = 0; pivot < count; pivot++) {
        pivots.vertices[pivot] = count == vertex_count ? pivot : farthest;
        free(layout_search(graph, pivots.vertices[pivot], depth));

        farthest = 0;
        for (int vertex = 0; vertex < vertex_count; vertex++) {
            pivots.distances[vertex * count + pivot] = depth[vertex];
            nearest[vertex] = min_int(nearest[vertex], depth[vertex]);
            farthest = nearest[vertex] > nearest[farthest] ? vertex : farthest;
        }
    }
    free(depth);
    free(nearest);
    return pivots;
}

void pivots_free(Pivots *pivots)
{
    free(pivots->vertices);
    free(pivots->distances);
    *pivots = (Pivots){0};
}

int layout_hub(const Graph *graph)
{
    int busiest = 0;
    for (int vertex = 0; vertex < graph->vertex_count; vertex++) {
        if (graph_degree(graph, vertex) > graph_degree(graph, busiest)) {
            busiest = vertex;
        }
    }
    return busiest;
}
