/* Partial goals under plain sliding, against a list of every board that can be reached. */
#include "unit/harness.h"

#include "solve/partial/partial.h"
#include "support/census.h"
#include "support/samples.h"
#include "support/space.h"

static const Effort NO_LIMIT = {0};

static bool board_meets(const int *board, const int *wanted, int count)
{
    bool meets = true;
    for (int vertex = 0; vertex < count; vertex++) {
        meets &= wanted[vertex] == HOLE || wanted[vertex] == board[vertex];
    }
    return meets;
}

static bool space_meets(const Space *space, const int *wanted)
{
    uint64_t mask = 0;
    uint64_t packed = 0;
    for (int vertex = 0; vertex < space->vertex_count; vertex++) {
        mask |= (uint64_t)(wanted[vertex] == HOLE ? 0 : SPACE_LARGEST_LABEL) << 4 * vertex;
        packed |= (uint64_t)wanted[vertex] << 4 * vertex;
    }
    int index = 0;
    while (index < space->count && (space->states[index].board & mask) != packed) {
        index++;
    }
    return index < space->count;
}

static const char *describe(Instance instance)
{
    static Text text;
    sample_describe(instance.graph, instance.start, instance.goal, &text);
    return text.chars;
}

/* Returns its length. */
static int check_plan(Instance instance)
{
    int count = instance.graph->vertex_count;
    int *board = COPY_ARRAY(int, instance.start, count);
    Solution solution = partial_solve(instance, &NO_LIMIT);
    int length = solution.plan.count;

    REQUIRE(solution.has_plan && solution.lower_bound <= length, "%s", describe(instance));
    for (int i = 0; i < length; i++) {
        Move move = solution.plan.moves[i];
        REQUIRE(graph_has_edge(instance.graph, move.from, move.to) && board[move.from] != HOLE &&
                    board[move.to] == HOLE,
                "%s", describe(instance));
        swap_ints(&board[move.from], &board[move.to]);
    }
    REQUIRE(board_meets(board, instance.goal, count), "%s", describe(instance));
    plan_free(&solution.plan);
    free(board);
    return length;
}

/* The blamed places cannot all be filled, and without any one of them the rest can. */
static void check_blame(const Space *space, Instance instance, const Obstacle *obstacle)
{
    bool may_be_spare = obstacle->kind == OBSTACLE_COMPONENT;
    for (int left_out = NONE; left_out < (may_be_spare ? 0 : obstacle->count); left_out++) {
        int wanted[SPACE_MOST_VERTICES] = {0};
        for (int i = 0; i < obstacle->count; i++) {
            wanted[obstacle->places[i]] = i == left_out ? HOLE : instance.goal[obstacle->places[i]];
        }
        REQUIRE(space_meets(space, wanted) == (left_out != NONE), "%s", describe(instance));
    }
}

static ObstacleKind check(const Space *space, Instance instance, bool with_plan)
{
    int origin[SPACE_MOST_VERTICES];
    int board[SPACE_MOST_VERTICES];
    int count = instance.graph->vertex_count;
    ObstacleKind kind = partial_complete(instance, PARTIAL_USUAL_WORK, &NO_LIMIT, origin);
    REQUIRE(kind != OBSTACLE_UNKNOWN &&
                (kind == OBSTACLE_NONE) == space_meets(space, instance.goal),
            "%d: %s", kind, describe(instance));

    if (kind != OBSTACLE_NONE) {
        Obstacle obstacle = partial_obstacle(instance, PARTIAL_USUAL_WORK, &NO_LIMIT);
        if (obstacle.count <= OBSTACLE_MOST_LISTED) {
            check_blame(space, instance, &obstacle);
        }
        return obstacle.kind;
    }
    for (int vertex = 0; vertex < count; vertex++) {
        board[vertex] = origin[vertex] == NONE ? HOLE : instance.start[origin[vertex]];
    }
    REQUIRE(board_meets(board, instance.goal, count) && space_find(space, board) != NONE, "%s",
            describe(instance));
    if (with_plan) {
        check_plan(instance);
    }
    return kind;
}

/* Goals are parts of any board, or of one that is a swap away from a reachable one. */
static void check_goals(Random *random, const Graph *graph, int holes, int goals, int *seen)
{
    int count = graph->vertex_count;
    int labels = random_below(random, 2) ? count : 1 + random_below(random, 4);
    int *start = sample_board(random, count, holes, min_int(labels, SPACE_LARGEST_LABEL));
    Space *space = space_explore(graph, start, 6000);

    for (int i = 0; space && i < goals; i++) {
        int wanted[SPACE_MOST_VERTICES];
        space_board(space, random_below(random, space->count), wanted);
        if (i % 2 == 0) {
            swap_ints(&wanted[random_below(random, count)], &wanted[random_below(random, count)]);
        } else {
            random_shuffle(random, wanted, count);
        }
        for (int opened = random_below(random, 2 * count); opened > 0; opened--) {
            wanted[random_below(random, count)] = HOLE;
        }
        seen[check(space, (Instance){graph, start, wanted},
                   i == 0 && random_below(random, 8) == 0)]++;
    }
    if (space) {
        space_free(space);
    }
    free(start);
}

