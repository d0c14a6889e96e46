/* Turning a drawing to its best side. Points double as complex numbers, which spares all angles. */
#include "graph/layout/internal.h"

#include <string.h>

enum {
    MOST_COUNTED_MIRRORS = 6
};

/* How far from a vertex's mirror image its twin may stand. */
#define MIRROR_SLACK 0.12

/* The products are volatile because GCC's vectoriser would fuse them with the sums, even under
 * -ffp-contract=off, and a drawing would then depend on the processor. */
static Point complex_times(Point a, Point b)
{
    volatile double products[] = {a.x * b.x, a.y * b.y, a.x * b.y, a.y * b.x};
    return (Point){products[0] - products[1], products[2] + products[3]};
}

static Point direction_of(Point a)
{
    const double tiny = 1e-9;
    double length = point_length(a);
    return length < tiny ? (Point){1, 0} : point_times(a, 1 / length);
}

static Point half_angle(Point a)
{
    Point unit = direction_of(a);
    return (Point){sqrt(fmax(0, 1 + unit.x) / 2), copysign(sqrt(fmax(0, 1 - unit.x) / 2), unit.y)};
}

/* Turns the drawing so that the direction points right. */
static void turn_to(const Graph *graph, Point direction, Point *points)
{
    for (int vertex = 0; vertex < graph->vertex_count; vertex++) {
        points[vertex] = complex_times(points[vertex], (Point){direction.x, -direction.y});
    }
}

void layout_scale(const Graph *graph, double factor, Point *points)
{
    turn_to(graph, (Point){factor, 0}, points);
}

void layout_make_landscape(const Graph *graph, Point *points)
{
    const double clearly = 1.16; /* so that a triangle or a hexagon stays as it stands */
    Point size = box_size(box_around(points, graph->vertex_count));
    if (size.y > clearly * size.x) {
        turn_to(graph, (Point){0, 1}, points);
    }

    Box box = box_around(points, graph->vertex_count);
    if (2 * points_centre(points, graph->vertex_count).y < box.low.y + box.high.y) {
        turn_to(graph, (Point){-1, 0}, points);
    }
}

/* Four times an edge's angle is the same for all four directions of a grid. */
void layout_turn_level(const Graph *graph, Point *points)
{
    Point sum = {0};
    for (int vertex = 0; vertex < graph->vertex_count; vertex++) {
        FOR_EACH_NEIGHBOUR (other, graph, vertex) {
            Point once = direction_of(point_minus(points[other], points[vertex]));
            Point twice = complex_times(once, once);
            sum = point_plus(sum, complex_times(twice, twice));
        }
    }
    turn_to(graph, half_angle(half_angle(sum)), points);
    layout_make_landscape(graph, points);
}

static Point reflect(Point point, Point centre, Point direction)
{
    Point offset = point_minus(point, centre);
    Point image = complex_times((Point){offset.x, -offset.y}, complex_times(direction, direction));
    return point_plus(centre, image);
}

static int vertex_near(const Graph *graph, const Point *points, Point place)
{
    for (int vertex = 0; vertex < graph->vertex_count; vertex++) {
        Point offset = point_minus(points[vertex], place);
        if (point_dot(offset, offset) < MIRROR_SLACK * MIRROR_SLACK) {
            return vertex;
        }
    }
    return NONE;
}

/* Each vertex's twin across a line through the centre; NULL unless every vertex and edge has one.
 */
static int *find_twins(const Graph *graph, const Point *points, Point direction)
{
    Point centre = points_centre(points, graph->vertex_count);
    int *twins = NEW_ARRAY(int, graph->vertex_count);
    bool found = true;

    for (int vertex = 0; found && vertex < graph->vertex_count; vertex++) {
        twins[vertex] = vertex_near(graph, points, reflect(points[vertex], centre, direction));
        found = twins[vertex] != NONE;
        FOR_EACH_NEIGHBOUR (other, graph, vertex) {
            found = found && (other > vertex || graph_has_edge(graph, twins[vertex], twins[other]));
        }
    }
    for (int vertex = 0; found && vertex < graph->vertex_count; vertex++) {
        found = twins[twins[vertex]] == vertex;
    }
    if (!found) {
        free(twins);
        return NULL;
    }
    return twins;
}

static bool has_mirror(const Graph *graph, const Point *points, Point direction)
{
    int *twins = find_twins(graph, points, direction);
    bool found = twins != NULL;
    free(twins);
    return found;
}

int layout_mirrors(const Graph *graph, const Point *points)
{
    if (!has_mirror(graph, points, (Point){0, 1}) && !has_mirror(graph, points, (Point){1, 0})) {
        return 0;
    }

    Point *turned = NEW_ARRAY(Point, graph->vertex_count);
    int found = 0;
    for (int line = 0; found < MOST_COUNTED_MIRRORS; found++) {
        memcpy(turned, points, graph->vertex_count * sizeof *points);
        if (!layout_turn_mirrored(graph, &line, turned)) {
            break;
        }
    }
    free(turned);
    return found;
}

/* If the drawing is nearly symmetric about that axis through the origin, makes it exactly so. */
static void even_out(const Graph *graph, Point axis, Point *points)
{
    int *twins = find_twins(graph, points, axis);
    for (int vertex = 0; twins && vertex < graph->vertex_count; vertex++) {
        Point image = reflect(points[twins[vertex]], (Point){0}, axis);
        points[vertex] = point_times(point_plus(points[vertex], image), 0.5);
        points[twins[vertex]] = reflect(points[vertex], (Point){0}, axis);
    }
    free(twins);
}

/* A mirror line takes the outermost vertex to a vertex just as far out: line i takes it to i. */
bool layout_turn_mirrored(const Graph *graph, int *line, Point *points)
{
    Point centre = points_centre(points, graph->vertex_count);
    Point outermost = {0};
    for (int vertex = 0; vertex < graph->vertex_count; vertex++) {
        points[vertex] = point_minus(points[vertex], centre);
        if (point_length(points[vertex]) > point_length(outermost)) {
            outermost = points[vertex];
        }
    }

    while (*line < graph->vertex_count) {
        Point image = points[(*line)++];
        Point direction = half_angle(complex_times(outermost, image));
        if (point_length(image) > point_length(outermost) - MIRROR_SLACK &&
            has_mirror(graph, points, direction)) {
            turn_to(graph, complex_times(direction, (Point){0, 1}), points);
            even_out(graph, (Point){0, 1}, points);
            even_out(graph, (Point){1, 0}, points);
            return true;
        }
    }
    return false;
}
