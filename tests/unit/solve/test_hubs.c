#include "group/shuffle.h"
#include "solve/bound.h"
#include "solve/short/methods.h"
#include "solve/solve.h"
#include "support/samples.h"
#include "unit/harness.h"

static const Effort ENDLESS = {0};

/* The caller frees both boards. */
static Instance scramble(Random *random, const Graph *graph, int holes, int labels)
{
    int *goal = sample_board(random, graph->vertex_count, holes, labels);
    int *start = NEW_ARRAY(int, graph->vertex_count);
    shuffle_reachable(graph, goal, random, start);
    return (Instance){graph, start, goal};
}

static void free_boards(Instance instance)
{
    free((void *)instance.start);
    free((void *)instance.goal);
}

/* A row of hubs, with every other vertex joined to one of them, and some edges at random. */
static Graph random_hubs(Random *random, int size)
{
    int hubs = 1 + random_below(random, 3);
    EdgeList edges = {0};
    for (int vertex = 1; vertex < size; vertex++) {
        edges_add(&edges, vertex, vertex < hubs ? vertex - 1 : random_below(random, hubs));
    }
    for (int more = random_below(random, 3) * random_below(random, size); more > 0; more--) {
        edges_add(&edges, random_below(random, size), random_below(random, size));
    }
    Graph graph = graph_build(size, &edges);
    edges_free(&edges);
    return graph;
}

TEST(moves_are_legal_and_the_construction_can_finish)
{
    Random random = {1};
    int used = 0;
    for (int i = 0; i < 300; i++) {
        int size = 20 + random_below(&random, 40);
        Graph graph = random_hubs(&random, size);
        int holes = 1 + random_below(&random, i % 4 ? 4 : size - 1);
        Instance instance = scramble(&random, &graph, holes, i % 2 ? size : 3);
        int *board = COPY_ARRAY(int, instance.start, size);
        Instance rest = {&graph, board, instance.goal};

        Plan plan = {0};
        Plan ending = {0};
        hubs_plan(instance, &ENDLESS, &plan);
        REQUIRE(plan_replay(&plan, &graph, board) == plan.count, "case %d is illegal", i);
        construct_plan(rest, &ENDLESS, &ending);
        REQUIRE(plan_solves(&ending, rest), "case %d is not finished", i);
        used += plan.count > 0;

        plan_free(&plan);
        plan_free(&ending);
        free(board);
        free_boards(instance);
        graph_free(&graph);
    }
    ck_assert_int_ge(used, 150);
}

TEST(the_bound_is_the_sum_of_distances_beside_hubs)
{
    Random random = {2};
    for (int i = 0; i < 100; i++) {
        int size = 20 + random_below(&random, 60);
        Graph graph = random_hubs(&random, size);
        Instance instance = scramble(&random, &graph, 3, i % 2 ? size : size / 2);

        long long sum = 0;
        for (int place = 0; place < size; place++) {
            int *distance = distances_from(&graph, place);
            int least = size;
            for (int home = 0; home < size; home++) {
                if (instance.goal[home] == instance.start[place]) {
                    least = min_int(least, distance[home]);
                }
            }
            sum += instance.start[place] == HOLE ? 0 : least;
            free(distance);
        }
        REQUIRE(bound_by_distances(instance, &ENDLESS) == sum, "case %d", i);
        free_boards(instance);
        graph_free(&graph);
    }
}

static const struct {
    const char *graph;
    int holes;
    int percent; /* of the lower bound, at most */
} CASES[] = {
    {"star:1000", 3, 103},        {"star:1000", 2, 103},       {"star:1000", 500, 103},
    {"wheel:1000", 3, 103},       {"bipartite:2,998", 1, 105}, {"bipartite:2,998", 3, 105},
    {"bipartite:10,290", 1, 120}, {"complete:100", 1, 110},    {"path:2000", 3, 100},
    {"tree:2000", 1, 100},
};

TEST_EACH(plans_are_near_the_lower_bound, COUNT_OF(CASES))
{
    Random random = {3};
    Graph graph = sample_named(CASES[row].graph);
    Instance instance = scramble(&random, &graph, CASES[row].holes, graph.vertex_count);

    Solution solution = solve_short(instance, &ENDLESS);
    ck_assert(plan_solves(&solution.plan, instance));
    ck_assert_int_le(100LL * solution.plan.count, CASES[row].percent * solution.lower_bound);
    plan_free(&solution.plan);
    free_boards(instance);
    graph_free(&graph);
}
