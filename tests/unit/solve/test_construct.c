/* Every reachable puzzle gets a plan, from the construction alone and from the whole solver. */
#include "group/shuffle.h"
#include "solve/short/methods.h"
#include "solve/solve.h"
#include "support/census.h"
#include "support/samples.h"
#include "unit/harness.h"

static const Effort NO_LIMIT = {0};

static bool are_joined(const Graph *graph, int from, int to)
{
    bool joined = false;
    FOR_EACH_NEIGHBOUR (other, graph, from) {
        joined |= other == to;
    }
    return joined;
}

/* Requires every move to be legal, and says whether they end at the goal. */
static bool arrives(const Plan *plan, Instance instance)
{
    int count = instance.graph->vertex_count;
    int *board = COPY_ARRAY(int, instance.start, count);

    for (int i = 0; i < plan->count; i++) {
        Move move = plan->moves[i];
        REQUIRE(move.from >= 0 && move.from < count &&
                    are_joined(instance.graph, move.from, move.to) && board[move.from] != HOLE &&
                    board[move.to] == HOLE,
                "move %d is illegal", i);
        board[move.to] = board[move.from];
        board[move.from] = HOLE;
    }

    bool is_goal = memcmp(board, instance.goal, (size_t)count * sizeof *board) == 0;
    free(board);
    return is_goal;
}

static void require_arrival(const Plan *plan, Instance instance)
{
    if (!arrives(plan, instance)) {
        Text puzzle = {0};
        sample_describe(instance.graph, instance.start, instance.goal, &puzzle);
        ck_abort_msg("unsolved: %.3000s", text_string(&puzzle));
    }
}

static int check_construction(Instance instance)
{
    Plan plan = {0};
    construct_plan(instance, &NO_LIMIT, &plan);
    require_arrival(&plan, instance);

    int moves = plan.count;
    plan_free(&plan);
    return moves;
}

static int check_solver(Instance instance)
{
    Solution solution = solve_short(instance, &NO_LIMIT);
    require_arrival(&solution.plan, instance);
    REQUIRE(solution.outcome == SOLVE_DONE && solution.has_plan, "outcome %d", solution.outcome);
    REQUIRE(solution.lower_bound <= solution.plan.count, "the bound is too high");

    int moves = solution.plan.count;
    plan_free(&solution.plan);
    return moves;
}

typedef int Check(Instance instance);

static int check_shuffle(Check *check, Random *random, const Graph *graph, int holes, int labels)
{
    int *goal = sample_board(random, graph->vertex_count, holes, labels);
    int *start = NEW_ARRAY(int, graph->vertex_count);
    shuffle_reachable(graph, goal, random, start);

    int moves = check((Instance){graph, start, goal});
    free(start);
    free(goal);
    return moves;
}

TEST_EACH(every_small_graph_is_solved_with_any_number_of_pebbles, 7)
{
    Random random = {1};
    int count = row + 1;
    IntList codes = census_codes(count);

    for (int i = 0; i < codes.count; i++) {
        Graph graph = census_graph(count, codes.items[i]);
        for (int holes = 0; holes <= count; holes++) {
            check_shuffle(check_construction, &random, &graph, holes, count);
            check_shuffle(check_construction, &random, &graph, holes, 2);
            if (count < 6 || i % 16 == 0) {
                check_shuffle(check_solver, &random, &graph, holes, count);
            }
        }
        graph_free(&graph);
    }
    list_free(&codes);
}

/* Paths with more than five inner vertices bring no new case. */
TEST(every_short_theta_is_solved)
{
    Random random = {2};
    for (int code = 0; code < 6 * 6 * 6; code++) {
        int inner[] = {code / 36, code / 6 % 6, code % 6};
        if (inner[0] <= inner[1] && inner[1] <= inner[2] && inner[1] > 0) {
            char *name = text_new("theta:%d,%d,%d", inner[0], inner[1], inner[2]);
            Graph graph = sample_named(name);
            for (int round = 0; round < 6; round++) {
                check_shuffle(check_construction, &random, &graph, 1 + round / 4, 20);
            }
            graph_free(&graph);
            free(name);
        }
    }
}

