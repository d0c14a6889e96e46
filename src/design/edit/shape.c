/* Whether an edited graph is still, or again, a family or a tray. */
#include "design/edit/internal.h"

#include "base/limits.h"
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

static bool is_family(const Puzzle *puzzle, const FamilyGraph *family)
{
    bool same = graph_equals(&puzzle->graph, &family->graph) &&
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

bool edit_cells_touch(Point a, Point b)
{
    return is_whole(a) && is_whole(b) && fabs(a.x - b.x) + fabs(a.y - b.y) == 1;
}

/* The points are whole numbers in the box. */
static int count_touching(const Point *points, int count, Box box)
{
    int stride = (int)box_size(box).x + 2;
    bool *filled = NEW_ARRAY(bool, stride *((int)box_size(box).y + 3));
    int touching = 0;

    for (int vertex = 0; vertex < count; vertex++) {
        Point point = point_minus(points[vertex], box.low);
        bool *cell = &filled[((int)point.y + 1) * stride + (int)point.x];
        touching += cell[-1] + cell[1] + cell[-stride] + cell[stride];
        *cell = true;
    }
    free(filled);
    return touching;
}

static void try_tray(Puzzle *puzzle)
{
    const Graph *graph = &puzzle->graph;
    Point *points = puzzle->shape.points;
    Box box = box_around(points, graph->vertex_count);
    Point size = point_plus(box_size(box), (Point){1, 1});

    bool fits = size.x * size.y <= MAX_VERTICES;
    for (int vertex = 0; fits && vertex < graph->vertex_count; vertex++) {
        fits = is_whole(points[vertex]);
        FOR_EACH_NEIGHBOUR (other, graph, vertex) {
            fits = fits && edit_cells_touch(points[vertex], points[other]);
        }
    }
    if (!fits || count_touching(points, graph->vertex_count, box) != graph->edge_count) {
        return;
    }

    for (int vertex = 0; vertex < graph->vertex_count; vertex++) {
        points[vertex] = point_minus(points[vertex], box.low);
    }
    puzzle->shape = (Shape){SHAPE_TRAY, (int)size.x, (int)size.y, points};
}

void edit_settle_shape(Puzzle *puzzle, const Origin *origin)
{
    free(puzzle->family);
    puzzle->family = NULL;
    puzzle->shape = (Shape){.kind = SHAPE_FREE, .points = puzzle->shape.points};

    if (origin->is_tray && puzzle->graph.vertex_count > 0) {
        try_tray(puzzle);
    }
    try_family(puzzle, origin->family);
}
