/* Each connected part is drawn alone. The drawings then stand on shelves, the tallest first. */
#include "graph/layout/layout.h"

#include "graph/forest.h"
#include "graph/layout/internal.h"
#include "graph/subgraph.h"

#define PART_GAP 1.5
#define SHELF_GAP 1.0

enum {
    /* The parts share the effort of one, and past this many vertices there is none to share. */
    MOST_CAREFUL_VERTICES = 10000,
    SHELF_TRIALS = 12
};

/* The vertices members[first .. first + count - 1]. */
typedef struct {
    int first;
    int count;
    Point size;
    Point corner;
} Part;

typedef struct {
    const int *members;
    int *rank; /* each vertex's number within its part */
    Part *items;
    int count;
} Parts;

static Parts find_parts(const Graph *graph, const Forest *forest)
{
    Parts parts = {forest->order, NEW_ARRAY(int, graph->vertex_count),
                   NEW_ARRAY(Part, forest->component_count), forest->component_count};

    for (int i = 0; i < parts.count; i++) {
        parts.items[i] = (Part){.first = forest->starts.items[i], .count = forest_size(forest, i)};
    }
    return parts;
}

/* Brings the first vertices into reading order, as far as that costs nothing: only a square drawing
 * is transposed, and only a balanced one goes upside down. Its top left ends at the origin. */
static void orient(Point *points, int count)
{
    const double slack = 1e-3;
    Box box = box_around(points, count);
    Point size = box_size(box);
    Point middle = point_plus(box.low, point_times(size, 0.5));
    bool is_balanced = fabs(points_centre(points, count).y - middle.y) < slack;
    bool flip_x = points[0].x > middle.x + slack;
    bool flip_y = is_balanced && points[0].y > middle.y + slack;
    bool transpose = count > 1 && is_balanced && fabs(size.x - size.y) < slack &&
                     fabs(points[1].x - points[0].x) < slack;

    for (int i = 0; i < count; i++) {
        double x = flip_x ? box.high.x - points[i].x : points[i].x - box.low.x;
        double y = flip_y ? box.high.y - points[i].y : points[i].y - box.low.y;
        points[i] = transpose ? (Point){y, x} : (Point){x, y};
    }
}

static void draw_part(const Graph *graph, const Parts *parts, Part *part, Point *points)
{
    bool careful = graph->vertex_count <= MOST_CAREFUL_VERTICES;
    Graph own = subgraph_of(graph, parts->members + part->first, part->count, parts->rank);
    Point *drawing = NEW_ARRAY(Point, part->count);
    layout_connected(&own, careful ? (double)part->count / graph->vertex_count : 0, drawing);

    orient(drawing, part->count);
    part->size = box_size(box_around(drawing, part->count));
    for (int i = 0; i < part->count; i++) {
        points[parts->members[part->first + i]] = drawing[i];
    }
    free(drawing);
    graph_free(&own);
}

static int taller_first(const void *first, const void *second)
{
    const Part *a = first;
    const Part *b = second;
    return a->size.y > b->size.y ? -1 : a->size.y < b->size.y ? 1 : a->first - b->first;
}

/* Sets each part's corner, on shelves of that width, and returns the height of page they need. */
static double shelve(Parts *parts, double width)
{
    Point extent = {0};
    double x = 0;
    double middle = parts->items[0].size.y / 2;

    for (int i = 0; i < parts->count; i++) {
        Part *part = &parts->items[i];
        if (x > 0 && x + part->size.x > width) {
            x = 0;
            middle = extent.y + SHELF_GAP + part->size.y / 2;
        }
        part->corner = (Point){x, middle - part->size.y / 2};
        extent =
            (Point){fmax(extent.x, x + part->size.x), fmax(extent.y, middle + part->size.y / 2)};
        x += part->size.x + PART_GAP;
    }
    return fmax(extent.x / PAGE_ASPECT, extent.y);
}

static void pack(Parts *parts)
{
    const double narrowing = 0.9;
    double area = 0;
    for (int i = 0; i < parts->count; i++) {
        area += (parts->items[i].size.x + PART_GAP) * (parts->items[i].size.y + SHELF_GAP);
    }
    qsort(parts->items, (size_t)parts->count, sizeof *parts->items, taller_first);

    double width = 2 * sqrt(area * PAGE_ASPECT);
    double best_width = width;
    double least = INFINITY;
    for (int trial = 0; trial < SHELF_TRIALS; trial++) {
        double height = shelve(parts, width);
        if (height < least) {
            least = height;
            best_width = width;
        }
        width *= narrowing;
    }
    shelve(parts, best_width);
}

Point *layout_graph(const Graph *graph)
{
    Point *points = NEW_ARRAY(Point, graph->vertex_count);
    Forest forest = forest_grow(graph, &(IntList){0});
    Parts parts = find_parts(graph, &forest);

    for (int i = 0; i < parts.count; i++) {
        draw_part(graph, &parts, &parts.items[i], points);
    }
    if (parts.count > 1) {
        pack(&parts);
    }
    for (int i = 0; i < parts.count; i++) {
        Part part = parts.items[i];
        for (int at = part.first; at < part.first + part.count; at++) {
            points[parts.members[at]] = point_plus(points[parts.members[at]], part.corner);
        }
    }
    forest_free(&forest);
    free(parts.rank);
    free(parts.items);
    return points;
}