/* The theta round three pebbles may be θ0, which cannot turn them, in a block that can. */
TEST_EACH(theta0_with_any_ear_is_solved, 4)
{
    enum {
        THETA0_VERTICES = 7
    };
    Random random = {3};
    Graph theta0 = sample_named("theta:2,1,2");

    for (int ends = 0; ends < THETA0_VERTICES * THETA0_VERTICES; ends++) {
        EdgeList edges = graph_edges(&theta0);
        int last = ends / THETA0_VERTICES;
        for (int inner = THETA0_VERTICES; inner < THETA0_VERTICES + row; last = inner++) {
            edges_add(&edges, last, inner);
        }
        edges_add(&edges, last, ends % THETA0_VERTICES);

        Graph graph = graph_build(THETA0_VERTICES + row, &edges);
        for (int round = 0; round < 3; round++) {
            check_shuffle(check_construction, &random, &graph, 1, graph.vertex_count);
        }
        graph_free(&graph);
        edges_free(&edges);
    }
    graph_free(&theta0);
}

TEST(trees_and_glued_blocks_are_solved)
{
    Random random = {4};
    for (int round = 0; round < sample_size(300); round++) {
        int count = round < 4 ? 300 : 8 + random_below(&random, 25);
        int labels = round % 5 == 4 ? 3 : count;
        Graph graph = round % 2 ? sample_tree(&random, count) : sample_glued(&random, count, 1);

        for (int holes = 1; holes <= 4; holes++) {
            check_shuffle(check_construction, &random, &graph, holes, labels);
        }
        check_shuffle(check_construction, &random, &graph, random_below(&random, count), labels);
        graph_free(&graph);
    }
}

TEST(the_solver_takes_graphs_in_several_parts)
{
    Random random = {5};
    for (int round = 0; round < sample_size(40); round++) {
        int count = round < 2 ? 300 : 8 + random_below(&random, 25);
        Graph graph = round % 4 == 1 ? sample_tree(&random, count)
                                     : sample_glued(&random, count, 1 + round % 4);
        check_shuffle(check_solver, &random, &graph, 1 + random_below(&random, count / 3),
                      round % 5 == 4 ? 3 : count);
        graph_free(&graph);
    }
}

static const struct {
    const char *graph;
    int holes;
} THIN[] = {
    {"theta:19,19,20", 1}, {"theta:19,19,20", 2}, {"theta:1,2,45", 1},     {"tadpole:48,2", 2},
    {"tadpole:30,30", 20}, {"cycle:300", 7},      {"islands:20,8,20", 10}, {"grid:30x2", 1},
};

TEST_EACH(thin_graphs_take_under_n_cubed_moves, COUNT_OF(THIN))
{
    Random random = {6};
    Graph graph = sample_named(THIN[row].graph);
    int count = graph.vertex_count;

    ck_assert_int_lt(check_shuffle(check_construction, &random, &graph, THIN[row].holes, count),
                     count * count * count);
    check_shuffle(check_solver, &random, &graph, THIN[row].holes, count);
    graph_free(&graph);
}

TEST_EACH(a_few_stray_pebbles_cost_few_moves_on_a_large_board, 2)
{
    Graph graph = sample_named("grid:60x60");
    int *goal = sample_sorted_board(graph.vertex_count, row + 1);
    int *start = COPY_ARRAY(int, goal, graph.vertex_count);
    swap_ints(&start[100], &start[101]);
    swap_ints(&start[101], &start[160]);

    /* Each hole has under 120 steps to come, and as many to go back, for each of two swaps. */
    ck_assert_int_lt(check_construction((Instance){&graph, start, goal}), 1000);
    free(start);
    free(goal);
    graph_free(&graph);
}

TEST(the_solver_says_why_it_has_no_plan)
{
    Graph graph = sample_named("grid:2x2");
    int goal[] = {1, 2, 3, HOLE};
    Solution odd = solve_short((Instance){&graph, (int[]){2, 1, 3, HOLE}, goal}, &NO_LIMIT);
    ck_assert_int_eq(odd.outcome, SOLVE_UNREACHABLE);
    ck_assert(!odd.has_plan);

    atomic_bool cancelled = true;
    Solution stopped = solve_short((Instance){&graph, (int[]){HOLE, 3, 2, 1}, goal},
                                   &(Effort){.cancelled = &cancelled});
    ck_assert_int_eq(stopped.outcome, SOLVE_STOPPED);
    ck_assert(!stopped.has_plan);
    ck_assert_int_eq(stopped.lower_bound, 6);
    graph_free(&graph);
}
