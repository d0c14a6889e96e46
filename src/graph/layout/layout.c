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

typedef struct {
    int component;
    Point size;
    Point corner;
} Part;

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

/* Gives the drawing's size. `rank` gets each vertex's number within its part. */
static Point draw_part(const Graph *graph, const int *vertices, int count, int *rank, Point *points)
{
    bool careful = graph->vertex_count <= MOST_CAREFUL_VERTICES;
    Graph own = subgraph_of(graph, vertices, count, rank);
    Point *drawing = NEW_ARRAY(Point, count);
    layout_connected(&own, careful ? (double)count / graph->vertex_count : 0, drawing);

    orient(drawing, count);
    Point size = box_size(box_around(drawing, count));
    for (int i = 0; i < count; i++) {
        points[vertices[i]] = drawing[i];
    }
    free(drawing);
    graph_free(&own);
    return size;
}

static int taller_first(const void *first, const void *second)
{
    const Part *a = first;
    const Part *b = second;
    return a->size.y > b->size.y ? -1 : a->size.y < b->size.y ? 1 : a->component - b->component;
}

/* Sets each part's corner, on shelves of that width, and returns the height of page they need. */
static double shelve(Part *parts, int count, double width)
{
    Point extent = {0};
    double x = 0;
    double middle = parts[0].size.y / 2;

    for (int i = 0; i < count; i++) {
        Part *part = &parts[i];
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

static void pack(Part *parts, int count)
{
    const double narrowing = 0.9;
    double area = 0;
    for (int i = 0; i < count; i++) {
        area += (parts[i].size.x + PART_GAP) * (parts[i].size.y + SHELF_GAP);
    }
    qsort(parts, (size_t)count, sizeof *parts, taller_first);

    double width = 2 * sqrt(area * PAGE_ASPECT);
    double best_width = width;
    double least = INFINITY;
    for (int trial = 0; trial < SHELF_TRIALS; trial++) {
        double height = shelve(parts, count, width);
        if (height < least) {
            least = height;
            best_width = width;
        }
        width *= narrowing;
    }
    shelve(parts, count, best_width);
}

Point *layout_graph(const Graph *graph)
{
    Point *points = NEW_ARRAY(Point, graph->vertex_count);
    Forest forest = forest_grow(graph, &(IntList){0});
    int count = forest.component_count;
    Part *parts = NEW_ARRAY(Part, count);
    int *rank = NEW_ARRAY(int, graph->vertex_count);

    for (int i = 0; i < count; i++) {
        parts[i].component = i;
        parts[i].size =
            draw_part(graph, forest_vertices(&forest, i), forest_size(&forest, i), rank, points);
    }
    if (count > 1) {
        pack(parts, count);
    }
    for (const Part *part = parts; part < parts + count; part++) {
        const int *vertices = forest_vertices(&forest, part->component);
        for (int i = 0; i < forest_size(&forest, part->component); i++) {
            points[vertices[i]] = point_plus(points[vertices[i]], part->corner);
        }
    }
    forest_free(&forest);
    free(rank);
    free(parts);
    return points;
}
