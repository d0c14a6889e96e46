#include "rules/position.h"
#include "solve/improve/anytime.h"
#include "solve/improve/improve.h"
#include "solve/improve/wide_beam.h"
#include "support/brute_rules.h"
#include "support/samples.h"
#include "unit/harness.h"

static const Effort ENDLESS = {0};

/* A plan of legal moves at random. It makes them on the board. */
static Solution wander(Random *random, const Graph *graph, int *board, int moves)
{
    Solution solution = {.outcome = SOLVE_DONE, .has_plan = true};
    while (solution.plan.count < moves) {
        int from = random_below(random, graph->vertex_count);
        int to =
            graph->neighbours[graph->first[from] + random_below(random, graph_degree(graph, from))];
        if (board[from] != HOLE && board[to] == HOLE) {
            plan_add(&solution.plan, from, to);
            swap_ints(&board[from], &board[to]);
        }
    }
    return solution;
}

static void improve(Instance instance, int threads, long long work, Solution *solution)
{
    OptimalOptions options = {.threads = threads, .memory_limit = 1 << 24, .work_limit = work};
    improve_solution(instance, &options, &ENDLESS, solution);
}

TEST(a_wandering_plan_on_a_small_graph_becomes_as_short_as_brute_force_finds)
{
    Random random = {1};
    for (int i = 0; i < 30; i++) {
        int size = 3 + random_below(&random, 4);
        Graph graph = sample_glued(&random, size, 1);
        int *start =
            sample_board(&random, size, 1 + random_below(&random, size - 1), i % 2 ? size : 3);
        int *goal = COPY_ARRAY(int, start, size);
        Instance instance = {&graph, start, goal};
        Solution solution = wander(&random, &graph, goal, 200);

        Rules rules = {0};
        int fewest = brute_rules_fewest_moves((Position){instance, &rules}, NULL, 100000);
        solution.lower_bound = fewest;
        improve(instance, 1 + i % 3, 300000, &solution);
        REQUIRE(plan_solves(&solution.plan, instance), "case %d is broken", i);
        REQUIRE(solution.plan.count == fewest, "case %d has %d moves, not %d", i,
                solution.plan.count, fewest);
        plan_free(&solution.plan);
        graph_free(&graph);
        free(start);
        free(goal);
    }
}

/* The last two have more vertices, and more edges, than one search can hold. */
static const struct {
    const char *graph;
    int holes;
    int labels;
} SHAPES[] = {{"grid:6x6", 3, 4}, {"grid:17x17", 4, 289}, {"complete:50", 2, 50}};

TEST(a_limit_on_work_gives_the_same_shorter_plan_each_time)
{
    Random random = {2};
    for (int i = 0; i < COUNT_OF(SHAPES); i++) {
        Graph graph = sample_named(SHAPES[i].graph);
        int *start = sample_board(&random, graph.vertex_count, SHAPES[i].holes, SHAPES[i].labels);
        int *goal = COPY_ARRAY(int, start, graph.vertex_count);
        Instance instance = {&graph, start, goal};
        Solution solution = wander(&random, &graph, goal, 80);
        Solution again = {.has_plan = true};
        plan_append(&again.plan, &solution.plan);

        improve(instance, 1, 700000, &solution);
        improve(instance, 1, 700000, &again);
        REQUIRE(plan_solves(&solution.plan, instance), "%s is broken", SHAPES[i].graph);
        REQUIRE(solution.plan.count < 80, "%s is no shorter", SHAPES[i].graph);
        REQUIRE(solution.plan.count == again.plan.count &&
                    !memcmp(solution.plan.moves, again.plan.moves,
                            sizeof(Move) * (size_t)again.plan.count),
                "%s differs", SHAPES[i].graph);
        plan_free(&solution.plan);
        plan_free(&again.plan);
        graph_free(&graph);
        free(start);
        free(goal);
    }
}

TEST(an_optimiser_that_cannot_finish_shortens_its_plan_only_if_asked)
{
    Graph graph = sample_named("grid:6x6");
    Random random = {3};
    int *start = sample_board(&random, 36, 1, 36);
    int *goal = COPY_ARRAY(int, start, 36);
    Solution walk = wander(&random, &graph, goal, 5000);
    int lengths[2];

    for (int shortens = 0; shortens < 2; shortens++) {
        Optimiser *optimiser = optimiser_new(
            (OptimalOptions){.threads = 1, .work_limit = 3000000, .shortens = shortens});
        Solution solution = optimiser_solve(optimiser, (Instance){&graph, start, goal}, &ENDLESS);
        ck_assert(solution.has_plan && solution.outcome == SOLVE_STOPPED);
        lengths[shortens] = solution.plan.count;
        plan_free(&solution.plan);
        optimiser_free(optimiser);
    }
    ck_assert_int_lt(lengths[1], lengths[0]);
    plan_free(&walk.plan);
    graph_free(&graph);
    free(start);
    free(goal);
}

TEST(a_plan_under_gates_gets_shorter_and_still_keeps_to_them)
{
    Graph graph = sample_named("grid:6x6");
    Random random = {5};
    int *start = sample_board(&random, 36, 2, 36);
    int *goal = sample_board(&random, 36, 2, 36);
    Rules rules = {0};
    gates_add(&rules.gates, (Passage){14, 15, true, 1});
    gates_settle(&rules.gates, NULL);
    Position position = {{&graph, start, goal}, &rules};
    Effort effort = {.search_limit = 100};
    Optimiser *optimiser = optimiser_new((OptimalOptions){.threads = 1, .work_limit = 2500000});

    RuledSolution ruled = solve_ruled_short(position, &effort);
    int before = ruled.slides;
    ck_assert(ruled.has_plan && anytime_improve_ruled(optimiser, position, &effort, &ruled));
    ck_assert(ruled.has_plan && steps_win(position, &ruled.steps));
    ck_assert_int_eq(ruled.slides, ruled.steps.count);
    ck_assert_int_lt(ruled.slides, before);

    steps_free(&ruled.steps);
    optimiser_free(optimiser);
    rules_free(&rules);
    graph_free(&graph);
    free(start);
    free(goal);
}

/* Pairs that are both in the row, or the column, of their homes, and in the wrong order. */
static int linear_conflicts(const uint8_t *board, int side)
{
    int count = 0;
    for (int b = 0; b < side * side; b++) {
        for (int a = 0; a < b && board[b] != NO_PEBBLE; a++) {
            bool in_row =
                a / side == b / side && board[a] / side == a / side && board[b] / side == a / side;
            bool in_column =
                a % side == b % side && board[a] % side == a % side && board[b] % side == a % side;
            count += board[a] != NO_PEBBLE && (in_row || in_column) && board[a] > board[b];
        }
    }
    return count;
}

TEST(the_conflicts_on_a_grid_are_its_linear_conflicts)
{
    Graph graph = sample_named("grid:4x4");
    Geodesics geodesics = geodesics_new(&graph, 1000000);
    Random random = {4};
    uint8_t board[] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, NO_PEBBLE};
    int conflicts = 0;

    for (int i = 0, hole = 15; i < 3000; i++) {
        int arc = graph.first[hole] + random_below(&random, graph_degree(&graph, hole));
        int from = graph.neighbours[arc];
        conflicts += geodesics_new_conflicts(&geodesics, board, arc * 16 + board[from]);
        board[hole] = board[from];
        board[from] = NO_PEBBLE;
        hole = from;
        REQUIRE(conflicts == linear_conflicts(board, 4), "they differ after %d moves", i + 1);
    }
    geodesics_free(&geodesics);
    graph_free(&graph);
}
