/*
 * Short plans on graphs with vertices of many edges, where a pebble is a few steps from home. A
 * pebble goes home as soon as its way is clear, and the place that it leaves is filled next. Ways
 * are sought among the holes, so no step looks at every edge of a hub.
 */
#include "graph/bfs.h"
#include "graph/blocks.h"
#include "group/labels.h"
#include "solve/short/methods.h"

enum {
    LEAST_DEGREE = 10, /* without a vertex of so many edges, the other methods do well */
    HUB_RATIO = 3,     /* a hub has this many times the edges of one of its neighbours */
    MAX_TRIES = 64,    /* vertices tried in one step */
    MAX_IDLE_STEPS = 32,
    WORK_PER_MOVE = 10000,
    WORK_PER_CHECK = 20000
};

/* Vertices that are tried in turn, each search going on from where the last one ended. */
typedef struct {
    IntList vertices;
    int next;
} Rota;

/* A pebble goes by its home. Homes on hubs are left to other methods, as the ways lead over them.
 */
typedef struct {
    const Graph *graph;
    int *pebble_on; /* by vertex; NONE at a hole */
    int *place_of;  /* by pebble */
    bool *is_hub;
    bool *is_kept_clear; /* no pebble may be moved on to these to stay */
    IntList holes;
    int *hole_index; /* by empty vertex */
    Rota hubs;
    Rota homes; /* off the hubs; those that are filled are dropped when they are met */
    int unfilled;
    Bfs bfs;
    IntList way;
    Plan *plan;
    long long work;
} Sorter;

static int rota_take(Rota *rota)
{
    rota->next = (rota->next + 1) % rota->vertices.count;
    return rota->vertices.items[rota->next];
}

static bool is_settled(const Sorter *sorter, int vertex)
{
    return sorter->pebble_on[vertex] == vertex && !sorter->is_hub[vertex];
}

/* Some home must be unfilled. */
static int next_unfilled(Sorter *sorter)
{
    IntList *homes = &sorter->homes.vertices;
    int home = rota_take(&sorter->homes);
    while (is_settled(sorter, home)) {
        homes->items[sorter->homes.next] = homes->items[--homes->count];
        home = rota_take(&sorter->homes);
    }
    return home;
}

static void slide(Sorter *sorter, int from, int to)
{
    int pebble = sorter->pebble_on[from];
    sorter->pebble_on[from] = NONE;
    sorter->pebble_on[to] = pebble;
    sorter->place_of[pebble] = to;
    sorter->hole_index[from] = sorter->hole_index[to];
    sorter->holes.items[sorter->hole_index[from]] = from;
}

/* Takes back all but the first `count` moves. */
static void rewind_to(Sorter *sorter, int count)
{
    while (sorter->plan->count > count) {
        Move move = sorter->plan->moves[--sorter->plan->count];
        slide(sorter, move.to, move.from);
    }
}

/* Walks the pebble on the search's source to a hole that the search has reached. */
static void walk_to(Sorter *sorter, int hole)
{
    IntList *way = &sorter->way;
    way->count = 0;
    bfs_trace(&sorter->bfs, hole, way);
    for (int i = way->count - 1; i > 0; i--) {
        plan_add(sorter->plan, way->items[i], way->items[i - 1]);
        slide(sorter, way->items[i], way->items[i - 1]);
    }
}

static bool is_empty(const Sorter *sorter, int vertex)
{
    return sorter->pebble_on[vertex] == NONE;
}

static bool is_a_hub(const Sorter *sorter, int vertex)
{
    return sorter->is_hub[vertex];
}

/* Reaches the neighbours that are in a set. It reads the neighbours or the set, whichever is less.
 */
static void reach_among(Sorter *sorter, int vertex, const IntList *set,
                        bool is_member(const Sorter *, int))
{
    int degree = graph_degree(sorter->graph, vertex);
    sorter->work += min_int(degree, set->count);
    if (degree <= set->count) {
        FOR_EACH_NEIGHBOUR (next, sorter->graph, vertex) {
            if (is_member(sorter, next)) {
                bfs_reach(&sorter->bfs, next, vertex);
            }
        }
        return;
    }
    for (int i = 0; i < set->count; i++) {
        if (graph_has_edge(sorter->graph, vertex, set->items[i])) {
            bfs_reach(&sorter->bfs, set->items[i], vertex);
        }
    }
}

/* Fills an empty vertex with its own pebble, if that has a clear way. */
static bool fill(Sorter *sorter, int home)
{
    if (sorter->is_hub[home] || sorter->place_of[home] == NONE || sorter->pebble_on[home] != NONE) {
        return false;
    }
    bfs_start(&sorter->bfs, sorter->place_of[home]);
    FOR_EACH_QUEUED (vertex, &sorter->bfs) {
        if (graph_has_edge(sorter->graph, vertex, home)) {
            bfs_reach(&sorter->bfs, home, vertex);
            walk_to(sorter, home);
            return true;
        }
        reach_among(sorter, vertex, &sorter->holes, is_empty);
    }
    return false;
}

