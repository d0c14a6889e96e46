/* Local search on the lattice. Each vertex in turn tries places near itself and near its
 * neighbours, and takes the cheapest. Cheap terms are added first, as most places fail on those. */
#include "graph/layout/internal.h"

#define LENGTH_COST 0.6
#define SLANT_COST 0.9
#define STRESS_COST 1.0
#define OVERHANG_COST 0.5 /* for each step beyond the page */
#define CROSSING_COST 5.0
#define GRAZE_COST 12.0 /* for a vertex too near an edge, */
#define TOUCH_COST 60.0 /* and this much more for one right on it */

enum {
    FEWEST_SWEEPS = 4,
    MOST_SWEEPS = 12,
    SWEEP_WORK = 1800, /* sweeps times edges */
    LEAPS = 8,         /* random places that a vertex tries in each sweep */
    LONGEST_LEAP = 2,
    ISLAND_SPACING = 5, /* wanted between far vertices of one island */
    USUAL_SPACING = 2
};

static const Point STEPS[] = {{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {0.5, 0}, {-0.5, 0}};

typedef struct {
    const Graph *graph;
    const LayoutInput *input;
    Point *points;
    EdgeList edges;
    Box *boxes; /* round each edge */
    Point middle;
    Point reach; /* of the page, from its middle */

    /* All that can bear on the cost of the vertex in hand, save itself and its own edges. */
    IntList near_vertices;
    IntList near_edges;
} Polish;

static double length_cost(const Polish *polish, int vertex, Point place)
{
    double beyond_x = fabs(place.x - polish->middle.x) - polish->reach.x;
    double beyond_y = fabs(place.y - polish->middle.y) - polish->reach.y;
    double cost = OVERHANG_COST * ((beyond_x > 0 ? beyond_x : 0) + (beyond_y > 0 ? beyond_y : 0));

    FOR_EACH_NEIGHBOUR (other, polish->graph, vertex) {
        Point offset = point_minus(polish->points[other], place);
        cost += LENGTH_COST * point_length(offset) + SLANT_COST * (offset.x * offset.y != 0);
    }
    return cost;
}

/* Vertices of one island keep well apart, so that rings stay open. Corridors may bend. */
static int most_spacing(const Polish *polish, int vertex, int other)
{
    return share_island(polish->input, vertex, other) ? ISLAND_SPACING : USUAL_SPACING;
}

/* Every place that the vertex can try next is within a leap of `start`, itself or a neighbour. */
static void gather_near(Polish *polish, int vertex, Point start)
{
    const Point *points = polish->points;
    Box box = box_between(start, points[vertex]);
    FOR_EACH_NEIGHBOUR (other, polish->graph, vertex) {
        box = box_around((Point[]){box.low, box.high, points[other]}, 3);
    }

    polish->near_vertices.count = polish->near_edges.count = 0;
    for (int other = 0; other < polish->graph->vertex_count; other++) {
        if (other != vertex && boxes_near(box, (Box){points[other], points[other]},
                                          LONGEST_LEAP + most_spacing(polish, vertex, other))) {
            list_add(&polish->near_vertices, other);
        }
    }
    for (int i = 0; i < polish->edges.count; i++) {
        Edge edge = polish->edges.items[i];
        if (boxes_near(box, polish->boxes[i], LONGEST_LEAP + EDGE_CLEARANCE) &&
            edge.from != vertex && edge.to != vertex) {
            list_add(&polish->near_edges, i);
        }
    }
}

static double spacing_cost(const Polish *polish, int vertex, Point place)
{
    const int *distances = &polish->input->pivots.distances[vertex * polish->graph->vertex_count];
    double cost = 0;

    for (int i = 0; i < polish->near_vertices.count; i++) {
        int other = polish->near_vertices.items[i];
        Point offset = point_minus(polish->points[other], place);
        double square = point_dot(offset, offset);
        int wanted = min_int(distances[other], most_spacing(polish, vertex, other));
        if (square < wanted * wanted) {
            if (square < 1) {
                return INFINITY;
            }
            double shortfall = 1 - sqrt(square) / wanted;
            cost += STRESS_COST * shortfall * shortfall;
        }
    }
    return cost;
}

static double graze_cost(Point from, Point to, Point point)
{
    double shortfall = 1 - segment_distance(from, to, point) / EDGE_CLEARANCE;
    return shortfall > 0 ? GRAZE_COST + TOUCH_COST * shortfall * shortfall : 0;
}

/* For what an edge from the place to the neighbour would cross or graze. */
static double edge_cost(const Polish *polish, Edge own, Point place)
{
    const Point *points = polish->points;
    Box box = box_between(place, points[own.to]);
    double cost = 0;

    for (int i = 0; i < polish->near_vertices.count; i++) {
        int other = polish->near_vertices.items[i];
        if (boxes_near(box, (Box){points[other], points[other]}, EDGE_CLEARANCE) &&
            other != own.to) {
            cost += graze_cost(place, points[own.to], points[other]);
        }
    }
    for (int i = 0; i < polish->near_edges.count; i++) {
        int index = polish->near_edges.items[i];
        Edge edge = polish->edges.items[index];
        if (boxes_near(box, polish->boxes[index], 0) &&
            segments_cross(place, points[own.to], points[edge.from], points[edge.to])) {
            cost += polish->input->is_cactus ? TOUCH_COST : CROSSING_COST;
        }
    }
    return cost;
}

/* The cost of the vertex at the place, or anything from `limit` up once it is known to reach that.
 */
static double place_cost(const Polish *polish, int vertex, Point place, double limit)
{
    double cost = length_cost(polish, vertex, place);
    if (cost < limit) {
        cost += spacing_cost(polish, vertex, place);
    }
    for (int i = 0; cost < limit && i < polish->near_edges.count; i++) {
        int index = polish->near_edges.items[i];
        Edge edge = polish->edges.items[index];
        if (boxes_near((Box){place, place}, polish->boxes[index], EDGE_CLEARANCE)) {
            cost += graze_cost(polish->points[edge.from], polish->points[edge.to], place);
        }
    }
    FOR_EACH_NEIGHBOUR (other, polish->graph, vertex) {
        if (cost < limit) {
            cost += edge_cost(polish, (Edge){vertex, other}, place);
        }
    }
    return cost;
}

static void update_boxes(Polish *polish)
{
    for (int i = 0; i < polish->edges.count; i++) {
        Edge edge = polish->edges.items[i];
        polish->boxes[i] = box_between(polish->points[edge.from], polish->points[edge.to]);
    }
}

/* A step from a neighbour, or anywhere within two of the vertex itself. */
static Point leap(const Polish *polish, int vertex, Random *random)
{
    const Graph *graph = polish->graph;
    bool to_neighbour = random_below(random, 2) == 0;
    int reach = to_neighbour ? 1 : LONGEST_LEAP;
    int anchor = vertex;
    if (to_neighbour) {
        int which = random_below(random, graph_degree(graph, vertex));
        anchor = graph->neighbours[graph->first[vertex] + which];
    }

    int x = random_below(random, 2 * reach + 1) - reach;
    int y = random_below(random, 2 * reach + 1) - reach;
    return point_plus(polish->points[anchor], (Point){x, y});
}

static bool improve_vertex(Polish *polish, int vertex, Random *random)
{
    Point start = polish->points[vertex];
    gather_near(polish, vertex, start);
    double least = place_cost(polish, vertex, start, INFINITY);
    bool moved = false;

    for (int i = 0; i < COUNT_OF(STEPS) + LEAPS; i++) {
        Point place =
            i < COUNT_OF(STEPS) ? point_plus(start, STEPS[i]) : leap(polish, vertex, random);
        double cost = place_cost(polish, vertex, place, least);
        if (cost < least) {
            least = cost;
            polish->points[vertex] = place;
            gather_near(polish, vertex, start);
            moved = true;
        }
    }
    if (moved) {
        update_boxes(polish);
    }
    return moved;
}

void layout_polish(const LayoutInput *input, double page_height, Random *random, Point *points)
{
    const Graph *graph = input->graph;
    Point centre = points_centre(points, graph->vertex_count);
    Polish polish = {.graph = graph,
                     .input = input,
                     .points = points,
                     .edges = input->edges,
                     .boxes = NEW_ARRAY(Box, graph->edge_count),
                     .middle = {centre.x, round(centre.y + page_height / 2) - page_height / 2},
                     .reach = {PAGE_ASPECT * page_height / 2, page_height / 2}};
    update_boxes(&polish);

    int sweeps = clamp_int(SWEEP_WORK / graph->edge_count, FEWEST_SWEEPS, MOST_SWEEPS);
    bool moved = true;
    for (int sweep = 0; moved && sweep < sweeps; sweep++) {
        moved = false;
        for (int vertex = 0; vertex < graph->vertex_count; vertex++) {
            moved |= improve_vertex(&polish, vertex, random);
        }
    }
    free(polish.boxes);
    list_free(&polish.near_vertices);
    list_free(&polish.near_edges);
}
