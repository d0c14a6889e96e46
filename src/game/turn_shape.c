#include "game/turn_shape.h"

#include "graph/geometry.h"

enum {
    MOST_WITH_ROOM = 12 /* more turns than this would crowd each other */
};

EdgeList turn_hops(const Turn *turn)
{
    EdgeList hops = {0};
    const int *points = turn->points.items;
    for (int cycle = 0; cycle < turn->ends.count; cycle++) {
        int first = turn_cycle_start(turn, cycle);
        int end = turn->ends.items[cycle];
        for (int i = first; i < end; i++) {
            edges_add(&hops, points[i], points[i + 1 < end ? i + 1 : first]);
        }
    }
    return hops;
}

static double angle_of(Point point, Point centre)
{
    return atan2(point.y - centre.y, point.x - centre.x);
}

IntList turn_outline(const Turn *turn, const Point *points)
{
    IntList outline = list_copy(&turn->points);
    list_sort(&outline); /* so that the same vertices give the same outline */
    int *items = outline.items;
    Point centre = {0, 0};
    for (int i = 0; i < outline.count; i++) {
        centre = point_plus(centre, point_times(points[items[i]], 1.0 / outline.count));
    }

    for (int i = 1; i < outline.count; i++) {
        for (int j = i;
             j > 0 && angle_of(points[items[j]], centre) < angle_of(points[items[j - 1]], centre);
             j--) {
            swap_ints(&items[j], &items[j - 1]);
        }
    }
    return outline;
}

/* Whether the hops are those of a whole row or column, each going by `way` round the tray. */
static bool shifts_by(const Shape *tray, const Point *points, const EdgeList *hops, Point way)
{
    for (int i = 0; i < hops->count; i++) {
        Point from = points[hops->items[i].from];
        Point to = points[hops->items[i].to];
        if (wrap_int((int)(from.x + way.x), tray->columns) != to.x ||
            wrap_int((int)(from.y + way.y), tray->rows) != to.y) {
            return false;
        }
    }
    return true;
}

static bool find_line(const Shape *tray, const Point *points, const EdgeList *hops,
                      TurnShape *shape)
{
    static const Point WAYS[] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
    for (int i = 0; tray->kind != SHAPE_FREE && i < COUNT_OF(WAYS); i++) {
        if (shifts_by(tray, points, hops, WAYS[i])) {
            shape->form = TURN_LINE;
            shape->is_upright = WAYS[i].x == 0;
            shape->is_reversed = WAYS[i].x + WAYS[i].y < 0;
            return true;
        }
    }
    return false;
}

static TurnShape shape_of(const Puzzle *puzzle, const Point *points, const Turn *turn)
{
    TurnShape shape = {.form = TURN_RING};
    EdgeList hops = turn_hops(turn);
    double area = 0;
    for (int i = 0; i < hops.count; i++) {
        Point from = points[hops.items[i].from];
        shape.centre = point_plus(shape.centre, point_times(from, 1.0 / hops.count));
        area += point_cross(from, points[hops.items[i].to]);
    }

    bool is_pairs = turn->points.count == 2 * turn->ends.count;
    if (is_pairs && turn->hole != NONE && turn_image(turn, false, turn->hole) != turn->hole) {
        shape.form = TURN_HOLE_MOVE;
    } else if (turn->ends.count != 1 || !find_line(&puzzle->shape, points, &hops, &shape)) {
        shape.form = is_pairs ? TURN_FLIP : TURN_RING;
        shape.is_reversed = !is_pairs && area < 0;
    }
    edges_free(&hops);
    return shape;
}

/* Each pair faces across the centre, and no vertex but one on the axle stands still among them. */
static bool is_turntable(const Puzzle *puzzle, const Point *points, const Turn *turn, Point centre)
{
    Box box = {centre, centre};
    double least_width = INFINITY;
    for (int i = 0; i < turn->points.count; i += 2) {
        Point one = points[turn->points.items[i]];
        Point other = points[turn->points.items[i + 1]];
        double width = point_distance(one, other);
        if (point_distance(point_times(point_plus(one, other), 0.5), centre) > width / 4) {
            return false;
        }
        least_width = fmin(least_width, width);
        box = box_around((Point[]){box.low, box.high, one, other}, 4);
    }

    double margin = least_width / 4;
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        if (boxes_near(box, (Box){points[vertex], points[vertex]}, margin) &&
            point_distance(points[vertex], centre) > margin &&
            turn_image(turn, false, vertex) == vertex) {
            return false;
        }
    }
    return true;
}

static bool has_free_middle(const Puzzle *puzzle, const Point *points, const TurnShapes *shapes,
                            int index)
{
    const double least_radius = 0.65; /* in hops, so that a square has one */
    const Turn *turn = &puzzle->rules.turns.items[index];
    Point centre = shapes->items[index].centre;
    double radius =
        least_radius * point_distance(points[turn->points.items[0]], points[turn->points.items[1]]);

    bool is_free = turn->ends.count == 1;
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        is_free &= point_distance(points[vertex], centre) >= radius;
    }
    for (int i = 0; i < index; i++) {
        is_free &=
            !shapes->items[i].has_room || point_distance(shapes->items[i].centre, centre) >= radius;
    }
    return is_free;
}

static TurnScheme scheme_of(const TurnShapes *shapes, bool has_slides)
{
    int lines = 0;
    int hole_moves = 0;
    for (int i = 0; i < shapes->count; i++) {
        lines += shapes->items[i].form == TURN_LINE;
        hole_moves += shapes->items[i].form == TURN_HOLE_MOVE;
    }

    if (shapes->count == 0) {
        return SCHEME_NONE;
    }
    if (!has_slides && (lines == shapes->count || hole_moves == shapes->count)) {
        return lines > 0 ? SCHEME_GRID : SCHEME_HOLE_MOVES;
    }
    return shapes->count <= 2 && hole_moves == 0 ? SCHEME_PAIR : SCHEME_LIST;
}

TurnShapes turn_shapes_new(const Puzzle *puzzle, const Point *points)
{
    const Turns *turns = &puzzle->rules.turns;
    TurnShapes shapes = {NEW_ARRAY(TurnShape, turns->count), turns->count, SCHEME_NONE};
    bool may_have_room = puzzle->shape.kind == SHAPE_FREE && turns->count <= MOST_WITH_ROOM;

    for (int i = 0; i < turns->count; i++) {
        const Turn *turn = &turns->items[i];
        TurnShape *shape = &shapes.items[i];
        *shape = shape_of(puzzle, points, turn);
        if (may_have_room && turn->points.count > 0 && shape->form != TURN_HOLE_MOVE) {
            shape->has_room = shape->form == TURN_FLIP
                                  ? is_turntable(puzzle, points, turn, shape->centre)
                                  : has_free_middle(puzzle, points, &shapes, i);
        }
    }
    shapes.scheme = scheme_of(&shapes, !puzzle->rules.has_no_slides);
    return shapes;
}

void turn_shapes_free(TurnShapes *shapes)
{
    free(shapes->items);
    *shapes = (TurnShapes){0};
}

Direction turn_shape_arrow(const TurnShapes *shapes, Step step)
{
    bool is_upright = shapes->scheme == SCHEME_GRID
                          ? shapes->items[step.from].is_upright
                          : shapes->scheme == SCHEME_PAIR && step.from > 0;
    if (turn_shape_is_onward(shapes, step)) {
        return is_upright ? DIRECTION_DOWN : DIRECTION_RIGHT;
    }
    return is_upright ? DIRECTION_UP : DIRECTION_LEFT;
}
