#include "group/shuffle.h"
#include "solve/bound.h"
#include "solve/short/methods.h"
#include "support/samples.h"
#include "unit/harness.h"

static const Effort ENDLESS = {0};

typedef struct {
    Graph graph;
    int *start;
    int *goal;
} Sample;

static Sample scramble(Random *random, Graph graph, int holes, int labels)
{
    Sample sample = {graph, NEW_ARRAY(int, graph.vertex_count),
                     sample_board(random, graph.vertex_count, holes, labels)};
    shuffle_reachable(&graph, sample.goal, random, sample.start);
    return sample;
}

static Instance instance_of(const Sample *sample)
{
    return (Instance){&sample->graph, sample->start, sample->goal};
}

static void sample_free(Sample *sample)
{
    graph_free(&sample->graph);
    free(sample->start);
    free(sample->goal);
}

TEST(moves_are_legal_and_always_the_same)
{
    Random random = {1};
    for (int i = 0; i < 100; i++) {
        int size = 2 + random_below(&random, 24);
        Graph graph = i % 3 ? sample_glued(&random, size, 1) : sample_tree(&random, size);
        int holes = 1 + random_below(&random, size - 1);
        Sample sample = scramble(&random, graph, holes, i % 2 ? size : 3);

        Plan plan = {0};
        Plan again = {0};
        many_holes_plan(instance_of(&sample), &ENDLESS, &plan);
        many_holes_plan(instance_of(&sample), &ENDLESS, &again);
        REQUIRE(plan_replay(&plan, &graph, sample.start) == plan.count, "case %d is illegal", i);
        REQUIRE(plan.count == again.count, "case %d differs in length", i);
        REQUIRE(plan.count == 0 ||
                    !memcmp(plan.moves, again.moves, sizeof(Move) * (size_t)plan.count),
                "case %d differs", i);
        plan_free(&plan);
        plan_free(&again);
        sample_free(&sample);
    }
}

static const struct {
    const char *graph; /* NULL for a tree */
    int holes;
    int labels;
    int percent; /* of the lower bound, at most */
} CASES[] = {
    {"grid:10x10", 50, 100, 130}, {"grid:10x10", 5, 100, 270},    {"grid:10x10", 50, 3, 250},
    {NULL, 50, 100, 300},         {"grid:60x60", 3580, 100, 105},
};

TEST_EACH(boards_with_many_holes_are_finished_in_few_moves, COUNT_OF(CASES))
{
    Random random = {2};
    Graph graph = CASES[row].graph ? sample_named(CASES[row].graph) : sample_tree(&random, 100);
    Sample sample = scramble(&random, graph, CASES[row].holes, CASES[row].labels);

    Plan plan = {0};
    many_holes_plan(instance_of(&sample), &ENDLESS, &plan);
    ck_assert(plan_solves(&plan, instance_of(&sample)));
    ck_assert_int_le(100LL * plan.count,
                     CASES[row].percent * bound_by_distances(instance_of(&sample), &ENDLESS));
    plan_free(&plan);
    sample_free(&sample);
}

TEST(the_bound_stops_when_it_is_cancelled_but_not_at_a_deadline)
{
    Random random = {2};
    Sample sample = scramble(&random, sample_named("grid:20x20"), 1, 399);
    Instance instance = instance_of(&sample);
    atomic_bool cancelled = true;

    long long whole = bound_by_distances(instance, &ENDLESS);
    ck_assert_int_lt(bound_by_distances(instance, &(Effort){.cancelled = &cancelled}), whole);
    ck_assert_int_eq(bound_by_distances(instance, &(Effort){.deadline = clock_seconds()}), whole);
    sample_free(&sample);
}

TEST(pebbles_pass_at_a_fork)
{
    Graph graph = sample_named("0-1 1-2 2-3 3-4 3-5");
    Instance instance = {&graph, (int[]){1, 2, 0, 0, 0, 0}, (int[]){2, 1, 0, 0, 0, 0}};
    Plan plan = {0};
    many_holes_plan(instance, &ENDLESS, &plan);
    ck_assert(plan_solves(&plan, instance));
    plan_free(&plan);
    graph_free(&graph);
}

TEST(identical_pebbles_in_a_row_each_take_one_step)
{
    Graph graph = sample_named("0-1 1-2 2-3 3-4");
    Instance instance = {&graph, (int[]){1, 1, 1, 1, 0}, (int[]){0, 1, 1, 1, 1}};
    Plan plan = {0};
    many_holes_plan(instance, &ENDLESS, &plan);
    ck_assert(plan_solves(&plan, instance));
    ck_assert_int_eq(plan.count, 4);
    plan_free(&plan);
    graph_free(&graph);
}

TEST(a_spent_effort_makes_no_move)
{
    Random random = {3};
    Sample sample = scramble(&random, sample_named("grid:10x10"), 40, 20);
    atomic_bool cancelled = true;
    Plan plan = {0};
    many_holes_plan(instance_of(&sample), &(Effort){.cancelled = &cancelled}, &plan);
    ck_assert_int_eq(plan.count, 0);
    plan_free(&plan);
    sample_free(&sample);
}
