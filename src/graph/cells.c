#include "graph/cells.h"

#include "base/alloc.h"
#include "graph/geometry.h"

#include <strings.h>

enum {
    MOST_STEPS = 4
};

/* One of each two opposite ways from a cell to those that it is joined to. */
typedef struct {
    Point items[MOST_STEPS];
    int count;
} Steps;

static Steps steps_of(const Shape *shape)
{
    if (shape->kind == SHAPE_CHESS) {
        return (Steps){{{-2, 1}, {2, 1}, {-1, 2}, {1, 2}}, MOST_STEPS};
    }

    /* The ends of a line of one or two touch already, so only longer lines wrap round. */
    Steps steps = {{{1, 0}, {0, 1}}, shape->kind == SHAPE_FREE ? 0 : 2};
    if (shape->kind == SHAPE_TORUS && shape->columns > 2) {
        steps.items[steps.count++] = (Point){shape->columns - 1, 0};
    }
    if (shape->kind == SHAPE_TORUS && shape->rows > 2) {
        steps.items[steps.count++] = (Point){0, shape->rows - 1};
    }
    return steps;
}

bool cells_are_joined(const Shape *shape, Point a, Point b)
{
    Steps steps = steps_of(shape);
    for (int i = 0; i < steps.count; i++) {
        if (point_distance(point_plus(a, steps.items[i]), b) == 0 ||
            point_distance(point_plus(b, steps.items[i]), a) == 0) {
            return true;
        }
    }
    return false;
}

/* The number of the cell in reading order, or NONE outside the shape. */
static int cell_at(const Shape *shape, Point point)
{
    bool is_inside =
        point.x >= 0 && point.x < shape->columns && point.y >= 0 && point.y < shape->rows;
    return is_inside ? (int)point.y * shape->columns + (int)point.x : NONE;
}

/* Adds the implied edges, but for those that `known` has, unless it is NULL. */
static void add_other_edges(const Shape *shape, int count, const Graph *known, EdgeList *edges)
{
    int *vertex_at = alloc_filled(shape->columns * shape->rows, NONE);
    for (int vertex = 0; vertex < count; vertex++) {
        vertex_at[cell_at(shape, shape->points[vertex])] = vertex;
    }

    Steps steps = steps_of(shape);
    for (int vertex = 0; vertex < count; vertex++) {
        for (int i = 0; i < steps.count; i++) {
            int cell = cell_at(shape, point_plus(shape->points[vertex], steps.items[i]));
            int other = cell == NONE ? NONE : vertex_at[cell];
            if (other != NONE && !(known && graph_has_edge(known, vertex, other))) {
                edges_add(edges, min_int(vertex, other), max_int(vertex, other));
            }
        }
    }
    free(vertex_at);
}

void cells_add_edges(const Shape *shape, int count, EdgeList *edges)
{
    add_other_edges(shape, count, NULL, edges);
}

static int compare_edges(const void *left, const void *right)
{
    const Edge *a = left;
    const Edge *b = right;
    return a->from != b->from ? a->from - b->from : a->to - b->to;
}

EdgeList cells_walls(const Shape *shape, const Graph *graph)
{
    EdgeList walls = {0};
    bool is_whole_grid =
        shape->kind == SHAPE_TRAY &&
        graph->edge_count == 2 * shape->columns * shape->rows - shape->columns - shape->rows;
    if (shape->kind != SHAPE_FREE && !is_whole_grid) {
        add_other_edges(shape, graph->vertex_count, graph, &walls);
    }
    if (walls.count > 1) {
        qsort(walls.items, (size_t)walls.count, sizeof(Edge), compare_edges);
    }
    return walls;
}

const char *cells_name(ShapeKind kind)
{
    return kind == SHAPE_TRAY ? "tray" : kind == SHAPE_CHESS ? "chessboard" : NULL;
}

ShapeKind cells_find_kind(const char *name)
{
    return strcasecmp(name, cells_name(SHAPE_TRAY)) == 0    ? SHAPE_TRAY
           : strcasecmp(name, cells_name(SHAPE_CHESS)) == 0 ? SHAPE_CHESS
                                                            : SHAPE_FREE;
}
