#include "game/route.h"

#include "graph/bfs.h"

bool route_is_gate(const Game *game, int from, int to)
{
    return gates_find(&game->now->rules.gates, from, to) != NULL;
}

typedef struct {
    const Game *game;
    Bfs bfs;
    Edge shut;             /* a gate that may not be crossed */
    const int *only_gates; /* by vertex: where the one gate from it that is open leads; or NULL */
} Search;

static Search search_new(const Game *game)
{
    return (Search){game, bfs_new(game->now->graph.vertex_count), {NONE, NONE}, NULL};
}

static bool can_cross(const Search *search, int from, int to)
{
    const Puzzle *puzzle = search->game->now;
    const Gate *gate = gates_find(&puzzle->rules.gates, from, to);
    if (puzzle->start[to] != HOLE || puzzle->rules.has_no_slides) {
        return false;
    }
    bool is_shut = search->shut.from == from && search->shut.to == to;
    return !gate || (gate_crossings(gate, from) > 0 && !is_shut &&
                     (!search->only_gates || search->only_gates[from] == to));
}

/* Whether the slide would only finish the game's last move, as it may when lines are counted. */
static bool is_free(const Game *game, int from, int to)
{
    if (game->done == 0) {
        return false;
    }
    Step last = plain_step(game->history[game->done - 1]);
    return step_cost_after(&game->now->rules, &last, (Step){STEP_SLIDE, from, to}) == 0;
}

/* A first slide that is free goes first in the queue, and so wins among ways of one length. */
static bool reaches(Search *search, int from, int to)
{
    const Graph *graph = &search->game->now->graph;
    Bfs *bfs = &search->bfs;
    bfs_start(bfs, from);
    FOR_EACH_NEIGHBOUR (other, graph, from) {
        if (can_cross(search, from, other) && is_free(search->game, from, other)) {
            bfs_reach(bfs, other, from);
        }
    }

    FOR_EACH_QUEUED (vertex, bfs) {
        if (vertex == to) {
            return true;
        }
        FOR_EACH_NEIGHBOUR (other, graph, vertex) {
            if (can_cross(search, vertex, other)) {
                bfs_reach(bfs, other, vertex);
            }
        }
    }
    return false;
}

IntList route_places(const Game *game, int from)
{
    IntList places = {0};
    if (game->now->start[from] == HOLE) {
        return places;
    }

    Search search = search_new(game);
    reaches(&search, from, NONE);
    for (int i = 1; i < search.bfs.count; i++) {
        list_add(&places, search.bfs.order[i]);
    }
    bfs_free(&search.bfs);
    return places;
}

/* A gate that every way crosses is on the way just found, so it is enough to shut each of those. */
static int *find_forced_gates(Search *search, int from, int to)
{
    int *forced = alloc_filled(search->game->now->graph.vertex_count, NONE);
    IntList back = {0};
    bfs_trace(&search->bfs, to, &back);

    for (int i = 1; i < back.count; i++) {
        Edge edge = search->shut = (Edge){back.items[i], back.items[i - 1]};
        if (route_is_gate(search->game, edge.from, edge.to) && !reaches(search, from, to)) {
            forced[edge.from] = edge.to;
        }
    }
    search->shut = (Edge){NONE, NONE};
    list_free(&back);
    return forced;
}

RouteOutcome route_find(const Game *game, int from, int to, IntList *path)
{
    if (game_allows(game, (GameStep){STEP_SLIDE, from, to, false})) {
        list_add(path, from);
        list_add(path, to);
        return ROUTE_FOUND;
    }

    Search search = search_new(game);
    RouteOutcome outcome = ROUTE_BLOCKED;
    if (from != to && game->now->start[from] != HOLE && reaches(&search, from, to)) {
        int *forced = find_forced_gates(&search, from, to);
        search.only_gates = forced;
        outcome = reaches(&search, from, to) ? ROUTE_FOUND : ROUTE_AMBIGUOUS;
        free(forced);
    }

    IntList back = {0};
    if (outcome == ROUTE_FOUND) {
        bfs_trace(&search.bfs, to, &back);
    }
    while (back.count > 0) {
        list_add(path, back.items[--back.count]);
    }
    list_free(&back);
    bfs_free(&search.bfs);
    return outcome;
}