/* Moves a pebble to the nearest hole with a clear way, and off the hubs if it can. It never takes
 * one home, which is for `fill` to do, nor straight back. */
static bool evict(Sorter *sorter, int place)
{
    const Plan *plan = sorter->plan;
    int pebble = sorter->pebble_on[place];
    if (pebble == NONE || (plan->count > 0 && plan->moves[plan->count - 1].to == place)) {
        return false;
    }

    int hole = NONE;
    bfs_start(&sorter->bfs, place);
    FOR_EACH_QUEUED (vertex, &sorter->bfs) {
        bool is_free = vertex != place && !sorter->is_kept_clear[vertex];
        if (is_free && !sorter->is_hub[vertex] && vertex != pebble) {
            hole = vertex;
            break;
        }
        hole = hole == NONE && is_free && sorter->is_hub[vertex] ? vertex : hole;
        reach_among(sorter, vertex, &sorter->holes, is_empty);
    }
    if (hole != NONE) {
        walk_to(sorter, hole);
    }
    return hole != NONE;
}

/* Empties a home and fills it, or makes no move. */
static bool replace(Sorter *sorter, int home)
{
    int count = sorter->plan->count;
    if (!is_settled(sorter, home) && evict(sorter, home) && fill(sorter, home)) {
        return true;
    }
    rewind_to(sorter, count);
    return false;
}

/* A pebble's shortest way home over hubs alone, from its end and without its start; or nothing. */
static IntList way_over_hubs(Sorter *sorter, int home)
{
    const IntList *hubs = &sorter->hubs.vertices;
    IntList way = {0};
    bfs_start(&sorter->bfs, sorter->place_of[home]);
    FOR_EACH_QUEUED (vertex, &sorter->bfs) {
        if (graph_has_edge(sorter->graph, vertex, home)) {
            list_add(&way, home);
            bfs_trace(&sorter->bfs, vertex, &way);
            way.count--;
            break;
        }
        reach_among(sorter, vertex, hubs, is_a_hub);
    }
    return way;
}

/* Moves the pebbles off a way over the hubs and fills the home at its end, or makes no move. */
static bool force(Sorter *sorter, int home)
{
    if (sorter->is_hub[home] || sorter->place_of[home] == NONE) {
        return false;
    }
    int count = sorter->plan->count;
    IntList way = way_over_hubs(sorter, home);
    for (int i = 0; i < way.count; i++) {
        sorter->is_kept_clear[way.items[i]] = true;
    }
    for (bool is_moving = way.count <= sorter->holes.count; is_moving;) {
        is_moving = false;
        for (int i = 0; i < way.count; i++) {
            is_moving |= evict(sorter, way.items[i]);
        }
    }
    for (int i = 0; i < way.count; i++) {
        sorter->is_kept_clear[way.items[i]] = false;
    }
    list_free(&way);

    bool is_filled = fill(sorter, home);
    rewind_to(sorter, is_filled ? sorter->plan->count : count);
    return is_filled;
}

/* Fills one more home: an empty one, or that of a pebble on a hub, or any. */
static bool advance(Sorter *sorter)
{
    for (int i = 0; i < sorter->holes.count; i++) {
        if (fill(sorter, sorter->holes.items[i])) {
            return true;
        }
    }
    for (int i = min_int(MAX_TRIES, sorter->hubs.vertices.count); i > 0; i--) {
        int pebble = sorter->pebble_on[rota_take(&sorter->hubs)];
        if (pebble != NONE && replace(sorter, pebble)) {
            return true;
        }
    }
    for (int i = 0; i < min_int(MAX_TRIES, sorter->holes.count); i++) {
        if (force(sorter, sorter->holes.items[i])) {
            return true;
        }
    }
    for (int i = min_int(MAX_TRIES, sorter->unfilled); i > 0; i--) {
        if (replace(sorter, next_unfilled(sorter))) {
            return true;
        }
    }
    return force(sorter, next_unfilled(sorter));
}

/* A step that fills no home, but may clear a way: it empties a hub, or else an unfilled home. */
static bool make_room(Sorter *sorter)
{
    for (int i = sorter->hubs.vertices.count; i > 0; i--) {
        if (evict(sorter, rota_take(&sorter->hubs))) {
            return true;
        }
    }
    for (int i = sorter->unfilled; i > 0; i--) {
        if (evict(sorter, next_unfilled(sorter))) {
            return true;
        }
    }
    return false;
}

