#include "solve/short/methods.h"
#include "support/samples.h"
#include "unit/harness.h"

static const Effort ENDLESS = {0};

/* Legal moves at random, which it makes on the board. */
static Plan wander(Random *random, const Graph *graph, int *board, int moves)
{
    Plan plan = {0};
    while (plan.count < moves) {
        int from = random_below(random, graph->vertex_count);
        int to =
            graph->neighbours[graph->first[from] + random_below(random, graph_degree(graph, from))];
        if (board[from] != HOLE && board[to] == HOLE) {
            plan_add(&plan, from, to);
            swap_ints(&board[from], &board[to]);
        }
    }
    return plan;
}

TEST(any_plan_stays_whole_gets_no_longer_and_comes_out_the_same)
{
    Random random = {1};
    for (int i = 0; i < 100; i++) {
        int size = 2 + random_below(&random, 30);
        Graph graph = sample_glued(&random, size, 1);
        int *start =
            sample_board(&random, size, 1 + random_below(&random, size - 1), i % 2 ? size : 3);
        int *goal = COPY_ARRAY(int, start, size);
        Instance instance = {&graph, start, goal};
        int moves = 1 + random_below(&random, 600);
        Plan plan = wander(&random, &graph, goal, moves);
        Plan again = {0};
        plan_append(&again, &plan);

        shorten_plan(instance, &ENDLESS, &plan);
        shorten_plan(instance, &ENDLESS, &again);
        REQUIRE(plan_solves(&plan, instance), "case %d is broken", i);
        REQUIRE(plan.count <= moves, "case %d is longer", i);
        REQUIRE(plan.count == again.count &&
                    !memcmp(plan.moves, again.moves, sizeof(Move) * (size_t)plan.count),
                "case %d differs", i);
        plan_free(&plan);
        plan_free(&again);
        graph_free(&graph);
        free(start);
        free(goal);
    }
}

/* Moves are pairs of digits. */
static const struct {
    const char *graph;
    const char *moves;
    int start[9];
    int shortest;
} PLANTED[] = {
    {"grid:3x3", "01 67 14 78 43 30", {1, 0, 0, 0, 0, 0, 2}, 2}, /* a loop */
    {"grid:3x3", "03 67 34 45 78 52", {1, 0, 0, 0, 0, 0, 2}, 4}, /* a detour */
    {"grid:3x3", "12 01 14 21", {1, 2}, 2},                      /* needlessly stepping aside */
    {"0-1 1-2 2-0", "12 01 20 12 01 20", {1, 2}, 0},             /* a repeated board */
    {"0-1 1-2 2-0", "12 01 20", {1, 1}, 0},                      /* the same, with twins */
    {"grid:2x2", "13 01 20 32 13 01 20 32 13", {1, 2, 3}, 3},    /* the long way round */
};

TEST_EACH(planted_waste_is_removed, COUNT_OF(PLANTED))
{
    Graph graph = sample_named(PLANTED[row].graph);
    Plan plan = {0};
    for (size_t i = 0; i < strlen(PLANTED[row].moves); i += 3) {
        plan_add(&plan, PLANTED[row].moves[i] - '0', PLANTED[row].moves[i + 1] - '0');
    }
    int *goal = COPY_ARRAY(int, PLANTED[row].start, graph.vertex_count);
    ck_assert_int_eq(plan_replay(&plan, &graph, goal), plan.count);

    Instance instance = {&graph, PLANTED[row].start, goal};
    shorten_plan(instance, &ENDLESS, &plan);
    ck_assert(plan_solves(&plan, instance));
    ck_assert_int_eq(plan.count, PLANTED[row].shortest);
    plan_free(&plan);
    graph_free(&graph);
    free(goal);
}

/* Two pebbles chase round a triangle, which repeats the board every six moves. */
TEST(a_plan_of_several_stretches_is_shortened_throughout)
{
    Graph graph = sample_named("0-1 1-2 2-0");
    Instance instance = {&graph, (int[]){1, 2, 0}, (int[]){1, 2, 0}};
    Plan plan = {0};
    for (int i = 0; i < 600000; i++) {
        plan_add(&plan, wrap_int(1 - i, 3), wrap_int(2 - i, 3));
    }

    atomic_bool cancelled = true;
    shorten_plan(instance, &(Effort){.cancelled = &cancelled}, &plan);
    ck_assert_int_eq(plan.count, 600000);

    shorten_plan(instance, &ENDLESS, &plan);
    ck_assert(plan_solves(&plan, instance));
    ck_assert_int_le(plan.count, 6);
    plan_free(&plan);
    graph_free(&graph);
}
