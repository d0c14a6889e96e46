#include "graph/distances.h"

#include <limits.h>

enum {
    MAX_EXACT_VERTICES = 3000
};

int *distances_from(const Graph *graph, int source)
{
    int *distance = alloc_filled(graph->vertex_count, NONE);
    int *queue = NEW_ARRAY(int, graph->vertex_count);
    int count = 0;
    distance[source] = 0;
    queue[count++] = source;
    for (int i = 0; i < count; i++) {
        FOR_EACH_NEIGHBOUR (next, graph, queue[i]) {
            if (distance[next] == NONE) {
                distance[next] = distance[queue[i]] + 1;
                queue[count++] = next;
            }
        }
    }
    free(queue);
    return distance;
}

/* Each landmark is the vertex farthest from those before it. */
static void place_landmarks(Distances *distances)
{
    int count = distances->graph->vertex_count;
    int *nearest = alloc_filled(count, INT_MAX);
    int landmark = 0;
    for (int i = 0; i < DISTANCE_LANDMARKS; i++) {
        int *distance = distances_from(distances->graph, landmark);
        landmark = 0;
        for (int vertex = 0; vertex < count; vertex++) {
            distances->marks[vertex][i] = distance[vertex];
            nearest[vertex] = min_int(nearest[vertex], distance[vertex]);
            landmark = nearest[vertex] > nearest[landmark] ? vertex : landmark;
        }
        free(distance);
    }
    free(nearest);
}

static int find_centre(const Distances *distances)
{
    int centre = 0;
    int least = INT_MAX;
    for (int vertex = 0; vertex < distances->graph->vertex_count; vertex++) {
        int farthest = 0;
        for (int i = 0; i < DISTANCE_LANDMARKS; i++) {
            farthest = max_int(farthest, distances->marks[vertex][i]);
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
    Distances distances = {.graph = graph};
    distances.marks = alloc_zeroed((size_t)graph->vertex_count, sizeof *distances.marks);
    place_landmarks(&distances);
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
    free(distances->marks);
}
