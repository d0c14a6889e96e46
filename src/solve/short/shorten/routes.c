/*
 * Re-routes one pebble at a time while the others keep their moves. Waiting is free, so the search
 * (A*) runs over the gaps between their stays. Of equally short routes it prefers one for which
 * fewer pebbles step aside and back, as those may then stay where they are.
 */
#include "base/heap.h"
#include "solve/short/methods.h"
#include "solve/short/shorten/timetable.h"

enum {
    SLACK_SHARE = 64,
    LEG_MOVES = 128, /* a track is re-routed this much at a time */
    NODES_PER_MOVE = 80,
    MAX_VAIN_HUB_WORK = 1000000, /* a pass ends after so much with no move saved */
    MOVE_PRICE = 2,
    DODGE_PRICE = 1
};

typedef struct {
    Stop stop;
    int gap; /* the index of the stay that ends it */
    int parent;
    int moves;
    int price;
} Node;

/* The stops first .. last of a track. */
typedef struct {
    const Track *track;
    int first;
    int last;
} Leg;

typedef struct {
    Distances *distances;
    Timetable timetable;
    Heap heap;
    Node *nodes;
    int count;
    int capacity;
    int search;
    long long work;
    long long vain_hub_work; /* since a route last got shorter */
} Router;

static Stay *stay_after(const Router *router, const Node *node)
{
    return &router->timetable.stays[node->stop.vertex].items[node->gap];
}

static bool is_outdone(const Router *router, const Stay *after, Time arrival)
{
    return after->search == router->search && after->entered <= arrival;
}

static bool is_dodge(const Stay *before, const Stay *after)
{
    return before->pebble == after->pebble && after->pebble != NONE;
}

static void add_node(Router *router, Node node, int distance)
{
    if (router->count == router->capacity) {
        RESERVE(router->nodes, router->count, router->capacity);
    }
    heap_add(&router->heap, node.price + MOVE_PRICE * distance, router->count);
    router->nodes[router->count++] = node;
}

/* Adds each gap on a neighbour that opens before the node's own gap closes. */
static void enter_gaps(Router *router, int parent, int vertex, int distance, Time deadline)
{
    Node node = router->nodes[parent];
    const Stays *stays = &router->timetable.stays[vertex];
    for (int gap = timetable_next(&router->timetable, vertex, node.stop.arrival);
         gap < stays->count; gap++) {
        const Stay *before = &stays->items[gap - 1];
        const Stay *after = &stays->items[gap];
        Time arrival =
            1 + (before->departure > node.stop.arrival ? before->departure : node.stop.arrival);
        if (arrival >= deadline) {
            return;
        }
        if (arrival + 1 < after->arrival && !is_outdone(router, after, arrival)) {
            int price = node.price + MOVE_PRICE + (is_dodge(before, after) ? DODGE_PRICE : 0);
            add_node(router, (Node){{vertex, arrival}, gap, parent, node.moves + 1, price},
                     distance);
        }
    }
}

/* The last node of a route that can replace the leg, or NONE. */
static int search(Router *router, Leg leg)
{
    Stop first = leg.track->items[leg.first];
    int target = leg.track->items[leg.last].vertex;
    int moves = leg.last - leg.first;
    Time departure = track_departure(&router->timetable, leg.track, leg.last);
    int gap = timetable_next(&router->timetable, first.vertex, first.arrival);
    int hub_work = 0; /* for the edges of hubs, most of which add no node */
    router->search++;
    router->count = router->heap.count = 0;
    add_node(router, (Node){first, gap, NONE, 0, 0}, 0);

    while (router->heap.count > 0 && router->count + hub_work < NODES_PER_MOVE * moves) {
        int index = heap_take(&router->heap);
        Node node = router->nodes[index];
        Stay *after = stay_after(router, &node);
        if (node.stop.vertex == target && after->arrival >= departure) {
            return index;
        }
        if (is_outdone(router, after, node.stop.arrival)) {
            continue;
        }
        after->search = router->search;
        after->entered = node.stop.arrival;

        int extra = work_of_vertex(router->distances->graph, node.stop.vertex) - 1;
        hub_work += extra;
        router->work += extra;
        router->vain_hub_work += extra;

        Time deadline = after->arrival < departure ? after->arrival : departure;
        FOR_EACH_NEIGHBOUR (next, router->distances->graph, node.stop.vertex) {
            int distance = distances_between(router->distances, next, target);
            if (node.moves + distance < moves) {
                enter_gaps(router, index, next, distance, deadline);
            }
        }
    }
    return NONE;
}

/* Adds the route's stops, early but for a little slack, which leaves room for other routes. */
static void follow_route(const Router *router, int index, Time departure, Track *track)
{
    int first = track->count;
    for (int i = 0; i < router->nodes[index].moves; i++) {
        track_add(track, (Stop){0});
    }
    Time latest = departure;
    for (const Node *node = &router->nodes[index]; node->parent != NONE;
         node = &router->nodes[node->parent]) {
        Time closing = stay_after(router, &router->nodes[node->parent])->arrival;
        latest = (closing < latest ? closing : latest) - 1;
        track->items[first + node->moves - 1] = (Stop){
            node->stop.vertex, node->stop.arrival + (latest - node->stop.arrival) / SLACK_SHARE};
    }
}

/* Extends the new track, which ends on the leg's first stop, to its last. */
static void reroute_leg(Router *router, int pebble, Leg leg, Track *track)
{
    Timetable *timetable = &router->timetable;
    Time departure = track_departure(timetable, leg.track, leg.last);
    for (int i = leg.first; i <= leg.last; i++) {
        timetable_cancel(timetable, leg.track->items[i]);
    }

    int first = track->count - 1;
    int found = search(router, leg);
    router->work += router->count + leg.last - leg.first;
    if (found != NONE) {
        follow_route(router, found, departure, track);
    }
    for (int i = leg.first + 1; found == NONE && i <= leg.last; i++) {
        track_add(track, leg.track->items[i]);
    }

    for (int i = first; i < track->count; i++) {
        Time until = i + 1 < track->count ? track->items[i + 1].arrival : departure;
        timetable_book(timetable, pebble, track->items[i], until);
    }
}

static void reroute(Router *router, int pebble)
{
    Track *old = &router->timetable.tracks[pebble];
    Track track = {0};
    track_add(&track, old->items[0]);
    for (int first = 0; first + 1 < old->count; first += LEG_MOVES) {
        old->items[first] = track.items[track.count - 1];
        reroute_leg(router, pebble, (Leg){old, first, min_int(first + LEG_MOVES, old->count - 1)},
                    &track);
    }
    router->vain_hub_work = track.count < old->count ? 0 : router->vain_hub_work;
    free(old->items);
    *old = track;
}

void shorten_routes(Distances *distances, const int *start, long long *work_left,
                    const Effort *effort, Plan *plan)
{
    int count = distances->graph->vertex_count;
    Router router = {distances, .timetable = timetable_new(count, start, plan)};
    for (int pebble = 0; pebble < count && router.work < *work_left; pebble++) {
        if (router.timetable.tracks[pebble].count > 1 && router.vain_hub_work < MAX_VAIN_HUB_WORK &&
            !effort_is_spent(effort)) {
            reroute(&router, pebble);
        }
    }
    timetable_write(&router.timetable, plan);
    timetable_free(&router.timetable);
    free(router.heap.keys);
    free(router.nodes);
    *work_left -= router.work + count;
}
