/* Walking one pebble home, by a route that prices the pebbles in its way. */
#include "solve/short/many_holes/workspace.h"

enum {
    MAX_LAY_BYS = 40
};

/* A guess at what it will cost to make way on a vertex. */
static int blocker_price(Yard *yard, int walker, int vertex)
{
    int blocker = yard->pebble_on[vertex];
    if (blocker == NONE || yard_are_twins(yard, walker, blocker)) {
        return 0;
    }
    int price = JAM_PRICE;
    FOR_EACH_NEIGHBOUR (next, yard->graph, vertex) {
        if (yard->pebble_on[next] == NONE && yard->use[next] != USE_CLOSED) {
            price = min_int(price, BLOCK_PRICE + yard_push_price(yard, blocker, vertex, next));
        }
    }
    return price;
}

/* Prices the way to the target from the pebble, and from what lies between: A*, run backwards. */
static void survey(Yard *yard, int pebble, int target)
{
    Probe *route = &yard->route;
    int place = yard->place_of[pebble];
    probe_begin(route);
    probe_improve(route, target, NONE, 0);
    for (int vertex = target; vertex != place; vertex = agenda_take(&route->agenda)) {
        int cost = route->at[vertex].cost + STEP_PRICE + blocker_price(yard, pebble, vertex);
        yard->work++;
        FOR_EACH_NEIGHBOUR (next, yard->graph, vertex) {
            if (yard->use[next] != USE_CLOSED && probe_improve(route, next, vertex, cost)) {
                int rest = STEP_PRICE * ruler_distance(yard->ruler, next, place);
                agenda_add(&route->agenda, cost + rest, next);
            }
        }
    }
}

/* The surveyed route, without its first vertex. */
static IntList route_from(const Yard *yard, int vertex)
{
    IntList route = {0};
    while ((vertex = yard->route.at[vertex].parent) != NONE) {
        list_add(&route, vertex);
    }
    return route;
}

/* One step nearer the target, by whichever neighbour is now cheapest. */
static bool step(Yard *yard, int pebble)
{
    const Probe *route = &yard->route;
    int place = yard->place_of[pebble];
    int ahead = yard->pebble_on[route->at[place].parent];
    if (yard_are_twins(yard, pebble, ahead)) {
        yard_trade_homes(yard, pebble, ahead);
        return true;
    }

    probe_begin(&yard->push);
    FOR_EACH_NEIGHBOUR (next, yard->graph, place) {
        if (probe_has_reached(route, next) && route->at[next].cost < route->at[place].cost) {
            yard_offer(yard, next, route->at[next].cost);
        }
    }
    int next = yard_push(yard, place);
    if (next != NONE) {
        yard_move(yard, place, next);
    }
    return next != NONE;
}

/* Follows the survey until the pebble arrives, or faces a dead end that is full. */
static bool walk(Yard *yard, int pebble, int target)
{
    IntList route = route_from(yard, yard->place_of[pebble]);
    for (int i = 0; i < route.count; i++) {
        yard->use[route.items[i]] = USE_ROUTE;
    }
    while (yard->place_of[pebble] != target && step(yard, pebble)) {
        yard->use[yard->place_of[pebble]] = USE_FREE;
    }
    for (int i = 0; i < route.count; i++) {
        yard->use[route.items[i]] = USE_FREE;
    }
    list_free(&route);
    return yard->place_of[pebble] == target;
}

/* The pebble waits in a lay-by while its route home is cleared, and then goes as far as it can. */
static void go_by(Yard *yard, int pebble, int lay_by)
{
    survey(yard, pebble, lay_by);
    if (walk(yard, pebble, lay_by)) {
        survey(yard, pebble, pebble);
        IntList route = route_from(yard, lay_by);
        yard_clear(yard, &route, lay_by);
        list_free(&route);
        walk(yard, pebble, pebble);
    }
}

static bool is_enough(const Yard *yard, int vertex, const void *seen)
{
    (void)yard;
    (void)vertex;
    return ((const IntList *)seen)->count > 4 * MAX_LAY_BYS;
}

/* Stepping aside lets others by only next to a fork. */
static bool is_beside_fork(const Yard *yard, int vertex)
{
    FOR_EACH_NEIGHBOUR (next, yard->graph, vertex) {
        if (graph_degree(yard->graph, next) > 2 && yard->use[next] != USE_CLOSED) {
            return true;
        }
    }
    return false;
}

/* Tries the nearest lay-bys, until one gets the pebble nearer home than where it stuck. */
static bool get_past(Yard *yard, int pebble, const int *distance)
{
    int stuck = yard->place_of[pebble];
    int count = yard->plan.count;
    IntList near = {0};
    yard_flood(yard, stuck, is_enough, &near, &near);

    bool is_past = false;
    for (int i = 1, tries = 0; i < near.count && tries < MAX_LAY_BYS && !is_past; i++) {
        if (is_beside_fork(yard, near.items[i]) && !yard->plan.has_overflowed) {
            tries++;
            go_by(yard, pebble, near.items[i]);
            is_past = distance[yard->place_of[pebble]] < distance[stuck];
            yard_rewind(yard, is_past ? yard->plan.count : count);
        }
    }
    list_free(&near);
    return is_past;
}

bool yard_fetch(Yard *yard, int pebble)
{
    int count = yard->plan.count;
    survey(yard, pebble, pebble);
    if (walk(yard, pebble, pebble)) {
        return true;
    }

    int *distance = ruler_measure(yard->graph, pebble);
    bool is_moving = true;
    while (is_moving && yard->place_of[pebble] != pebble) {
        is_moving = !effort_is_spent(yard->effort) && get_past(yard, pebble, distance);
    }
    free(distance);
    yard_rewind(yard, is_moving ? yard->plan.count : count);
    return is_moving;
}
