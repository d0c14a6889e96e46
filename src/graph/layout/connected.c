/* The drawing of one connected graph. A contest takes quadratic time, so a large graph gets the one
 * drawing that suits its kind. */
#include "graph/degree.h"
#include "graph/layout/internal.h"

enum {
    CONTEST_VERTICES = 600,
    CONTEST_EDGES = 1200,
    PIVOT_WORK = 400000, /* pivots times vertices */
    FEWEST_PIVOTS = 8,
    MOST_PIVOTS = 50
};

static void draw_large(const Graph *graph, Point *points)
{
    const double roominess = 2;
    int count = graph->vertex_count;
    if (layout_layers(graph, points)) {
        layout_make_landscape(graph, points);
        return;
    }

    int pivot_count = clamp_int(PIVOT_WORK / count, FEWEST_PIVOTS, MOST_PIVOTS);
    Pivots pivots = pivots_choose(graph, min_int(pivot_count, count));
    layout_project(graph, &pivots, points);
    layout_relax(graph, &pivots, pivot_count, points);
    layout_turn_level(graph, points);
    pivots_free(&pivots);

    if (!layout_square(graph, points)) {
        Point size = box_size(box_around(points, count));
        layout_scale(graph, roominess * fmax(1, sqrt(count / (1 + size.x * size.y))), points);
        layout_snap(graph, false, points);
    }
}

static void draw_path(const Graph *graph, Point *points)
{
    int count = graph->vertex_count;
    int end = 0;
    while (graph_degree(graph, end) > 1) {
        end++;
    }

    int *depth = distances_from(graph, end);
    for (int vertex = 0; vertex < count; vertex++) {
        points[vertex] = point_on_snake(depth[vertex], count);
    }
    free(depth);
}

void layout_connected(const Graph *graph, double effort, Point *points)
{
    int count = graph->vertex_count;
    int hub = graph_hub(graph);
    int most_neighbours = graph_degree(graph, hub);

    if (most_neighbours <= 2 && graph->edge_count < count) {
        draw_path(graph, points);
    } else if (most_neighbours == 2 && count > 4) {
        layout_ring(graph, NONE, points);
    } else if (most_neighbours == graph->edge_count) {
        layout_ring(graph, hub, points);
    } else if (effort > 0 && count <= CONTEST_VERTICES && graph->edge_count <= CONTEST_EDGES) {
        layout_contest(graph, effort, points);
    } else if (most_neighbours == count - 1 && most_neighbours > 2) {
        layout_ring(graph, graph->edge_count < 2 * count ? hub : NONE, points);
    } else {
        draw_large(graph, points);
    }
}