static void fill_homes(Sorter *sorter, const Effort *effort)
{
    int useful = 0; /* moves, up to the last that filled a home */
    long long next_check = 0;

    for (int idle = 0; sorter->unfilled > 0 && idle < MAX_IDLE_STEPS;) {
        if (sorter->work >= next_check) {
            next_check = sorter->work + WORK_PER_CHECK;
            if (effort_is_spent(effort) || sorter->plan->has_overflowed ||
                sorter->work / WORK_PER_MOVE > useful + MAX_IDLE_STEPS) {
                break;
            }
        }
        if (advance(sorter)) {
            sorter->unfilled--;
            useful = sorter->plan->count;
            idle = 0;
        } else {
            idle = make_room(sorter) ? idle + 1 : MAX_IDLE_STEPS;
        }
    }
    sorter->plan->count = useful;
}

static bool has_hub_degree(const Graph *graph, int vertex)
{
    FOR_EACH_NEIGHBOUR (next, graph, vertex) {
        if (graph_degree(graph, vertex) >= HUB_RATIO * graph_degree(graph, next)) {
            return true;
        }
    }
    return false;
}

/* A vertex that joins two blocks counts as a hub too, as no way leads round it. */
static bool *find_hubs(const Graph *graph)
{
    Forest forest = forest_grow(graph, &(IntList){(int[]){0}, 1, 1});
    Blocks blocks = blocks_find(graph, &forest);
    bool *is_hub = NEW_ARRAY(bool, graph->vertex_count);
    int at_root = 0;
    for (int i = 0; i < blocks.count; i++) {
        int head = blocks.items[i].head;
        is_hub[head] = head != 0 || ++at_root > 1;
    }
    for (int vertex = 0; vertex < graph->vertex_count; vertex++) {
        is_hub[vertex] |= has_hub_degree(graph, vertex);
    }
    blocks_free(&blocks);
    forest_free(&forest);
    return is_hub;
}

/* A pebble that stands on its label keeps that home. Identical ones take the others in order. */
static void assign_homes(Sorter *sorter, Instance instance)
{
    int count = instance.graph->vertex_count;
    int *first_home = alloc_filled(labels_limit(instance.goal, count), NONE);
    int *next_home = NEW_ARRAY(int, count);
    for (int vertex = 0; vertex < count; vertex++) {
        if (instance.goal[vertex] != instance.start[vertex]) {
            next_home[vertex] = first_home[instance.goal[vertex]];
            first_home[instance.goal[vertex]] = vertex;
        }
    }
    for (int vertex = 0; vertex < count; vertex++) {
        int label = instance.start[vertex];
        if (label == HOLE) {
            sorter->hole_index[vertex] = sorter->holes.count;
            list_add(&sorter->holes, vertex);
            continue;
        }
        int home = vertex;
        if (label != instance.goal[vertex]) {
            home = first_home[label];
            first_home[label] = next_home[home];
        }
        sorter->pebble_on[vertex] = home;
        sorter->place_of[home] = vertex;
    }
    free(first_home);
    free(next_home);
}

static Sorter sorter_new(Instance instance, Plan *plan)
{
    int count = instance.graph->vertex_count;
    Sorter sorter = {.graph = instance.graph,
                     .pebble_on = alloc_filled(count, NONE),
                     .place_of = alloc_filled(count, NONE),
                     .is_hub = find_hubs(instance.graph),
                     .is_kept_clear = NEW_ARRAY(bool, count),
                     .hole_index = NEW_ARRAY(int, count),
                     .bfs = bfs_new(count),
                     .plan = plan};
    assign_homes(&sorter, instance);
    for (int vertex = 0; vertex < count; vertex++) {
        if (sorter.is_hub[vertex]) {
            list_add(&sorter.hubs.vertices, vertex);
        } else if (instance.goal[vertex] != HOLE && !is_settled(&sorter, vertex)) {
            list_add(&sorter.homes.vertices, vertex);
        }
    }
    sorter.unfilled = sorter.homes.vertices.count;
    return sorter;
}

static void sorter_free(Sorter *sorter)
{
    free(sorter->pebble_on);
    free(sorter->place_of);
    free(sorter->is_hub);
    free(sorter->is_kept_clear);
    free(sorter->hole_index);
    list_free(&sorter->holes);
    list_free(&sorter->hubs.vertices);
    list_free(&sorter->homes.vertices);
    list_free(&sorter->way);
    bfs_free(&sorter->bfs);
}

void hubs_plan(Instance instance, const Effort *effort, Plan *plan)
{
    int most = 0;
    for (int vertex = 0; vertex < instance.graph->vertex_count; vertex++) {
        most = max_int(most, graph_degree(instance.graph, vertex));
    }
    if (most < LEAST_DEGREE) {
        return;
    }

    Sorter sorter = sorter_new(instance, plan);
    int unfilled = sorter.unfilled;
    fill_homes(&sorter, effort);
    if (2 * sorter.unfilled + sorter.hubs.vertices.count > unfilled) {
        plan->count = 0; /* the graph does not suit this method */
    }
    sorter_free(&sorter);
}
