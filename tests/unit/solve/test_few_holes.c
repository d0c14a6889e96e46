/* Short plans on boards with few holes. */
#include "graph/blocks.h"
#include "group/shuffle.h"
#include "solve/bound.h"
#include "solve/short/few_holes/ears.h"
#include "solve/short/methods.h"
#include "support/samples.h"
#include "support/space.h"
#include "unit/harness.h"

static const Effort ENDLESS = {0};

typedef struct {
    const char *graph;
    int holes;
    int labels; /* 0 for all distinct */
} Kind;

typedef struct {
    Graph graph;
    int *start;
    int *goal;
} Trial;

static Trial trial_on(Graph graph, Kind kind, Random *random)
{
    int size = graph.vertex_count;
    Trial trial = {graph, NEW_ARRAY(int, size),
                   sample_board(random, size, kind.holes, kind.labels ? kind.labels : size)};

    shuffle_reachable(&graph, trial.goal, random, trial.start);
    return trial;
}

static Trial trial_new(Kind kind)
{
    return trial_on(sample_named(kind.graph), kind, &(Random){1});
}

static Instance trial_instance(const Trial *trial)
{
    return (Instance){&trial->graph, trial->start, trial->goal};
}

static void trial_free(Trial *trial)
{
    graph_free(&trial->graph);
    free(trial->start);
    free(trial->goal);
}

/* The plan must be legal, whether or not it gets there. */
static Plan legal_plan(const Trial *trial, const Effort *effort)
{
    Plan plan = {0};
    int *board = COPY_ARRAY(int, trial->start, trial->graph.vertex_count);

    few_holes_plan(trial_instance(trial), effort, &plan);
    ck_assert_int_eq(plan_replay(&plan, &trial->graph, board), plan.count);
    free(board);
    return plan;
}

static const Kind SMALL[] = {
    {"path:2", 1, 0},   {"grid:2x2", 1, 0}, {"grid:3x3", 1, 0}, {"grid:3x3", 3, 0},
    {"grid:4x3", 2, 2}, {"theta0", 1, 0},   {"theta0", 2, 0},   {"cycle:9", 1, 2},
    {"cube", 1, 0},     {"petersen", 1, 4}, {"tree:7", 3, 0},   {"islands:3,2,3", 2, 0},
};

TEST_EACH(small_boards_are_within_two_moves_of_brute_force, COUNT_OF(SMALL))
{
    Trial trial = trial_new(SMALL[row]);
    Space *space = space_explore(&trial.graph, trial.goal, 200000);
    Random random = {2};

    for (int i = 0; i < 4; i++) {
        shuffle_reachable(&trial.graph, trial.goal, &random, trial.start);
        Plan plan = legal_plan(&trial, &ENDLESS);
        int fewest = space_distance(space, trial.start);

        ck_assert(plan_solves(&plan, trial_instance(&trial)));
        ck_assert_int_ge(plan.count, fewest);
        ck_assert_int_le(plan.count, fewest + 2);
        plan_free(&plan);
    }
    space_free(space);
    trial_free(&trial);
}

/* The odd torus loses its odd cycles on the way, and few twins leave a parity to get right. */
static const Kind LARGE[] = {
    {"grid:6x6", 1, 0},  {"grid:6x6", 3, 0}, {"grid:6x6", 1, 33},
    {"torus:7x5", 1, 0}, {"hex:6x6", 2, 0},  {"triangle:8", 1, 0},
};

TEST_EACH(peeled_boards_are_solved_in_few_moves, COUNT_OF(LARGE))
{
    Trial trial = trial_new(LARGE[row]);
    Plan plan = legal_plan(&trial, &ENDLESS);

    ck_assert(plan_solves(&plan, trial_instance(&trial)));
    ck_assert_int_le(plan.count, 5 * bound_by_distances(trial_instance(&trial), &(Effort){0}) / 2);
    plan_free(&plan);
    trial_free(&trial);
}

TEST(the_plan_is_always_the_same)
{
    Trial trial = trial_new((Kind){"grid:6x5", 2, 9});
    Plan first = legal_plan(&trial, &ENDLESS);
    Plan second = legal_plan(&trial, &ENDLESS);

    ck_assert_int_gt(first.count, 0);
    ck_assert_int_eq(first.count, second.count);
    ck_assert_mem_eq(first.moves, second.moves, (size_t)first.count * sizeof(Move));
    plan_free(&first);
    plan_free(&second);
    trial_free(&trial);
}

/* The method may give up at a cut vertex, and leave the rest to another. */
TEST(awkward_graphs_get_legal_moves_and_some_are_solved)
{
    int solved = 0;
    for (int seed = 0; seed < 8; seed++) {
        Random random = {(uint64_t)seed};
        Kind kind = {.holes = 1 + seed % 3, .labels = seed % 2 * 5};
        Trial trial = trial_on(sample_glued(&random, 30, 1), kind, &random);
        Plan plan = legal_plan(&trial, &ENDLESS);

        solved += plan.count > 0 && plan_solves(&plan, trial_instance(&trial));
        plan_free(&plan);
        trial_free(&trial);
    }
    ck_assert_int_ge(solved, 3);
}

TEST(spent_effort_stops_it)
{
    atomic_bool cancelled = true;
    Trial trial = trial_new((Kind){"grid:6x6", 1, 0});
    Plan stopped = legal_plan(&trial, &(Effort){.cancelled = &cancelled});
    Plan whole = legal_plan(&trial, &ENDLESS);

    ck_assert_int_eq(stopped.count, 0);
    ck_assert_int_gt(whole.count, 0);
    plan_free(&stopped);
    plan_free(&whole);
    trial_free(&trial);
}

static const char *const BLOCKS[] = {"grid:7x4", "torus:5x5", "petersen", "theta:3,4,5", "wheel:9"};

TEST_EACH(every_region_of_a_block_is_a_block, COUNT_OF(BLOCKS))
{
    Graph graph = sample_named(BLOCKS[row]);
    Ears ears = ears_grow(&graph, 3, &(Effort){0});

    ck_assert_int_eq(ears.order.count, graph.vertex_count);
    for (int ear = 1; ear < ears.sizes.count; ear++) {
        int size = ears.sizes.items[ear];
        EdgeList edges = {0};
        for (int pair = 0; pair < size * size; pair++) {
            if (graph_has_edge(&graph, ears.order.items[pair / size],
                               ears.order.items[pair % size])) {
                edges_add(&edges, pair / size, pair % size);
            }
        }
        Graph region = graph_build(size, &edges);
        Forest forest = forest_grow(&region, &(IntList){0});
        Blocks blocks = blocks_find(&region, &forest);

        ck_assert_int_eq(blocks.count, 1);
        ck_assert_int_eq(blocks.items[0].vertex_count, size);
        blocks_free(&blocks);
        forest_free(&forest);
        graph_free(&region);
        edges_free(&edges);
    }
    ears_free(&ears);
    graph_free(&graph);
}
