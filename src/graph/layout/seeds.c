/* First drawings, for the later steps to improve. */
#include "graph/bfs.h"
#include "graph/layout/internal.h"

enum {
    POWER_STEPS = 24,
    HANGING_SWEEPS = 40,
    RANDOM_GRAIN = 1 << 20
};

/* From -0.5 to 0.5 in each direction. */
static Point random_point(Random *random)
{
    double x = random_below(random, RANDOM_GRAIN);
    double y = random_below(random, RANDOM_GRAIN);
    return (Point){x / RANDOM_GRAIN - 0.5, y / RANDOM_GRAIN - 0.5};
}

void layout_scatter(const Graph *graph, Random *random, Point *points)
{
    for (int vertex = 0; vertex < graph->vertex_count; vertex++) {
        points[vertex] = random_point(random);
    }
}

static void centre(Point *points, int count)
{
    Point middle = points_centre(points, count);
    for (int i = 0; i < count; i++) {
        points[i] = point_minus(points[i], middle);
    }
}

/* Takes all the x as one vector and all the y as another, and makes them orthonormal. */
static void orthonormalise(Point *axes, int count)
{
    const double tiny = 1e-30;
    double xx = tiny;
    double xy = 0;
    double yy = tiny;

    for (int i = 0; i < count; i++) {
        xx += axes[i].x * axes[i].x;
        xy += axes[i].x * axes[i].y;
    }
    for (int i = 0; i < count; i++) {
        axes[i].y -= axes[i].x * xy / xx;
        yy += axes[i].y * axes[i].y;
    }
    for (int i = 0; i < count; i++) {
        axes[i] = (Point){axes[i].x / sqrt(xx), axes[i].y / sqrt(yy)};
    }
}

/* Multiplies the axes by the matrix of squared distances to give points, and those by its
 * transpose to give better axes. Centring both stands in for centring the matrix. */
static void power_step(const Pivots *pivots, Point *axes, Point *points, int vertex_count)
{
    centre(axes, pivots->count);
    orthonormalise(axes, pivots->count);
    for (int vertex = 0; vertex < vertex_count; vertex++) {
        Point sum = {0};
        for (int pivot = 0; pivot < pivots->count; pivot++) {
            double distance = pivots->distances[vertex * pivots->count + pivot];
            sum = point_plus(sum, point_times(axes[pivot], distance * distance));
        }
        points[vertex] = sum;
    }

    centre(points, vertex_count);
    for (int pivot = 0; pivot < pivots->count; pivot++) {
        axes[pivot] = (Point){0};
    }
    for (int vertex = 0; vertex < vertex_count; vertex++) {
        for (int pivot = 0; pivot < pivots->count; pivot++) {
            double distance = pivots->distances[vertex * pivots->count + pivot];
            axes[pivot] = point_plus(axes[pivot], point_times(points[vertex], distance * distance));
        }
    }
}

/* Brandes and Pich's pivot scaling: the two main axes of the distances to the pivots. Each axis
 * comes out stretched by its own spread, which the square root undoes. */
void layout_project(const Graph *graph, const Pivots *pivots, Point *points)
{
    const double jitter = 0.01;
    int count = graph->vertex_count;
    Random random = {1};
    Point *axes = NEW_ARRAY(Point, pivots->count);

    for (int pivot = 0; pivot < pivots->count; pivot++) {
        axes[pivot] = random_point(&random);
    }
    for (int step = 0; step < POWER_STEPS; step++) {
        power_step(pivots, axes, points, count);
    }
    free(axes);

    int diameter = 1;
    for (int i = 0; i < count * pivots->count; i++) {
        diameter = max_int(diameter, pivots->distances[i]);
    }
    Point size = point_plus(box_size(box_around(points, count)), (Point){jitter, jitter});
    double factor = diameter / (sqrt(size.x) + sqrt(size.y));
    for (int vertex = 0; vertex < count; vertex++) {
        Point point = {points[vertex].x / sqrt(size.x), points[vertex].y / sqrt(size.y)};
        points[vertex] =
            point_plus(point_times(point, factor), point_times(random_point(&random), jitter));
    }
}

