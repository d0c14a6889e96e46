#include "support/samples.h"
#include "support/space.h"
#include "teach/trade.h"
#include "unit/harness.h"

typedef struct {
    const Graph *graph;
    const int *board;
    Space *space;
} Scene;

/* With no third, the swap. */
static void rearrange(const Scene *scene, Edge pair, int third, int *after)
{
    memcpy(after, scene->board, (size_t)scene->graph->vertex_count * sizeof *after);
    swap_ints(&after[pair.from], &after[pair.to]);
    if (third != NONE) {
        swap_ints(&after[pair.from], &after[third]);
    }
}

static void check_plan(const Scene *scene, Edge pair, int third, const Solution *solution)
{
    int after[SPACE_MOST_VERTICES];
    rearrange(scene, pair, third, after);
    REQUIRE(solution->has_plan &&
                plan_solves(&solution->plan, (Instance){scene->graph, scene->board, after}),
            "a plan does something else");
    REQUIRE(solution->plan.count == space_distance(scene->space, after), "a plan is not shortest");
}

static bool any_three_cycle(const Scene *scene, Edge pair)
{
    int after[SPACE_MOST_VERTICES];
    bool found = false;
    for (int third = 0; third < scene->graph->vertex_count; third++) {
        if (scene->board[third] != HOLE && third != pair.from && third != pair.to) {
            rearrange(scene, pair, third, after);
            found |= space_find(scene->space, after) != NONE;
        }
    }
    return found;
}

/* Whether the first pebble ever stands on the second's vertex, with the holes put back. */
static bool can_take_place(const Scene *scene, Edge pair)
{
    int other[SPACE_MOST_VERTICES];
    bool found = false;
    for (int state = 0; state < scene->space->count && !found; state++) {
        space_board(scene->space, state, other);
        found = other[pair.to] == scene->board[pair.from];
        for (int vertex = 0; vertex < scene->graph->vertex_count; vertex++) {
            found &= (other[vertex] == HOLE) == (scene->board[vertex] == HOLE);
        }
    }
    return found;
}

static TradeVerdict check_trade(const Graph *graph, const int *board, Edge pair)
{
    Scene scene = {graph, board, space_explore(graph, board, 1000000)};
    Trade trade = trade_find(graph, board, pair.from, pair.to, &(Effort){0});
    TradeVerdict verdict = trade.verdict;
    int after[SPACE_MOST_VERTICES];

    rearrange(&scene, pair, NONE, after);
    REQUIRE((verdict == TRADE_POSSIBLE) == (space_find(scene.space, after) != NONE),
            "a wrong verdict");
    REQUIRE((verdict == TRADE_NO_PATH || verdict == TRADE_NO_HOLE || verdict == TRADE_CLASSES) !=
                can_take_place(&scene, pair),
            "a wrong reason");
    REQUIRE((trade.third != NONE) == any_three_cycle(&scene, pair), "wrong about 3-cycles");
    if (verdict == TRADE_POSSIBLE) {
        check_plan(&scene, pair, NONE, &trade.swap);
    }
    if (trade.third != NONE) {
        check_plan(&scene, pair, trade.third, &trade.cycle);
    }
    trade_free(&trade);
    space_free(scene.space);
    return verdict;
}

static const struct {
    const char *graph;
    int holes;
    TradeVerdict verdict;
    const char *words;
} known[] = {
    {"complete:4", 1, TRADE_POSSIBLE, "x and y can trade"},
    {"cycle:3", 1, TRADE_POSSIBLE, "x and y can trade"},
    {"theta0", 2, TRADE_POSSIBLE, "x and y can trade"},
    {"0-2 1-3", 2, TRADE_NO_PATH, "No path"},
    {"complete:4", 0, TRADE_NO_HOLE, "No hole"},
    {"path:4", 2, TRADE_CLASSES, "different classes"},
    {"grid:3x2", 1, TRADE_PARITY, "A swap is odd"},
    {"grid:2x2", 1, TRADE_RING, "The 3 pebbles of their ring"},
    {"cycle:7", 2, TRADE_RING, "The 5 pebbles of their ring"},
    {"theta0", 1, TRADE_THETA0, "no 3-cycle"},
};

TEST_EACH(each_reason_is_given_where_it_holds, COUNT_OF(known))
{
    Graph graph = sample_named(known[row].graph);
    int *board = sample_sorted_board(graph.vertex_count, known[row].holes);
    ck_assert_int_eq(check_trade(&graph, board, (Edge){0, 1}), known[row].verdict);

    Text text = {0};
    board[1] = board[0];
    Trade trade = trade_judge(&graph, board, 0, 1);
    trade_add_reason(&text, &trade, "x", "y");
    ck_assert_ptr_nonnull(strstr(text_string(&text), known[row].words));
    ck_assert_int_eq(strstr(text_string(&text), "Identical") != NULL,
                     trade.verdict != TRADE_POSSIBLE);

    text_free(&text);
    free(board);
    graph_free(&graph);
}

TEST(trades_match_the_search_on_glued_graphs)
{
    Random random = {67};
    for (int round = 0; round < 90; round++) {
        int count = 6 + round % 2;
        Graph graph = sample_glued(&random, count, 1 + round % 5 / 4);
        int *board = sample_sorted_board(count, 1 + round % 3);
        int *order = sample_permutation(&random, count - 1 - round % 3);
        check_trade(&graph, board, (Edge){order[0], order[1]});
        free(order);
        free(board);
        graph_free(&graph);
    }
}

TEST(a_cancelled_search_keeps_its_verdict)
{
    Graph graph = sample_named("grid:6x6");
    int *board = sample_sorted_board(graph.vertex_count, 1);
    atomic_bool cancelled = true;
    Trade trade = trade_find(&graph, board, 0, 20, &(Effort){.cancelled = &cancelled});

    ck_assert(trade.verdict == TRADE_PARITY && trade.third != NONE);
    ck_assert(trade.cycle.outcome == SOLVE_STOPPED && !trade.cycle.has_plan);
    trade_free(&trade);
    free(board);
    graph_free(&graph);
}

/* The sentence about θ0. */
TEST(theta0_moves_four_pebbles_or_more)
{
    Graph graph = sample_named("theta0");
    int *home = sample_sorted_board(7, 1);
    Space *space = space_explore(&graph, home, 1000);
    int fewest = 7;
    int board[7];

    for (int state = 1; state < space->count; state++) {
        int moved = 0;
        space_board(space, state, board);
        for (int vertex = 0; vertex < 7; vertex++) {
            moved += board[vertex] != home[vertex];
        }
        fewest = board[6] == HOLE ? min_int(fewest, moved) : fewest;
    }
    ck_assert_int_eq(fewest, 4);
    space_free(space);
    free(home);
    graph_free(&graph);
}
