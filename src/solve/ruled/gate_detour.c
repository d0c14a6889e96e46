/*
 * A move against an arrow lies on a directed cycle, and keeps the order of the pebbles round it.
 * So it comes to the same if every pebble there goes a whole lap more, forwards. The moves that
 * follow on the same cycle share those laps.
 */
#include "graph/bfs.h"
#include "solve/ruled/gate_analysis.h"

typedef struct {
    Position position;
    const Effort *effort;
    int *board;
    IntList ring; /* in the direction of the arrows */
    int *seat;    /* by vertex: its index in the ring, or NONE */
    Bfs bfs;
    int *owed; /* by vertex: the steps forward that its pebble has yet to take */
    Plan legal;
} Detour;

/* A shortest path that never crumbles, from one end of the move to the other. */
static void find_ring(Detour *detour, Move move)
{
    Bfs *bfs = &detour->bfs;
    bfs_start(bfs, move.from);
    while (!bfs_has_reached(bfs, move.to)) {
        int vertex = bfs_take(bfs);
        FOR_EACH_NEIGHBOUR (other, detour->position.instance.graph, vertex) {
            if (!bfs_has_reached(bfs, other) &&
                gates_allow(detour->position, vertex, other, UNLIMITED)) {
                bfs_reach(bfs, other, vertex);
            }
        }
    }
    detour->ring.count = 0;
    bfs_trace(bfs, move.to, &detour->ring);
    list_reverse(&detour->ring);
}

/* 1 for a move forwards round the ring, -1 for one backwards, 0 for any other. */
static int heading(const Detour *detour, Move move)
{
    int from = detour->seat[move.from];
    int to = detour->seat[move.to];
    if (from == NONE || to == NONE) {
        return 0;
    }
    return ((from + 1) % detour->ring.count == to) - ((to + 1) % detour->ring.count == from);
}

/* Enters in `owed` the moves from `next` on that stay on the ring. Returns the first other. */
static int book_moves(Detour *detour, const Plan *plan, int next)
{
    const IntList *ring = &detour->ring;
    int *origin = COPY_ARRAY(int, ring->items, ring->count);
    for (int i = 0; i < ring->count; i++) {
        detour->seat[ring->items[i]] = i;
    }

    for (; next < plan->count && heading(detour, plan->moves[next]) != 0; next++) {
        Move move = plan->moves[next];
        detour->owed[origin[detour->seat[move.from]]] += heading(detour, move);
        swap_ints(&origin[detour->seat[move.from]], &origin[detour->seat[move.to]]);
    }

    int debt = 0;
    for (int i = 0; i < ring->count; i++) {
        detour->seat[ring->items[i]] = NONE;
        debt = max_int(debt, -detour->owed[ring->items[i]]);
    }
    int laps = (debt + ring->count - 1) / ring->count;
    for (int i = 0; i < ring->count; i++) {
        detour->owed[ring->items[i]] +=
            detour->board[ring->items[i]] == HOLE ? 0 : laps * ring->count;
    }
    free(origin);
    return next;
}

static void slide(Detour *detour, int from, int to)
{
    plan_add(&detour->legal, from, to);
    swap_ints(&detour->board[from], &detour->board[to]);
}

static bool must_stop(const Detour *detour)
{
    return detour->legal.has_overflowed || effort_is_spent(detour->effort);
}

/* No pebble has to pass another, so one can always move until all are there. */
static void pay_moves(Detour *detour)
{
    const IntList *ring = &detour->ring;

    for (int before = NONE; before < detour->legal.count && !must_stop(detour);) {
        before = detour->legal.count;
        for (int i = ring->count - 1; i >= 0; i--) {
            int from = ring->items[i];
            for (int ahead = (i + 1) % ring->count;
                 detour->owed[from] > 0 && detour->board[ring->items[ahead]] == HOLE;
                 ahead = (ahead + 1) % ring->count) {
                int to = ring->items[ahead];
                slide(detour, from, to);
                detour->owed[to] = detour->owed[from] - 1;
                detour->owed[from] = 0;
                from = to;
            }
        }
    }
}

Plan gates_detour(Position position, const Plan *plan, const Effort *effort)
{
    int count = position.instance.graph->vertex_count;
    Detour detour = {.position = position,
                     .effort = effort,
                     .board = COPY_ARRAY(int, position.instance.start, count),
                     .seat = alloc_filled(count, NONE),
                     .bfs = bfs_new(count),
                     .owed = NEW_ARRAY(int, count)};

    for (int next = 0; next < plan->count;) {
        Move move = plan->moves[next];
        if (gates_allow(position, move.from, move.to, UNLIMITED)) {
            slide(&detour, move.from, move.to);
            next++;
            continue;
        }
        find_ring(&detour, move);
        next = book_moves(&detour, plan, next);
        pay_moves(&detour);
        next = must_stop(&detour) ? plan->count : next;
    }

    list_free(&detour.ring);
    free(detour.board);
    free(detour.seat);
    bfs_free(&detour.bfs);
    free(detour.owed);
    return detour.legal;
}