/* The shortest cycle through the edge, or an empty list if the edge is a bridge. */
static IntList shortest_cycle(const Graph *graph, Edge edge)
{
    Bfs bfs = bfs_new(graph->vertex_count);
    bfs_start(&bfs, edge.from);
    FOR_EACH_QUEUED (vertex, &bfs) {
        FOR_EACH_NEIGHBOUR (other, graph, vertex) {
            if (vertex != edge.from || other != edge.to) {
                bfs_reach(&bfs, other, vertex);
            }
        }
    }

    IntList cycle = {0};
    if (bfs_has_reached(&bfs, edge.to)) {
        bfs_trace(&bfs, edge.to, &cycle);
    }
    bfs_free(&bfs);
    return cycle;
}

static Point neighbours_mean(const Graph *graph, int vertex, const Point *points)
{
    Point sum = {0};
    FOR_EACH_NEIGHBOUR (other, graph, vertex) {
        sum = point_plus(sum, points[other]);
    }
    return point_times(sum, 1.0 / graph_degree(graph, vertex));
}

void layout_barycentres(const Graph *graph, const IntList *cycle, int sweeps, Point *points)
{
    bool *is_pinned = NEW_ARRAY(bool, graph->vertex_count);
    for (int i = 0; i < cycle->count; i++) {
        is_pinned[cycle->items[i]] = true;
        points[cycle->items[i]] =
            point_on_circle(sqrt(graph->vertex_count), (i + 0.5) / cycle->count + 0.5);
    }
    for (int sweep = 0; sweep < sweeps; sweep++) {
        for (int vertex = 0; vertex < graph->vertex_count; vertex++) {
            if (!is_pinned[vertex]) {
                points[vertex] = neighbours_mean(graph, vertex, points);
            }
        }
    }
    free(is_pinned);
}

/* This finds the symmetry of graphs such as Petersen's, which have no plane embedding. */
bool layout_hang(const Graph *graph, Random *random, Point *points)
{
    const double least_share = 0.1;
    double radius = sqrt(graph->vertex_count);
    int from = random_below(random, graph->vertex_count);
    int to =
        graph->neighbours[graph->first[from] + random_below(random, graph_degree(graph, from))];
    IntList cycle = shortest_cycle(graph, (Edge){from, to});
    if (cycle.count == 0) {
        return false;
    }

    layout_scatter(graph, random, points);
    layout_barycentres(graph, &cycle, HANGING_SWEEPS, points);
    list_free(&cycle);

    /* Hanging crowds the middle, so each vertex moves out towards the rim. */
    for (int vertex = 0; vertex < graph->vertex_count; vertex++) {
        double share = point_length(points[vertex]) / radius;
        points[vertex] = point_times(points[vertex], 1 / sqrt(fmax(share, least_share)));
    }
    return true;
}

void layout_ring(const Graph *graph, int hub, Point *points)
{
    int count = graph->vertex_count - (hub != NONE);
    double radius = ring_radius(count);
    bool *placed = NEW_ARRAY(bool, graph->vertex_count);
    IntList stack = {0};

    if (hub != NONE) {
        radius = fmax(1, radius);
    }
    list_add(&stack, hub == NONE ? 0 : hub);
    for (int place = 0; stack.count > 0;) {
        int vertex = stack.items[--stack.count];
        if (placed[vertex]) {
            continue;
        }
        placed[vertex] = true;
        points[vertex] =
            vertex == hub ? (Point){0} : point_on_circle(radius, (double)place++ / count);
        for (int at = graph->first[vertex + 1] - 1; at >= graph->first[vertex]; at--) {
            list_add(&stack, graph->neighbours[at]);
        }
    }
    list_free(&stack);
    free(placed);
}
