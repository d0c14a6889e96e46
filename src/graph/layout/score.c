/* How good a drawing is. Each is first scaled to the same clearance, so one that is cramped
 * anywhere comes out large, and pays for that. The other faults multiply its size. */
#include "graph/layout/internal.h"

#define SLANT_PENALTY 1.4           /* if every edge is slanted, */
#define MIRRORED_SLANT_PENALTY 0.15 /* though symmetry excuses most of it */
#define CROSSING_PENALTY 1.7
#define MUDDLE_PENALTY 0.4 /* for crossings that no symmetry puts in order */
#define WARP_PENALTY 16.0
#define BEND_PENALTY 0.6     /* if every vertex is a corner in a corridor */
#define LOPSIDED_PENALTY 0.7 /* with no mirror line; it shrinks with each one */

/* A page this high has room for the largest tiles, so a smaller drawing gains nothing. */
#define LEAST_PAGE_HEIGHT 3.0

/* In a small window, a drawing past the first size gets small tiles, and past the second scrolls.
 */
static const Point SIZE_STEPS[] = {{6.5, 3.75}, {12, 8}};
#define SIZE_STEP_FACTOR 1.25

/* The board of an 80x24 window, in units of twice the room that an edge needs to pass a flat tile.
 */
static const Point SMALL_PAGE = {6.4, 7.4};

int layout_crossings(const EdgeList *edges, const Point *points)
{
    int crossings = 0;
    for (int i = 0; i < edges->count; i++) {
        Edge a = edges->items[i];
        for (int j = 0; j < i; j++) {
            Edge b = edges->items[j];
            crossings += segments_cross(points[a.from], points[a.to], points[b.from], points[b.to]);
        }
    }
    return crossings;
}

static double vertex_room(const Graph *graph, const Point *points)
{
    double least = INFINITY;
    for (int vertex = 0; vertex < graph->vertex_count; vertex++) {
        for (int other = 0; other < vertex; other++) {
            Point offset = point_minus(points[other], points[vertex]);
            double square = point_dot(offset, offset);
            least = square < least ? square : least;
        }
    }
    return sqrt(least);
}

/* The room that the drawing has, as a multiple of what it needs. */
static double room_in(const Graph *graph, const EdgeList *edges, const Point *points)
{
    double room = vertex_room(graph, points);
    for (int i = 0; room > 0 && i < edges->count; i++) {
        Edge edge = edges->items[i];
        Point ends[] = {points[edge.from], points[edge.to]};
        Box box = box_around(ends, 2);

        for (int vertex = 0; vertex < graph->vertex_count; vertex++) {
            if (boxes_near(box, (Box){points[vertex], points[vertex]}, room * EDGE_CLEARANCE) &&
                vertex != edge.from && vertex != edge.to) {
                room =
                    fmin(room, segment_distance(ends[0], ends[1], points[vertex]) / EDGE_CLEARANCE);
            }
        }
    }
    return room;
}

/* How unevenly the drawing stretches the distances within islands: least where rings are round. */
static double warp_of(const LayoutInput *input, const Point *points)
{
    int count = input->graph->vertex_count;
    double pairs = 0;
    double sum = 0;
    double squares = 0;

    for (int vertex = 0; vertex < count; vertex++) {
        for (int other = 0; other < vertex; other++) {
            if (share_island(input, vertex, other)) {
                int distance = input->pivots.distances[vertex * count + other];
                double stretch = point_distance(points[vertex], points[other]) / distance;
                pairs++;
                sum += stretch;
                squares += stretch * stretch;
            }
        }
    }
    return pairs > 0 ? 1 - sum * sum / (pairs * squares) : 0;
}

/* Flat tiles need more room beside them than above, so the drawing is measured with the page's two
 * directions each in units of that need. */
double layout_crowding(const LayoutInput *input, const Point *points)
{
    const double most = 2.5;
    const double most_stretch = 1.7;
    int count = input->graph->vertex_count;
    if (count > FEW_VERTICES) {
        return 1;
    }

    Point size = box_size(box_around(points, count));
    Point factor = {SMALL_PAGE.x / fmax(size.x, size.y / most_stretch),
                    SMALL_PAGE.y / fmax(size.y, size.x / most_stretch / PAGE_ASPECT)};
    Point fitted[FEW_VERTICES];
    for (int vertex = 0; vertex < count; vertex++) {
        fitted[vertex] = (Point){points[vertex].x * factor.x, points[vertex].y * factor.y};
    }
    return fmax(1, fmin(most, 1 / room_in(input->graph, &input->edges, fitted)));
}

static double page_cost(Point size)
{
    double height = 1 + fmax(LEAST_PAGE_HEIGHT, fmax(size.x / PAGE_ASPECT, size.y));
    double cost = sqrt(height * sqrt(height));

    for (int i = 0; i < COUNT_OF(SIZE_STEPS); i++) {
        if (size.x > SIZE_STEPS[i].x || size.y > SIZE_STEPS[i].y) {
            cost *= SIZE_STEP_FACTOR;
        }
    }
    return cost;
}

static int corridor_bends(const LayoutInput *input, const Point *points)
{
    const double slight = 0.1;
    const Graph *graph = input->graph;
    int bends = 0;

    for (int vertex = 0; vertex < graph->vertex_count; vertex++) {
        if (graph_degree(graph, vertex) == 2 && input->island_of[vertex] == NONE) {
            const int *ends = &graph->neighbours[graph->first[vertex]];
            bends += segment_distance(points[ends[0]], points[ends[1]], points[vertex]) > slight;
        }
    }
    return bends;
}

/* Crossings that are mirror images of each other count as one. */
double layout_score(const LayoutInput *input, int crossings, Point *points)
{
    const Graph *graph = input->graph;
    const EdgeList *edges = &input->edges;
    const double tiny = 1e-4;
    double room = room_in(graph, edges, points);
    if (room < tiny) {
        return INFINITY;
    }
    layout_scale(graph, 1 / room, points);

    double length = 0;
    int slanted = 0;
    for (int i = 0; i < edges->count; i++) {
        Point offset = point_minus(points[edges->items[i].to], points[edges->items[i].from]);
        length += point_length(offset);
        slanted += fabs(offset.x) > tiny && fabs(offset.y) > tiny;
    }

    Point size = box_size(box_around(points, graph->vertex_count));
    int mirrors = layout_mirrors(graph, points);
    double slant = mirrors > 0 ? MIRRORED_SLANT_PENALTY : SLANT_PENALTY;

    double score = page_cost(size) * sqrt(length);
    score *= 1 + slant * slanted / edges->count;
    score *= 1 + CROSSING_PENALTY * sqrt((double)crossings / max_int(1, mirrors));
    score *= 1 + MUDDLE_PENALTY * (crossings > 0 && mirrors == 0);
    score *= 1 + BEND_PENALTY * corridor_bends(input, points) / graph->vertex_count;
    double crowding = layout_crowding(input, points);
    score *= crowding * crowding * crowding * crowding;
    score *= 1 + WARP_PENALTY * warp_of(input, points);
    return score * (1 + LOPSIDED_PENALTY / (1 + mirrors));
}
