/* Opens a crowded drawing out over a page, by annealing: one vertex moves at a time, and never to a
 * place where its edges would cross more than they do. Vertices and edges repel each other ever
 * more steeply as they near, so the tightest spots open first. The later moves go to a lattice,
 * where edges can be level and upright. */
#include "graph/layout/internal.h"

#define VERTEX_REACH 1.4 /* how far a vertex repels another, */
#define EDGE_REACH 0.8   /* and an edge */
#define LENGTH_COST 0.5
#define SLANT_COST 0.5
#define OFF_LATTICE_COST 1.0
#define FIRST_TEMPERATURE 10.0
#define FREE_SHARE 0.4 /* of the sweeps, before the lattice */

enum {
    STEP_SIZES = 5, /* each is half the last */
    RANDOM_GRAIN = 1 << 10
};

typedef struct {
    const Graph *graph;
    const EdgeList *edges;
    Point *points;
    Box *boxes; /* round each edge */
    LayoutPage page;
    Random *random;
    double temperature;
    bool snaps;
} Spread;

static double repulsion(double square, double reach)
{
    const double tiny = 1e-18;
    double excess = reach * reach / (square + tiny) - 1;
    return excess > 0 ? excess * excess : 0;
}

static Point snapped(const Spread *spread, Point place)
{
    Point step = spread->page.step;
    return (Point){round(place.x / step.x) * step.x, round(place.y / step.y) * step.y};
}

/* The cost of the vertex at the place, or anything from `limit` up once it is known to reach that.
 */
static double place_cost(const Spread *spread, int vertex, Point place, double limit)
{
    const Point *points = spread->points;
    int count = spread->graph->vertex_count;
    bool is_off = spread->snaps && point_distance(place, snapped(spread, place)) > 0;
    double cost = OFF_LATTICE_COST * is_off;

    FOR_EACH_NEIGHBOUR (other, spread->graph, vertex) {
        Point offset = point_minus(points[other], place);
        cost += LENGTH_COST * point_length(offset) + SLANT_COST * (offset.x * offset.y != 0);
    }
    for (int other = 0; other < count; other++) {
        Point offset = point_minus(points[other], place);
        double square = point_dot(offset, offset);
        if (square < VERTEX_REACH * VERTEX_REACH && other != vertex) {
            cost += repulsion(square, VERTEX_REACH);
        }
    }
    for (int i = 0; i < spread->edges->count && cost < limit; i++) {
        Edge edge = spread->edges->items[i];
        if (boxes_near((Box){place, place}, spread->boxes[i], EDGE_REACH) && edge.from != vertex &&
            edge.to != vertex) {
            cost +=
                repulsion(segment_square(points[edge.from], points[edge.to], place), EDGE_REACH);
        }
    }
    FOR_EACH_NEIGHBOUR (end, spread->graph, vertex) {
        Box box = box_between(place, points[end]);
        for (int other = 0; other < count && cost < limit; other++) {
            if (boxes_near(box, (Box){points[other], points[other]}, EDGE_REACH) &&
                other != vertex && other != end) {
                cost += repulsion(segment_square(place, points[end], points[other]), EDGE_REACH);
            }
        }
    }
    return cost;
}

static int crossings_at(const Spread *spread, int vertex, Point place)
{
    const Point *points = spread->points;
    int crossings = 0;
    FOR_EACH_NEIGHBOUR (end, spread->graph, vertex) {
        Box box = box_between(place, points[end]);
        for (int i = 0; i < spread->edges->count; i++) {
            Edge edge = spread->edges->items[i];
            crossings += boxes_near(box, spread->boxes[i], 0) && edge.from != vertex &&
                         edge.to != vertex &&
                         segments_cross(place, points[end], points[edge.from], points[edge.to]);
        }
    }
    return crossings;
}

static void update_boxes(Spread *spread)
{
    for (int i = 0; i < spread->edges->count; i++) {
        Edge edge = spread->edges->items[i];
        spread->boxes[i] = box_between(spread->points[edge.from], spread->points[edge.to]);
    }
}

/* From 0 to 1. */
static double random_share(Random *random)
{
    return (double)random_below(random, RANDOM_GRAIN + 1) / RANDOM_GRAIN;
}

/* A step of any size. One in a few starts from a neighbour, and so may land in another face. */
static Point propose(const Spread *spread, int vertex)
{
    const Graph *graph = spread->graph;
    int halvings = random_below(spread->random, spread->snaps ? STEP_SIZES - 2 : STEP_SIZES);
    double size = 4.0 / (1 << halvings);
    int anchor = vertex;
    if (halvings == 0) {
        int which = random_below(spread->random, graph_degree(graph, vertex));
        anchor = graph->neighbours[graph->first[vertex] + which];
    }

    Point place = spread->points[anchor];
    place.x += size * (random_share(spread->random) - 0.5);
    place.y += size * (random_share(spread->random) - 0.5);
    place.x = fmax(0, fmin(place.x, spread->page.size.x));
    place.y = fmax(0, fmin(place.y, spread->page.size.y));
    return spread->snaps ? snapped(spread, place) : place;
}

static void move_vertex(Spread *spread, int vertex)
{
    const int tries = 4;
    double cost = place_cost(spread, vertex, spread->points[vertex], INFINITY);

    for (int i = 0; i < tries; i++) {
        Point place = propose(spread, vertex);
        double limit = cost + spread->temperature * random_share(spread->random);
        double tried = place_cost(spread, vertex, place, limit);
        if (tried >= limit) {
            continue;
        }
        int crossings = crossings_at(spread, vertex, place);
        if (crossings == 0 || crossings <= crossings_at(spread, vertex, spread->points[vertex])) {
            cost = tried;
            spread->points[vertex] = place;
        }
    }
    update_boxes(spread);
}

void layout_spread(const LayoutInput *input, LayoutPage page, int sweeps, Random *random,
                   Point *points)
{
    int count = input->graph->vertex_count;
    Box box = box_around(points, count);
    Point size = box_size(box);
    for (int vertex = 0; vertex < count; vertex++) {
        Point offset = point_minus(points[vertex], box.low);
        points[vertex] = (Point){offset.x / size.x * page.size.x, offset.y / size.y * page.size.y};
    }

    Spread spread = {.graph = input->graph,
                     .edges = &input->edges,
                     .points = points,
                     .boxes = NEW_ARRAY(Box, input->edges.count),
                     .page = page,
                     .random = random};
    update_boxes(&spread);
    for (int sweep = 1; sweep <= sweeps; sweep++) {
        spread.temperature = FIRST_TEMPERATURE * (sweeps - sweep) / sweeps;
        spread.snaps = sweep > FREE_SHARE * sweeps;
        for (int vertex = 0; vertex < count; vertex++) {
            move_vertex(&spread, vertex);
        }
    }
    free(spread.boxes);
}
