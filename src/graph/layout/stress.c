/* Stress majorisation. Each pivot and each neighbour votes for the place that puts a vertex at the
 * right distance from it, and near ones count for more. The vertex moves to the mean of the votes.
 */
#include "graph/layout/internal.h"

/* Going past the mean settles in about half as many sweeps. */
#define OVERSHOOT 1.6

typedef struct {
    Point sum;
    double weight;
} Votes;

static inline void vote(Votes *votes, Point offset, double distance, double weight)
{
    const double tiny = 1e-9;
    double pull = weight * (1 - distance / (point_length(offset) + tiny));

    votes->sum = point_plus(votes->sum, point_times(offset, pull));
    votes->weight += weight;
}

static void relax_vertex(const Graph *graph, const Pivots *pivots, int vertex, Point *points)
{
    const int *distances = &pivots->distances[vertex * pivots->count];
    double crowd = (double)graph->vertex_count / pivots->count; /* for which a pivot stands */
    Point here = points[vertex];
    Votes votes = {0};

    FOR_EACH_NEIGHBOUR (other, graph, vertex) {
        vote(&votes, point_minus(points[other], here), 1, 1);
    }
    for (int pivot = 0; pivot < pivots->count; pivot++) {
        double distance = distances[pivot];
        if (distance > 1) {
            double weight = (crowd < distance ? crowd : distance) / (distance * distance);
            vote(&votes, point_minus(points[pivots->vertices[pivot]], here), distance, weight);
        }
    }
    points[vertex] = point_plus(here, point_times(votes.sum, OVERSHOOT / votes.weight));
}

void layout_relax(const Graph *graph, const Pivots *pivots, int sweeps, Point *points)
{
    for (int sweep = 0; sweep < sweeps; sweep++) {
        for (int vertex = 0; vertex < graph->vertex_count; vertex++) {
            relax_vertex(graph, pivots, vertex, points);
        }
    }
}
