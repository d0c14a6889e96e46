#include "graph/distances.h"

#include <limits.h>

enum {
    MAX_EXACT_VERTICES = 3000
};

int *ruler_measure(const Graph *graph, int source)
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
static void place_landmarks(Ruler *ruler)
{
    int count = ruler->graph->vertex_count;
    int *nearest = alloc_filled(count, INT_MAX);
    int landmark = 0;
    for (int i = 0; i < RULER_LANDMARKS; i++) {
        int *distance = ruler_measure(ruler->graph, landmark);
        landmark = 0;
        for (int vertex = 0; vertex < count; vertex++) {
            ruler->marks[vertex][i] = distance[vertex];
            nearest[vertex] = min_int(nearest[vertex], distance[vertex]);
            landmark = nearest[vertex] > nearest[landmark] ? vertex : landmark;
        }
        free(distance);
    }
    free(nearest);
}

static int find_centre(const Ruler *ruler)
{
    int centre = 0;
    int least = INT_MAX;
    for (int vertex = 0; vertex < ruler->graph->vertex_count; vertex++) {
        int farthest = 0;
        for (int i = 0; i < RULER_LANDMARKS; i++) {
            farthest = max_int(farthest, ruler->marks[vertex][i]);
        }
        if (farthest < least) {
            least = farthest;
            centre = vertex;
        }
    }
    return centre;
}

Ruler ruler_new(const Graph *graph)
{
    Ruler ruler = {.graph = graph};
    ruler.marks = alloc_zeroed((size_t)graph->vertex_count, sizeof *ruler.marks);
    place_landmarks(&ruler);
    ruler.centre = find_centre(&ruler);
    if (graph->vertex_count <= MAX_EXACT_VERTICES) {
        ruler.rows = NEW_ARRAY(int *, graph->vertex_count);
    }
    return ruler;
}

void ruler_free(Ruler *ruler)
{
    for (int vertex = 0; ruler->rows && vertex < ruler->graph->vertex_count; vertex++) {
        free(ruler->rows[vertex]);
    }
    free((void *)ruler->rows);
    free(ruler->marks);
}
