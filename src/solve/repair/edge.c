/*
 * One new edge. The engine tries pairs from a pool of vertices, the best looking first. On a small
 * graph the pool is every vertex, so that finding nothing is a proof.
 */
#include "graph/geometry.h"
#include "solve/repair/search.h"

enum {
    SMALLEST_POOL = 18,
    POOL_SOURCES = 3
};

/* An edge looks as if it touches a vertex that is this near, as a share of its own length. */
static const double NEAR_SHARE = 0.1;
static const double LENGTH_GRAIN = 1e6;

typedef struct {
    Edge edge;
    double length;
    int rank;
    bool is_tried;
} Candidate;

/* Whether the faults leave room for any edge: it must touch every component that has one. */
static bool is_hopeless(const Analysis *analysis)
{
    const int *component = analysis->forest.component;
    const IntList *blamed = &analysis->fault.pebbles;
    IntList parts = {0};

    for (int i = 0; i < blamed->count && parts.count <= 2; i++) {
        if (list_find(&parts, component[blamed->items[i]]) == NONE) {
            list_add(&parts, component[blamed->items[i]]);
        }
    }
    bool is_scattered = parts.count > 2;
    list_free(&parts);
    return is_scattered || analysis->pebble_count == analysis->instance.graph->vertex_count;
}

/* What the first fault asks of an edge. */
static bool may_help(const Analysis *analysis, Edge edge)
{
    const Fault *fault = &analysis->fault;
    const int *component = analysis->forest.component;
    int faulty = component[fault->pebbles.items[0]];
    int ends_inside = (component[edge.from] == faulty) + (component[edge.to] == faulty);

    if (fault->kind == FAULT_COMPONENT) {
        int wanting = component[fault->wanted];
        return ends_inside == 1 &&
               (component[edge.from] == wanting || component[edge.to] == wanting);
    }
    return fault->kind == FAULT_NO_HOLE ? ends_inside == 1 : ends_inside > 0;
}

static void pool_add(IntList *pool, int vertex, int most)
{
    if (pool->count < most && list_find(pool, vertex) == NONE) {
        list_add(pool, vertex);
    }
}

static void pool_add_around(IntList *pool, const Graph *graph, int centre, int most)
{
    int next = pool->count;
    for (pool_add(pool, centre, most); next < pool->count; next++) {
        FOR_EACH_NEIGHBOUR (other, graph, pool->items[next]) {
            pool_add(pool, other, most);
        }
    }
}

/* Vertices near the fault and near where its pebble is wanted; then dead ends, holes and the rest.
 */
static IntList choose_pool(const Analysis *analysis, int size)
{
    const Graph *graph = analysis->instance.graph;
    IntList pool = {0};

    pool_add_around(&pool, graph, analysis->fault.pebbles.items[0], size / POOL_SOURCES);
    if (analysis->fault.wanted != NONE) {
        pool_add_around(&pool, graph, analysis->fault.wanted, 2 * size / POOL_SOURCES);
    }
    for (int vertex = 0; vertex < graph->vertex_count; vertex++) {
        if (graph_degree(graph, vertex) <= 1 || analysis->instance.start[vertex] == HOLE) {
            pool_add(&pool, vertex, size);
        }
    }
    for (int vertex = 0; vertex < graph->vertex_count; vertex++) {
        pool_add(&pool, vertex, size);
    }
    return pool;
}

/* With no positions, an edge that closes a triangle counts as short. */
static double length_of(const Graph *graph, const Point *points, Edge edge)
{
    if (points) {
        return round(LENGTH_GRAIN * point_distance(points[edge.from], points[edge.to]));
    }
    bool is_from_less = graph_degree(graph, edge.from) < graph_degree(graph, edge.to);
    FOR_EACH_NEIGHBOUR (other, graph, is_from_less ? edge.from : edge.to) {
        if (graph_has_edge(graph, other, is_from_less ? edge.to : edge.from)) {
            return 1;
        }
    }
    return 2;
}

