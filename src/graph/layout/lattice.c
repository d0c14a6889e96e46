/* Moving a drawing onto a lattice, where edges can be exactly level and upright. */
#include "base/key_set.h"
#include "graph/bfs.h"
#include "graph/layout/internal.h"

#include <string.h>

enum {
    GRID_DEGREE = 4
};

/* Takes two half-column cells, side by side, if both are free. */
static bool claim(KeySet *cells, Point point)
{
    uint64_t row = (uint64_t)(int)point.y;
    uint64_t column = (uint64_t)(int)(2 * point.x);
    uint64_t left[] = {row, column};
    uint64_t right[] = {row, column + 1};
    if (key_set_find(cells, left) != NONE || key_set_find(cells, right) != NONE) {
        return false;
    }
    key_set_add(cells, left);
    key_set_add(cells, right);
    return true;
}

/* A vertex whose cell is taken tries at random, ever farther off, so even a heap of them on one
 * spot takes only logarithmic time each. */
void layout_snap(const Graph *graph, bool half_columns, Point *points)
{
    const double growth = 1.2;
    const int steps = 64;
    double parts = half_columns ? 2 : 1;
    KeySet cells = {.words = 2};
    Random random = {1};
    Point origin = points[0];

    for (int vertex = 0; vertex < graph->vertex_count; vertex++) {
        Point wanted = point_minus(points[vertex], origin);
        Point tried = wanted;
        double reach = 0.5;
        do {
            points[vertex] = (Point){round(parts * tried.x) / parts, round(tried.y)};
            tried.x = wanted.x + reach * (random_below(&random, 2 * steps + 1) - steps) / steps;
            tried.y = wanted.y + reach * (random_below(&random, 2 * steps + 1) - steps) / steps;
            reach *= growth;
        } while (!claim(&cells, points[vertex]));
    }
    key_set_free(&cells);
}

static Point axis_step(Point offset)
{
    return fabs(offset.x) >= fabs(offset.y) ? (Point){copysign(1, offset.x), 0}
                                            : (Point){0, copysign(1, offset.y)};
}

static bool is_square(const Graph *graph, const Point *points)
{
    KeySet cells = {.words = 2};
    bool square = true;

    for (int vertex = 0; square && vertex < graph->vertex_count; vertex++) {
        square = claim(&cells, points[vertex]);
        FOR_EACH_NEIGHBOUR (other, graph, vertex) {
            square = square && point_distance(points[other], points[vertex]) == 1;
        }
    }
    key_set_free(&cells);
    return square;
}

/* A vertex that closes a square takes its far corner. Any other stands one step from a nearer
 * neighbour, in about the direction that it had before. */
static Point square_place(const Graph *graph, const int *depth, const Point *before,
                          const Point *points, int vertex)
{
    int first = NONE;
    FOR_EACH_NEIGHBOUR (other, graph, vertex) {
        if (depth[other] >= depth[vertex]) {
            continue;
        }
        if (first == NONE) {
            first = other;
            continue;
        }
        FOR_EACH_NEIGHBOUR (corner, graph, other) {
            if (depth[corner] < depth[other] && graph_has_edge(graph, corner, first)) {
                return point_minus(point_plus(points[first], points[other]), points[corner]);
            }
        }
        break;
    }
    return point_plus(points[first], axis_step(point_minus(before[vertex], before[first])));
}

/* It works outwards from the middle, where a smooth drawing is least bent. */
bool layout_square(const Graph *graph, Point *points)
{
    int count = graph->vertex_count;
    Point centre = points_centre(points, count);
    int root = 0;
    for (int vertex = 0; vertex < count; vertex++) {
        if (graph_degree(graph, vertex) > GRID_DEGREE) {
            return false;
        }
        if (point_distance(points[vertex], centre) < point_distance(points[root], centre)) {
            root = vertex;
        }
    }

    Bfs bfs = bfs_new(count);
    bfs_run(&bfs, graph, root);
    Point *squared = NEW_ARRAY(Point, count);
    for (int i = 1; i < count; i++) {
        squared[bfs.order[i]] = square_place(graph, bfs.depth, points, squared, bfs.order[i]);
    }

    bool is_grid = is_square(graph, squared);
    if (is_grid) {
        memcpy(points, squared, count * sizeof *points);
    }
    free(squared);
    bfs_free(&bfs);
    return is_grid;
}
