#include "graph/distances.h"

#include "graph/bfs.h"

#include <limits.h>

enum {
    MAX_EXACT_VERTICES = 3000
};

int *distances_from(const Graph *graph, int source)
{
    Bfs bfs = bfs_new(graph->vertex_count);
    bfs_run(&bfs, graph, source);
    free(bfs.order);
    free(bfs.parent);
    return bfs.depth;
}

Pivots pivots_choose(const Graph *graph, int count)
{
    int vertex_count = graph->vertex_count;
    Pivots pivots = {count, NEW_ARRAY(int, count),
                     NEW_ARRAY(int, (size_t)vertex_count *(size_t)count)};
    Bfs bfs = bfs_new(vertex_count);
    int *nearest = alloc_filled(vertex_count, INT_MAX);
    int farthest = 0;

    for (int pivot = 0; pivot < count; pivot++) {
        pivots.vertices[pivot] = count == vertex_count ? pivot : farthest;
        bfs_run(&bfs, graph, pivots.vertices[pivot]);

        farthest = 0;
        for (int vertex = 0; vertex < vertex_count; vertex++) {
            pivots.distances[vertex * count + pivot] = bfs.depth[vertex];
            nearest[vertex] = min_int(nearest[vertex], bfs.depth[vertex]);
            farthest = nearest[vertex] > nearest[farthest] ? vertex : farthest;
        }
    }
    bfs_free(&bfs);
    free(nearest);
    return pivots;
}

void pivots_free(Pivots *pivots)
{
    free(pivots->vertices);
    free(pivots->distances);
}

static int find_centre(const Distances *distances)
{
    int centre = 0;
    int least = INT_MAX;
    for (int vertex = 0; vertex < distances->graph->vertex_count; vertex++) {
        int farthest = 0;
        for (int i = 0; i < DISTANCE_LANDMARKS; i++) {
            farthest =
                max_int(farthest, distances->landmarks.distances[vertex * DISTANCE_LANDMARKS + i]);
        }
        if (farthest < least) {
            least = farthest;
            centre = vertex;
        }
    }
    return centre;
}

Distances distances_new(const Graph *graph)
{
    Distances distances = {graph, .landmarks = pivots_choose(graph, DISTANCE_LANDMARKS)};
    distances.centre = find_centre(&distances);
    if (graph->vertex_count <= MAX_EXACT_VERTICES) {
        distances.rows = NEW_ARRAY(int *, graph->vertex_count);
    }
    return distances;
}

void distances_free(Distances *distances)
{
    for (int vertex = 0; distances->rows && vertex < distances->graph->vertex_count; vertex++) {
        free(distances->rows[vertex]);
    }
    free((void *)distances->rows);
    pivots_free(&distances->landmarks);
}
