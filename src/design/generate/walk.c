/*
 * Two ways to walk from the goal. A climb takes a pebble a step farther from home with each move,
 * so no shorter way back exists. A stroll goes anywhere, and has the optimal solver measure it.
 * Only true distances steer either, so tables and threads make no difference to the board.
 */
#include "design/generate/walk.h"

#include "graph/bfs.h"

enum {
    /* Strolls give richer puzzles, so boards that are quick to solve get no climb. */
    QUICK_VERTICES = 20,
    QUICK_HOLES = 2,

    CLIMB_WORK = 50000000, /* in edges looked at */
    STEPS_BETWEEN_LOOKS = 1024,
    MOST_STROLLS = 5000,
    FAILURES_PER_STEP_DOWN = 8
};

typedef struct {
    WalkOrder order;
    int *board;
    IntList holes;
    int *hole_index; /* by empty vertex: its place in `holes` */
    Plan trail;      /* from the goal to the board */
    long long work;

    Bfs bfs; /* for a pebble's home */
} Rambler;

typedef bool MoveTest(Rambler *rambler, Move move);

static void slide(Rambler *rambler, int from, int to)
{
    swap_ints(&rambler->board[from], &rambler->board[to]);
    rambler->hole_index[from] = rambler->hole_index[to];
    rambler->holes.items[rambler->hole_index[from]] = from;
}

static void rewind_to(Rambler *rambler, int length)
{
    while (rambler->trail.count > length) {
        Move move = rambler->trail.moves[--rambler->trail.count];
        slide(rambler, move.to, move.from);
    }
}

/* Makes a random move that passes the test, if there is one. */
static bool step(Rambler *rambler, MoveTest *test)
{
    const Graph *graph = rambler->order.graph;
    Random *random = rambler->order.random;
    int hole_count = rambler->holes.count;
    int first_hole = hole_count > 0 ? random_below(random, hole_count) : 0;

    for (int i = 0; i < hole_count; i++) {
        int to = rambler->holes.items[(first_hole + i) % hole_count];
        Move chosen = {NONE, to};
        int passed = 0;

        rambler->work += 1 + graph_degree(graph, to);
        FOR_EACH_NEIGHBOUR (from, graph, to) {
            if (rambler->board[from] != HOLE && test(rambler, (Move){from, to}) &&
                random_below(random, ++passed) == 0) {
                chosen.from = from;
            }
        }
        if (passed > 0) {
            slide(rambler, chosen.from, to);
            plan_add(&rambler->trail, chosen.from, to);
            return true;
        }
    }
    return false;
}

/* The distance to the nearest vertex that wants the label. One can always be reached. */
static int steps_home(Rambler *rambler, int source, int label)
{
    const Graph *graph = rambler->order.graph;
    bfs_start(&rambler->bfs, source);
    for (;;) {
        int vertex = bfs_take(&rambler->bfs);
        if (rambler->order.goal[vertex] == label) {
            return rambler->bfs.depth[vertex];
        }
        rambler->work += graph_degree(graph, vertex);
        bfs_expand(&rambler->bfs, graph, vertex);
    }
}

static bool leads_away(Rambler *rambler, Move move)
{
    int label = rambler->board[move.from];
    return steps_home(rambler, move.to, label) > steps_home(rambler, move.from, label);
}

static bool is_no_undoing(Rambler *rambler, Move move)
{
    const Plan *trail = &rambler->trail;
    return trail->count == 0 || trail->moves[trail->count - 1].from != move.to ||
           trail->moves[trail->count - 1].to != move.from;
}

static bool is_any_move(Rambler *rambler, Move move)
{
    return rambler->board[move.to] == HOLE;
}

/* Backs out of dead ends, by more the longer it is stuck. Returns the distance that it reached. */
static int climb(Rambler *rambler)
{
    const Plan *trail = &rambler->trail;
    int record = 0;
    int steps = 0;
    int failures = 0;

    while (trail->count < rambler->order.moves) {
        if (step(rambler, leads_away)) {
            failures = trail->count > record ? 0 : failures;
            record = max_int(record, trail->count);
        } else if (trail->count > 0 && rambler->work < CLIMB_WORK) {
            int most = min_int(++failures, trail->count);
            rewind_to(rambler, trail->count - 1 - random_below(rambler->order.random, most));
        } else {
            break;
        }
        if (rambler->work > 2LL * CLIMB_WORK ||
            (++steps % STEPS_BETWEEN_LOOKS == 0 && effort_is_spent(rambler->order.effort))) {
            break;
        }
    }
    return trail->count;
}

/* The board's true distance, or NONE if the solver gave up. */
static int measure(const Rambler *rambler)
{
    const WalkOrder *order = &rambler->order;
    Solution solution = optimiser_solve(
        order->optimiser, (Instance){order->graph, rambler->board, order->goal}, order->effort);
    int distance = solution_is_optimal(&solution) ? solution.plan.count : NONE;
    plan_free(&solution.plan);
    return distance;
}

/* Walks as many moves as are missing, and keeps them unless they lost ground. The longer it is
 * stuck, the farther it walks, and the more ground it will give. */
static bool stroll(Rambler *rambler, int distance)
{
    const int longest = 200; /* a longer walk would only be harder to measure */
    int wanted = rambler->order.moves;

    for (int i = 0, failures = 0; distance != wanted && i < MOST_STROLLS; i++) {
        int before = rambler->trail.count;
        int steps = min_int(wanted - distance, longest);
        for (steps += random_below(rambler->order.random, failures + 1); steps > 0; steps--) {
            if (!step(rambler, is_no_undoing)) {
                step(rambler, is_any_move);
            }
        }

        int reached = measure(rambler);
        if (reached == NONE || effort_is_spent(rambler->order.effort)) {
            return reached == wanted;
        }
        if (reached > wanted || reached < distance - failures / FAILURES_PER_STEP_DOWN) {
            rewind_to(rambler, before);
            failures++;
        } else {
            failures = reached == distance ? failures + 1 : 0;
            distance = reached;
        }
    }
    return distance == wanted;
}

/* At the goal. */
static Rambler rambler_new(WalkOrder order, int *start)
{
    int count = order.graph->vertex_count;
    Rambler rambler = {
        .order = order, .board = start, .hole_index = NEW_ARRAY(int, count), .bfs = bfs_new(count)};

    for (int vertex = 0; vertex < count; vertex++) {
        start[vertex] = order.goal[vertex];
        if (start[vertex] == HOLE) {
            rambler.hole_index[vertex] = rambler.holes.count;
            list_add(&rambler.holes, vertex);
        }
    }
    return rambler;
}

static void rambler_free(Rambler *rambler)
{
    list_free(&rambler->holes);
    plan_free(&rambler->trail);
    free(rambler->hole_index);
    bfs_free(&rambler->bfs);
}

static int climb_if_slow(Rambler *rambler)
{
    bool is_quick =
        rambler->order.graph->vertex_count <= QUICK_VERTICES && rambler->holes.count <= QUICK_HOLES;
    return is_quick ? 0 : climb(rambler);
}

bool generate_by_walking(WalkOrder order, int *start)
{
    Rambler rambler = rambler_new(order, start);
    int distance = climb_if_slow(&rambler);
    bool is_found =
        distance == order.moves || (!effort_is_spent(order.effort) && stroll(&rambler, distance));
    rambler_free(&rambler);
    return is_found;
}

int generate_by_climbing(WalkOrder order, int *start)
{
    Rambler rambler = rambler_new(order, start);
    int distance = climb_if_slow(&rambler);
    rambler_free(&rambler);
    return distance;
}