TEST(every_small_graph_agrees_with_brute_force)
{
    Random random = {1};
    int seen[OBSTACLE_PARITY + 1] = {0};
    for (int count = 2; count <= 7; count++) {
        IntList codes = census_codes(count);
        for (int i = 0; i < codes.count; i++) {
            Graph graph = census_graph(count, codes.items[i]);
            for (int holes = 0; holes < count; holes++) {
                check_goals(&random, &graph, holes, sample_size(6), seen);
            }
            graph_free(&graph);
        }
        list_free(&codes);
    }
    ck_assert(seen[OBSTACLE_NONE] > 0 && seen[OBSTACLE_NO_HOLE] > 0 && seen[OBSTACLE_BLOCK] > 0);
}

TEST(random_trees_and_glued_graphs_agree_with_brute_force)
{
    Random random = {2};
    int seen[OBSTACLE_PARITY + 1] = {0};
    for (int i = 0; i < sample_size(1500); i++) {
        int count = 6 + random_below(&random, 10);
        Graph graph =
            i % 3 == 0 ? sample_tree(&random, count) : sample_glued(&random, count, i % 3);
        check_goals(&random, &graph, 1 + random_below(&random, 5), 20, seen);
        graph_free(&graph);
    }
    ck_assert(seen[OBSTACLE_COMPONENT] > 0 && seen[OBSTACLE_CORRIDOR] > 0 &&
              seen[OBSTACLE_TOGETHER] > 0);
}

static const struct {
    const char *graph;
    int most_holes;
    ObstacleKind kind;
} ORDERED[] = {
    {"cycle:9", 6, OBSTACLE_RING},
    {"0-1 1-2 2-3 3-4 4-0 4-5 5-6 6-7 7-8 8-4 2-9", 1, OBSTACLE_RING},
    {"theta0", 1, OBSTACLE_THETA0},
    {"0-1 1-2 2-3 3-4 4-5 5-0 0-6 6-3 1-7 4-8", 1, OBSTACLE_THETA0},
    {"grid:3x2", 1, OBSTACLE_PARITY},
    {"0-1 1-2 3-4 4-5 0-3 1-4 2-5 5-6 0-7", 1, OBSTACLE_PARITY},
    {"path:12", 6, OBSTACLE_TOGETHER},
};

TEST_EACH(graphs_that_keep_an_order_agree_with_brute_force, COUNT_OF(ORDERED))
{
    Random random = {3};
    int seen[OBSTACLE_PARITY + 1] = {0};
    Graph graph = sample_named(ORDERED[row].graph);
    for (int i = 0; i < sample_size(90); i++) {
        check_goals(&random, &graph, 1 + i % ORDERED[row].most_holes, 30, seen);
    }
    ck_assert_int_gt(seen[ORDERED[row].kind], 0);
    graph_free(&graph);
}

static const char *const LARGE[] = {"path:20000", "cycle:20000", "star:20000", "grid:150x150"};

TEST_EACH(one_pebble_is_decided_at_any_size_with_no_work_to_spare, COUNT_OF(LARGE))
{
    Random random = {4};
    Graph graph = sample_named(LARGE[row]);
    int count = graph.vertex_count;
    for (int i = 0; i < 6; i++) {
        int holes = i % 3 == 2 ? count / 2 : 1 + i % 3;
        int *start = sample_board(&random, count, holes, i < 3 ? 2 : count);
        int *wanted = NEW_ARRAY(int, count);
        wanted[i % 2 * random_below(&random, count)] = 1;
        ck_assert_int_ne(partial_complete((Instance){&graph, start, wanted}, 0, &NO_LIMIT, NULL),
                         OBSTACLE_UNKNOWN);
        free(start);
        free(wanted);
    }
    graph_free(&graph);
}

/* The farthest pebble needs 58 steps, and the hole two more moves before each of them. */
TEST(a_plan_spends_no_moves_on_sorting_pebbles_that_do_not_matter)
{
    Graph graph = sample_named("grid:30x30");
    int *start = sample_sorted_board(graph.vertex_count, 1);
    int *wanted = NEW_ARRAY(int, graph.vertex_count);
    wanted[graph.vertex_count - 1] = start[0];
    ck_assert_int_le(check_plan((Instance){&graph, start, wanted}), 4 * 58);
    free(start);
    free(wanted);
    graph_free(&graph);
}
