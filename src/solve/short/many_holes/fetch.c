/* Walking one pebble home, by a route that prices the pebbles in its way. */
#include "solve/short/many_holes/workspace.h"

enum {
    MAX_LAY_BYS = 40
};

/* A guess at what it will cost to make way on a vertex. */
static int blocker_price(Workspace *workspace, int walker, int vertex)
{
    int blocker = workspace->pebble_on[vertex];
    if (blocker == NONE || workspace_are_twins(workspace, walker, blocker)) {
        return 0;
    }
    int price = JAM_PRICE;
    FOR_EACH_NEIGHBOUR (next, workspace->graph, vertex) {
        if (workspace->pebble_on[next] == NONE && workspace->use[next] != USE_CLOSED) {
            price = min_int(price,
                            BLOCK_PRICE + workspace_push_price(workspace, blocker, vertex, next));
        }
    }
    return price;
}

/* Prices the way to the target from the pebble, and from what lies between: A*, run backwards.
 * False if the effort ran out first. */
static bool survey(Workspace *workspace, int pebble, int target)
{
    PathSearch *route = &workspace->route;
    int place = workspace->place_of[pebble];
    path_search_begin(route);
    path_search_improve(route, target, NONE, 0);
    int taken = 0;
    for (int vertex = target; vertex != place; vertex = heap_take(&route->heap)) {
        if (++taken % VERTICES_PER_CHECK == 0 && effort_is_spent(workspace->effort)) {
            return false;
        }
        int cost = route->at[vertex].cost + STEP_PRICE + blocker_price(workspace, pebble, vertex);
        workspace->work += work_of_vertex(workspace->graph, vertex);
        FOR_EACH_NEIGHBOUR (next, workspace->graph, vertex) {
            if (workspace->use[next] != USE_CLOSED &&
                path_search_improve(route, next, vertex, cost)) {
                int rest = STEP_PRICE * distances_between(workspace->distances, next, place);
                heap_add(&route->heap, cost + rest, next);
            }
        }
    }
    return true;
}

/* A step may search far for a hole, so a long walk asks whether it may go on. */
static bool is_out_of_time(const Workspace *workspace, long long *checked_work)
{
    if (workspace->work - *checked_work < VERTICES_PER_CHECK) {
        return false;
    }
    *checked_work = workspace->work;
    return effort_is_spent(workspace->effort);
}

/* The surveyed route, without its first vertex. */
static IntList route_from(const Workspace *workspace, int vertex)
{
    IntList route = {0};
    while ((vertex = workspace->route.at[vertex].parent) != NONE) {
        list_add(&route, vertex);
    }
    return route;
}

/* One step nearer the target, by whichever neighbour is now cheapest. */
static bool step(Workspace *workspace, int pebble)
{
    const PathSearch *route = &workspace->route;
    int place = workspace->place_of[pebble];
    int ahead = workspace->pebble_on[route->at[place].parent];
    if (workspace_are_twins(workspace, pebble, ahead)) {
        workspace_trade_homes(workspace, pebble, ahead);
        return true;
    }

    path_search_begin(&workspace->push);
    FOR_EACH_NEIGHBOUR (next, workspace->graph, place) {
        if (path_search_has_reached(route, next) && route->at[next].cost < route->at[place].cost) {
            workspace_offer(workspace, next, route->at[next].cost);
        }
    }
    int next = workspace_push(workspace, place);
    if (next != NONE) {
        workspace_move(workspace, place, next);
    }
    return next != NONE;
}

/* Follows the survey until the pebble arrives, or faces a dead end that is full. */
static bool walk(Workspace *workspace, int pebble, int target)
{
    IntList route = route_from(workspace, workspace->place_of[pebble]);
    for (int i = 0; i < route.count; i++) {
        workspace->use[route.items[i]] = USE_ROUTE;
    }
    long long checked_work = workspace->work;
    while (workspace->place_of[pebble] != target && !is_out_of_time(workspace, &checked_work) &&
           step(workspace, pebble)) {
        workspace->use[workspace->place_of[pebble]] = USE_FREE;
    }
    for (int i = 0; i < route.count; i++) {
        workspace->use[route.items[i]] = USE_FREE;
    }
    list_free(&route);
    return workspace->place_of[pebble] == target;
}

/* The pebble waits in a lay-by while its route home is cleared, and then goes as far as it can. */
static void go_by(Workspace *workspace, int pebble, int lay_by)
{
    if (survey(workspace, pebble, lay_by) && walk(workspace, pebble, lay_by) &&
        survey(workspace, pebble, pebble)) {
        IntList route = route_from(workspace, lay_by);
        workspace_clear(workspace, &route, lay_by);
        list_free(&route);
        walk(workspace, pebble, pebble);
    }
}

static bool is_enough(const Workspace *workspace, int vertex, const void *context)
{
    (void)vertex;
    (void)context;
    return workspace->bfs.count > 4 * MAX_LAY_BYS && workspace->bfs.next > MAX_LAY_BYS;
}

/* Stepping aside lets others by only next to a fork. */
static bool is_beside_fork(const Workspace *workspace, int vertex)
{
    FOR_EACH_NEIGHBOUR (next, workspace->graph, vertex) {
        if (graph_degree(workspace->graph, next) > 2 && workspace->use[next] != USE_CLOSED) {
            return true;
        }
    }
    return false;
}

/* Tries the nearest lay-bys, until one gets the pebble nearer home than where it stuck. */
static bool get_past(Workspace *workspace, int pebble, const int *distance)
{
    int stuck = workspace->place_of[pebble];
    int count = workspace->plan.count;
    workspace_find(workspace, stuck, is_enough, NULL);
    IntList near = workspace_seen(workspace);

    bool is_past = false;
    for (int i = 1, tries = 0; i < near.count && tries < MAX_LAY_BYS && !is_past; i++) {
        if (is_beside_fork(workspace, near.items[i]) && !workspace->plan.has_overflowed) {
            if (effort_is_spent(workspace->effort)) {
                break;
            }
            tries++;
            go_by(workspace, pebble, near.items[i]);
            is_past = distance[workspace->place_of[pebble]] < distance[stuck];
            workspace_rewind(workspace, is_past ? workspace->plan.count : count);
        }
    }
    return is_past;
}

bool workspace_fetch(Workspace *workspace, int pebble)
{
    int count = workspace->plan.count;
    if (!survey(workspace, pebble, pebble)) {
        return false;
    }
    if (walk(workspace, pebble, pebble)) {
        return true;
    }

    int *distance = distances_from(workspace->graph, pebble);
    bool is_moving = true;
    while (is_moving && workspace->place_of[pebble] != pebble) {
        is_moving = !effort_is_spent(workspace->effort) && get_past(workspace, pebble, distance);
    }
    free(distance);
    workspace_rewind(workspace, is_moving ? workspace->plan.count : count);
    return is_moving;
}
