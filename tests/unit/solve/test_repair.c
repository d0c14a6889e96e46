/* Repairs against brute force, which knows only how to slide. */
#include "design/repairs.h"
#include "engine/analysis.h"
#include "graph/layout/layout.h"
#include "support/samples.h"
#include "support/space.h"
#include "unit/harness.h"

enum {
    MOST = 7,
    ALL_BOARDS = 1 << 20,
    ROUNDS = 1000
};

static bool slides(const Graph *graph, const int *start, const int *goal)
{
    Space *space = space_explore(graph, goal, ALL_BOARDS);
    bool is_found = space_find(space, start) != NONE;
    space_free(space);
    return is_found;
}

static bool slides_with_edge(Instance instance, Edge edge)
{
    EdgeList edges = graph_edges(instance.graph);
    edges_add(&edges, edge.from, edge.to);
    Graph graph = graph_build(instance.graph->vertex_count, &edges);
    bool works = slides(&graph, instance.start, instance.goal);

    graph_free(&graph);
    edges_free(&edges);
    return works;
}

/* Breadth first over swaps; NONE if none do it. A board is a number, one octal digit a vertex. */
static int fewest_swaps(Instance instance)
{
    int count = instance.graph->vertex_count;
    Space *space = space_explore(instance.graph, instance.goal, ALL_BOARDS);
    unsigned char *seen = NEW_ARRAY(unsigned char, 1 << 3 * count);
    IntList queue = {0};
    int fewest = NONE;
    int code = 0;

    for (int i = 0; i < count; i++) {
        code |= instance.start[i] << 3 * i;
    }
    list_add(&queue, code);
    seen[code] = 1;
    for (int at = 0; at < queue.count && fewest == NONE; at++) {
        int board[MOST];
        code = queue.items[at];
        for (int i = 0; i < count; i++) {
            board[i] = code >> 3 * i & 7;
            for (int j = 0; j < i; j++) {
                int change = board[i] ^ board[j];
                int next = code ^ change << 3 * i ^ change << 3 * j;
                if (board[i] != HOLE && board[j] != HOLE && !seen[next]) {
                    seen[next] = (unsigned char)(seen[code] + 1);
                    list_add(&queue, next);
                }
            }
        }
        fewest = space_find(space, board) != NONE ? seen[code] - 1 : NONE;
    }
    space_free(space);
    free(seen);
    list_free(&queue);
    return fewest;
}

/* Empties a set of vertices. Returns their labels as a number, or NONE if one was a hole. */
static int take_off(const int *board, int count, int set, int *thinned)
{
    int labels = 0;
    for (int i = 0; i < count; i++) {
        bool is_taken = set >> i & 1;
        if (is_taken && board[i] == HOLE) {
            return NONE;
        }
        labels += is_taken ? 1 << 3 * board[i] : 0;
        thinned[i] = is_taken ? HOLE : board[i];
    }
    return labels;
}

static bool can_take_off(Instance instance, int pebbles)
{
    int count = instance.graph->vertex_count;
    int start[MOST];
    int goal[MOST];

    for (int set = 0; set < 1 << count; set++) {
        int labels = take_off(instance.start, count, set, start);
        if (labels == NONE || __builtin_popcount((unsigned)set) != pebbles) {
            continue;
        }
        for (int other = 0; other < 1 << count; other++) {
            if (take_off(instance.goal, count, other, goal) == labels &&
                slides(instance.graph, start, goal)) {
                return true;
            }
        }
    }
    return false;
}

static bool is_valid(const Repair *repair, Instance instance)
{
    int start[MOST];
    int goal[MOST];
    memcpy(start, instance.start, sizeof(int) * (size_t)instance.graph->vertex_count);
    memcpy(goal, instance.goal, sizeof(int) * (size_t)instance.graph->vertex_count);

    for (int i = 0; i < repair->steps.count; i++) {
        Edge step = repair->steps.items[i];
        if (repair->kind == REPAIR_EDGE) {
            return repair->steps.count == 1 && slides_with_edge(instance, step);
        }
        bool is_swap = repair->kind == REPAIR_SWAPS;
        if (start[step.from] == HOLE ||
            (is_swap ? start[step.to] == HOLE : start[step.from] != goal[step.to])) {
            return false;
        }
        if (is_swap) {
            swap_ints(&start[step.from], &start[step.to]);
        } else {
            start[step.from] = goal[step.to] = HOLE;
        }
    }
    return slides(instance.graph, start, goal);
}

/* The true fewest steps, or NONE. */
static int brute_force(RepairKind kind, Instance instance)
{
    if (kind == REPAIR_SWAPS) {
        return fewest_swaps(instance);
    }
    for (int i = 1; i <= MOST; i++) {
        if (kind == REPAIR_REMOVAL && can_take_off(instance, i)) {
            return i;
        }
        for (int j = 0; kind == REPAIR_EDGE && j < i && i < instance.graph->vertex_count; j++) {
            if (slides_with_edge(instance, (Edge){i, j})) {
                return 1;
            }
        }
    }
    return NONE;
}

