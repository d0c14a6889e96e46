/* Whether an edited graph is still, or again, a family or a tray. */
#include "design/edit/internal.h"

#include "base/limits.h"
#include "game/walls.h"
#include "graph/cells.h"
#include "graph/family/family.h"
#include "graph/geometry.h"
#include "graph/layout/layout.h"

/* Computed positions are rounded to one part in this, since they end up in a file. */
#define GRAIN 1000.0

void edit_round_points(Puzzle *puzzle)
{
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        Point *point = &puzzle->shape.points[vertex];
        *point = (Point){round(point->x * GRAIN) / GRAIN, round(point->y * GRAIN) / GRAIN};
    }
}

void edit_lay_out_afresh(Puzzle *puzzle)
{
    free(puzzle->shape.points);
    puzzle->shape.points =
        puzzle->graph.vertex_count > 0 ? layout_graph(&puzzle->graph) : NEW_ARRAY(Point, 0);
    edit_round_points(puzzle);
}

/* Only cells can show walls. A free graph that lacks an edge is simply another graph. */
static bool is_family(const Puzzle *puzzle, const FamilyGraph *family)
{
    bool same = (family->shape.kind == SHAPE_FREE ? graph_equals(&puzzle->graph, &family->graph)
                                                  : puzzle_lies_within(puzzle, &family->graph)) &&
                unknown_keys_last_place(&puzzle->unknown_keys) == KEY_AT_TOP;
    Text number = {0};

    for (int vertex = 0; same && vertex < puzzle->graph.vertex_count; vertex++) {
        text_cut(&number, 0);
        text_add_int(&number, vertex);
        same =
            puzzle_find_vertex(puzzle, number.chars) == vertex && family->shape.points &&
            point_distance(puzzle->shape.points[vertex], family->shape.points[vertex]) < 1 / GRAIN;
    }
    text_free(&number);
    return same;
}

static void try_family(Puzzle *puzzle, const char *spec)
{
    FamilyGraph family;
    Error error;
    if (!spec || !family_build(spec, &family, &error)) {
        return;
    }

    if (is_family(puzzle, &family)) {
        free(puzzle->shape.points);
        names_free(&puzzle->vertex_ids);
        puzzle->shape = family.shape;
        puzzle->family = family.spec;
    } else {
        free(family.shape.points);
        free(family.spec);
    }
    graph_free(&family.graph);
}

static bool is_whole(Point point)
{
    return point.x == floor(point.x) && point.y == floor(point.y);
}

bool edit_cells_are_joined(const Shape *shape, Point a, Point b)
{
    return is_whole(a) && is_whole(b) && cells_name(shape->kind) && cells_are_joined(shape, a, b);
}

/* Wherever two cells that could be joined are not, there is a wall. */
static void try_cells(Puzzle *puzzle, ShapeKind kind)
{
    const Graph *graph = &puzzle->graph;
    Point *points = puzzle->shape.points;
    Box box = box_around(points, graph->vertex_count);
    Point size = point_plus(box_size(box), (Point){1, 1});

    bool fits = size.x * size.y <= MAX_VERTICES;
    for (int vertex = 0; fits && vertex < graph->vertex_count; vertex++) {
        fits = is_whole(points[vertex]);
        FOR_EACH_NEIGHBOUR (other, graph, vertex) {
            fits = fits &&
                   edit_cells_are_joined(&(Shape){.kind = kind}, points[vertex], points[other]);
        }
    }
    if (!fits) {
        return;
    }

    for (int vertex = 0; vertex < graph->vertex_count; vertex++) {
        points[vertex] = point_minus(points[vertex], box.low);
    }
    puzzle->shape = (Shape){kind, (int)size.x, (int)size.y, points};
}

void edit_settle_shape(Puzzle *puzzle, const Origin *origin)
{
    free(puzzle->family);
    puzzle->family = NULL;
    puzzle->shape = (Shape){.kind = SHAPE_FREE, .points = puzzle->shape.points};

    if (origin->cells != SHAPE_FREE && puzzle->graph.vertex_count > 0) {
        try_cells(puzzle, origin->cells);
    }
    try_family(puzzle, origin->family);
}