/* Whether the edge would cross no other, and pass through no vertex. */
static bool is_clear(const Graph *graph, const Point *points, Edge edge)
{
    Point from = points[edge.from];
    Point to = points[edge.to];
    double near = NEAR_SHARE * point_distance(from, to);

    for (int vertex = 0; near > 0 && vertex < graph->vertex_count; vertex++) {
        if (vertex == edge.from || vertex == edge.to) {
            continue;
        }
        if (segment_distance(from, to, points[vertex]) < near) {
            return false;
        }
        FOR_EACH_NEIGHBOUR (other, graph, vertex) {
            if (other > vertex && segments_cross(from, to, points[vertex], points[other])) {
                return false;
            }
        }
    }
    return true;
}

static int compare_candidates(const void *first, const void *second)
{
    const Candidate *a = first;
    const Candidate *b = second;
    int by_length = (a->length > b->length) - (a->length < b->length);
    return by_length != 0 ? by_length : a->rank - b->rank;
}

static Candidate *list_candidates(const Analysis *analysis, const Point *points,
                                  const IntList *pool, int *count)
{
    const Graph *graph = analysis->instance.graph;
    Candidate *candidates = NEW_ARRAY(Candidate, pool->count * pool->count / 2);

    for (int i = 0; i < pool->count; i++) {
        for (int j = 0; j < i; j++) {
            Edge edge = {min_int(pool->items[i], pool->items[j]),
                         max_int(pool->items[i], pool->items[j])};
            if (may_help(analysis, edge) && !graph_has_edge(graph, edge.from, edge.to)) {
                candidates[*count] =
                    (Candidate){edge, length_of(graph, points, edge), *count, false};
                ++*count;
            }
        }
    }
    qsort(candidates, (size_t)*count, sizeof *candidates, compare_candidates);
    return candidates;
}

/* Given points, it passes over the edges that are not clear. */
static const Candidate *try_candidates(Instance instance, const Point *points,
                                       Candidate *candidates, int count, RepairBudget *budget)
{
    for (Candidate *next = candidates; next < candidates + count; next++) {
        if (next->is_tried || (points && !is_clear(instance.graph, points, next->edge))) {
            continue;
        }
        if (!repair_budget_spend(budget, repair_budget_price(instance.graph))) {
            break;
        }
        next->is_tried = true;
        if (repair_works(REPAIR_EDGE, &(EdgeList){&next->edge, 1, 1}, instance)) {
            return next;
        }
    }
    return NULL;
}

Repair repair_search_edge(const Analysis *analysis, const Point *points, RepairBudget *budget)
{
    Instance instance = analysis->instance;
    Repair repair = {.kind = REPAIR_EDGE, .status = REPAIR_IMPOSSIBLE, .at_least = 1};
    if (is_hopeless(analysis)) {
        return repair;
    }

    int trials = (int)(budget->work / repair_budget_price(instance.graph));
    IntList pool = choose_pool(analysis, max_int(SMALLEST_POOL, (int)sqrt(2.0 * trials)));
    int count = 0;
    Candidate *candidates = list_candidates(analysis, points, &pool, &count);

    /* Looking for crossings reads the whole graph too, so it stops where the trials would. */
    const Candidate *found =
        try_candidates(instance, points, candidates, min_int(count, trials), budget);
    found = found ? found : try_candidates(instance, NULL, candidates, count, budget);

    bool is_exhausted = pool.count == instance.graph->vertex_count;
    for (int i = 0; i < count; i++) {
        is_exhausted &= candidates[i].is_tried;
    }
    if (found) {
        edges_add(&repair.steps, found->edge.from, found->edge.to);
        repair.status = REPAIR_FOUND;
    } else if (!is_exhausted) {
        repair.status = REPAIR_UNKNOWN;
    }
    free(candidates);
    list_free(&pool);
    return repair;
}