/* Returns how many of the offers are left unproved. */
static int compare_offers(Instance instance, const Point *points)
{
    Text text = {0};
    int unproved = 0;
    sample_describe(instance.graph, instance.start, instance.goal, &text);

    for (int kind = 0; kind < REPAIR_KINDS; kind++) {
        Repair repair = repair_find((RepairKind)kind, instance, points, &(Effort){0});
        int fewest = brute_force((RepairKind)kind, instance);

        REQUIRE(repair.status == (fewest == NONE ? REPAIR_IMPOSSIBLE : REPAIR_FOUND),
                "kind %d has status %d: %s", kind, repair.status, text.chars);
        if (fewest != NONE) {
            REQUIRE(is_valid(&repair, instance), "kind %d fails: %s", kind, text.chars);
            REQUIRE(repair.at_least <= fewest, "kind %d claims %d, not %d: %s", kind,
                    repair.at_least, fewest, text.chars);
            unproved += !repair_is_minimal(&repair);
        }
        repair_free(&repair);
    }
    text_free(&text);
    return unproved;
}

TEST(offers_agree_with_brute_force)
{
    static const char *const named[] = {"theta0", "grid:3x2", "cycle:7", "cycle:6", "path:7"};
    Random random = {4};
    int met[FAULT_PARITY + 1] = {0};
    int unproved = 0;

    for (int round = 0; round < ROUNDS; round++) {
        Graph graph = round % 3 == 0 ? sample_named(named[round / 3 % COUNT_OF(named)])
                                     : sample_glued(&random, 4 + random_below(&random, MOST - 3),
                                                    1 + random_below(&random, 4) / 3 * 2);
        int count = graph.vertex_count;
        int holes = (1 + random_below(&random, 6)) / 2 % 3 + (round % 7 == 0);
        int labels = random_below(&random, 3) == 0 ? 2 + random_below(&random, 3) : count;
        int *start = sample_board(&random, count, holes, labels);
        int *goal = sample_board(&random, count, holes, labels);
        Point *points = round % 2 == 0 ? layout_graph(&graph) : NULL;
        Analysis *analysis = analysis_new((Instance){&graph, start, goal});

        met[analysis->fault.kind]++;
        if (!analysis_reachable(analysis)) {
            unproved += compare_offers(analysis->instance, points);
        }
        analysis_free(analysis);
        graph_free(&graph);
        free(start);
        free(goal);
        free(points);
    }
    for (int kind = 0; kind < COUNT_OF(met); kind++) {
        ck_assert_msg(met[kind] > 0, "no fault of kind %d", kind);
    }
    ck_assert_int_eq(unproved, 0);
}

TEST(a_part_with_surplus_pebbles_must_lose_those)
{
    Graph graph = sample_named("0-1 0-2 0-3 0-4 5-6");
    Instance instance = {&graph, (int[]){1, 2, 3, 4, 5, HOLE, 6}, (int[]){6, 3, 4, 2, 1, 5, HOLE}};

    ck_assert_int_eq(compare_offers(instance, NULL), 0);
    graph_free(&graph);
}

TEST(a_cancelled_search_claims_nothing)
{
    Graph graph = sample_named("path:3");
    Instance instance = {&graph, (int[]){2, 1, HOLE}, (int[]){1, 2, HOLE}};
    atomic_bool cancelled = true;

    for (int kind = 0; kind < REPAIR_KINDS; kind++) {
        Repair repair =
            repair_find((RepairKind)kind, instance, NULL, &(Effort){.cancelled = &cancelled});
        ck_assert_int_eq(repair.status, REPAIR_UNKNOWN);
        repair_free(&repair);
    }
    graph_free(&graph);
}

static Puzzle *swapped_path(void)
{
    Puzzle *puzzle = puzzle_new();
    puzzle->graph = sample_named("path:3");
    names_add(&puzzle->labels, "1");
    names_add(&puzzle->labels, "2");
    puzzle->start = COPY_ARRAY(int, ((int[]){2, 1, HOLE}), 3);
    puzzle->goal = sample_sorted_board(3, 1);
    puzzle->meant_unreachable = true;
    puzzle_lay_out(puzzle);
    return puzzle;
}

TEST_EACH(an_applied_offer_mends_the_puzzle, REPAIR_KINDS)
{
    Puzzle *puzzle = swapped_path();
    Repairs repairs = repairs_find(puzzle, &(Effort){0});

    ck_assert(!slides(&puzzle->graph, puzzle->start, puzzle->goal));
    repair_apply(&repairs.offers[row], puzzle);
    ck_assert(slides(&puzzle->graph, puzzle->start, puzzle->goal));
    ck_assert(!puzzle->meant_unreachable);
    repairs_free(&repairs);
    puzzle_free(puzzle);
}
