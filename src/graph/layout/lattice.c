/* Moving a drawing onto a lattice, where edges can be exactly level and upright. */
#include "graph/layout/internal.h"

#include <string.h>

enum {
    GRID_DEGREE = 4
};

/* A hash set of half-column cells, at most half full. A vertex takes two, side by side. */
typedef struct {
    uint64_t *keys; /* 0 where empty */
    size_t size;
} Cells;

static uint64_t *find_cell(const Cells *cells, Point point, int half, uint64_t *key)
{
    const uint32_t middle = 1U << 31;
    uint32_t column = middle + (uint32_t)((int)(2 * point.x) + half);
    uint32_t row = middle + (uint32_t)(int)point.y;
    *key = (uint64_t)row << 32 | column;

    Random hash = {*key};
    size_t slot = random_next(&hash) % cells->size;
    while (cells->keys[slot] != 0 && cells->keys[slot] != *key) {
        slot = (slot + 1) % cells->size;
    }
    return &cells->keys[slot];
}

static bool claim(Cells *cells, Point point)
{
    uint64_t key = 0;
    if (*find_cell(cells, point, 0, &key) != 0 || *find_cell(cells, point, 1, &key) != 0) {
        return false;
    }
    for (int half = 0; half < 2; half++) {
        uint64_t *slot = find_cell(cells, point, half, &key);
        *slot = key;
    }
    return true;
}

static Cells cells_for(const Graph *graph)
{
    size_t size = 4 * (size_t)graph->vertex_count;
    return (Cells){NEW_ARRAY(uint64_t, size), size};
}

/* A vertex whose cell is taken tries at random, ever farther off, so even a heap of them on one
 * spot takes only logarithmic time each. */
void layout_snap(const Graph *graph, bool half_columns, Point *points)
{
    const double growth = 1.2;
    const int steps = 64;
    double parts = half_columns ? 2 : 1;
    Cells cells = cells_for(graph);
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
    free(cells.keys);
}

static Point axis_step(Point offset)
{
    return fabs(offset.x) >= fabs(offset.y) ? (Point){copysign(1, offset.x), 0}
                                            : (Point){0, copysign(1, offset.y)};
}

static bool is_square(const Graph *graph, const Point *points)
{
    Cells cells = cells_for(graph);
    bool square = true;

    for (int vertex = 0; square && vertex < graph->vertex_count; vertex++) {
        square = claim(&cells, points[vertex]);
        FOR_EACH_NEIGHBOUR (other, graph, vertex) {
            square = square && point_distance(points[other], points[vertex]) == 1;
        }
    }
    free(cells.keys);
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

    int *depth = NEW_ARRAY(int, count);
    int *order = layout_search(graph, root, depth);
    Point *squared = NEW_ARRAY(Point, count);
    for (int i = 1; i < count; i++) {
        squared[order[i]] = square_place(graph, depth, points, squared, order[i]);
    }

    bool is_grid = is_square(graph, squared);
    if (is_grid) {
        memcpy(points, squared, count * sizeof *points);
    }
    free(squared);
    free(depth);
    free(order);
    return is_grid;
}
