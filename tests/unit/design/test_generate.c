#include "design/generate/generate.h"
#include "design/generate/walk.h"
#include "format/read/load.h"
#include "graph/blocks.h"
#include "graph/family/family.h"
#include "solve/distance_layers.h"
#include "support/samples.h"
#include "support/space.h"
#include "unit/harness.h"

#include <limits.h>
#include <math.h>

enum {
    MOST_BOARDS = 200000
};

static const Effort ENDLESS = {0};

static Puzzle *load(const char *source, int holes)
{
    Error error;
    Puzzle *puzzle = load_puzzle(source, &(LoadOptions){.holes = holes}, &error);
    REQUIRE(puzzle, "%s", error.message);
    return puzzle;
}

static Puzzle *next(Dealer *dealer)
{
    Puzzle *level;
    Error error;
    REQUIRE(dealer_next(dealer, &ENDLESS, &level, &error) == DEAL_DONE, "%s", error.message);
    return level;
}

/* The number of different ways to lay out the board's labels and holes. */
static int arrangements(const int *board, int count)
{
    int met[SPACE_LARGEST_LABEL + 1] = {0};
    int ways = 1;
    for (int i = 0; i < count; i++) {
        ways = ways * (i + 1) / ++met[board[i]];
    }
    return ways;
}

static void compare_layers(const Graph *graph, const int *goal, const Space *space)
{
    int board[SPACE_MOST_VERTICES];
    DistanceLayers *layers = distance_layers_new(graph, goal, &(Rules){0});
    REQUIRE(distance_layers_may_fit(layers, space->count), "refused, though it fits");
    distance_layers_extend(layers, INT_MAX, space->count - 1, &ENDLESS);
    REQUIRE(!distance_layers_is_whole(layers), "past its limit");
    distance_layers_extend(layers, INT_MAX, space->count, &ENDLESS);
    REQUIRE(distance_layers_is_whole(layers) && distance_layers_count(layers) == space->count,
            "a wrong count");

    for (int distance = 0; distance <= distance_layers_farthest(layers); distance++) {
        Layer layer = distance_layers_layer(layers, distance);
        REQUIRE(layer.count > 0, "an empty layer");
        for (int i = layer.first; i < layer.first + layer.count; i++) {
            distance_layers_board(layers, i, board);
            REQUIRE(space_distance(space, board) == distance, "a wrong layer");
            REQUIRE(distance_layers_find(layers, board) == i, "a wrong number");
            REQUIRE(distance_layers_distance(layers, i) == distance, "a wrong distance");
        }
    }
    distance_layers_free(layers);
}

static void compare_unreachable(const Graph *graph, const int *goal, const Space *space,
                                Random *random)
{
    int board[SPACE_MOST_VERTICES];
    bool exists = space->count < arrangements(goal, graph->vertex_count);
    DealOutcome outcome = generate_unreachable(graph, goal, random, &ENDLESS, board);
    REQUIRE(outcome == (exists ? DEAL_DONE : DEAL_IMPOSSIBLE), "a wrong outcome");
    REQUIRE(!exists || space_find(space, board) == NONE, "it is reachable");
}

TEST(listing_and_refusals_match_brute_force)
{
    static const char *const SPECIAL[] = {"theta0", "cycle:5", "cycle:4", "grid:3x2"};
    Random random = {1};
    for (int i = 0; i < 1200; i++) {
        bool is_special = i % 3 == 0;
        Graph graph = is_special ? sample_named(SPECIAL[i / 3 % COUNT_OF(SPECIAL)])
                                 : sample_glued(&random, 3 + i % 5, 1 + i % 2);
        int count = graph.vertex_count;
        int holes = is_special ? 1 : random_below(&random, count + 1);
        int *goal = sample_board(&random, count, holes, 1);
        for (int vertex = 0, labels = 1 + random_below(&random, 9); vertex < count; vertex++) {
            goal[vertex] *= 1 + random_below(&random, labels);
        }

        Space *space = space_explore(&graph, goal, MOST_BOARDS);
        if (space->count > 1) {
            compare_layers(&graph, goal, space);
        }
        compare_unreachable(&graph, goal, space, &random);
        space_free(space);
        free(goal);
        graph_free(&graph);
    }
}

static const struct {
    const char *family;
    int holes;
    int farthest;
} HARDEST[] = {{"grid:2x2", 1, 6}, {"grid:3x2", 1, 21}, {"grid:4x2", 1, 36}, {"grid:3x3", 1, 31},
               {"cycle:6", 1, 15}, {"theta0", 1, 29},   {"theta0", 2, 19},   {"cube", 1, 19}};

TEST_EACH(the_hardest_starts_are_the_known_ones, COUNT_OF(HARDEST))
{
    Puzzle *puzzle = load(HARDEST[row].family, HARDEST[row].holes);
    Space *space = space_explore(&puzzle->graph, puzzle->goal, MOST_BOARDS);
    Dealer *dealer = dealer_new(puzzle, (DealRequest){.kind = DEAL_HARDEST}, 1);
    Puzzle *level = next(dealer);

    ck_assert_int_eq(level->par, HARDEST[row].farthest);
    ck_assert_int_eq(space_distance(space, level->start), level->par);
    puzzle_free(level);
    dealer_free(dealer);
    space_free(space);
    puzzle_free(puzzle);
}

static const struct {
    const char *family;
    DealRequest request;
    int boards;
} FAIR[] = {{"grid:2x2", {.kind = DEAL_SHUFFLE}, 11},
            {"grid:2x2", {.kind = DEAL_UNREACHABLE}, 12},
            {"star:4", {.kind = DEAL_UNREACHABLE}, 20},
            {"grid:3x3", {.kind = DEAL_MOVES, .moves = 4}, 16}};

/* Counts the board, and returns how often it has now come. */
static int tally(Dealer *dealer, Names *boards, int *counts)
{
    Puzzle *level = next(dealer);
    Text name = {0};
    for (int vertex = 0; vertex < level->graph.vertex_count; vertex++) {
        text_add_int(&name, level->start[vertex]);
    }
    int count = ++counts[names_add(boards, text_string(&name))];
    text_free(&name);
    puzzle_free(level);
    return count;
}

TEST_EACH(dealing_is_uniform_and_repeats_only_when_it_must, COUNT_OF(FAIR))
{
    const int each = 300;
    int total = FAIR[row].boards;
    int counts[32] = {0};
    Names boards = {0};
    Puzzle *puzzle = load(FAIR[row].family, 1);

    Dealer *dealer = dealer_new(puzzle, FAIR[row].request, 1);
    for (int i = 0; i < 2 * total; i++) {
        ck_assert_int_eq(tally(dealer, &boards, counts), 1 + i / total);
    }
    dealer_free(dealer);

    for (int seed = 0; seed < each * total; seed++) {
        dealer = dealer_new(puzzle, FAIR[row].request, (uint64_t)seed);
        tally(dealer, &boards, counts);
        dealer_free(dealer);
    }
    ck_assert_int_eq(names_count(&boards), total);
    for (int i = 0; i < total; i++) {
        ck_assert_double_lt(fabs((double)counts[i] - each), 4 * sqrt(each));
    }
    names_free(&boards);
    puzzle_free(puzzle);
}

/* One hole is for strolls, and more for climbs. */
TEST_EACH(walks_end_at_the_exact_distance, 3)
{
    Random random = {(uint64_t)row};
    Graph graph = sample_named("grid:4x2");
    int *goal = sample_board(&random, graph.vertex_count, row == 0 ? 1 : 3, row == 2 ? 3 : 8);
    Space *space = space_explore(&graph, goal, MOST_BOARDS);
    Optimiser *optimiser = optimiser_new((OptimalOptions){.threads = 1});
    int board[SPACE_MOST_VERTICES];

    for (int moves = 1; moves <= space->states[space->count - 1].distance * 3 / 4; moves++) {
        WalkOrder order = {&graph, goal, moves, &random, optimiser, &ENDLESS};
        ck_assert(generate_by_walking(order, board));
        ck_assert_int_eq(space_distance(space, board), moves);
    }
    optimiser_free(optimiser);
    space_free(space);
    free(goal);
    graph_free(&graph);
}

TEST(random_graphs_are_of_their_kind)
{
    static const char *const KINDS[] = {"tree", "web", "islands"};
    for (int seed = 0; seed < 450; seed++) {
        int kind = seed % 3;
        int count = (kind == 2 ? 8 : 4) + seed / 3 % 25;
        char *spec = text_new("random-%s:%d", KINDS[kind], count);
        FamilyGraph built;
        Error error;
        REQUIRE(family_build_seeded(spec, (uint64_t)seed, &built, &error), "%s", error.message);

        Forest forest = forest_grow(&built.graph, &(IntList){0});
        Blocks blocks = blocks_find(&built.graph, &forest);
        bool is_kind[] = {blocks.island_count == 0, blocks.count == 1, blocks.island_count >= 2};
        REQUIRE(built.graph.vertex_count == count && forest.component_count == 1 && is_kind[kind],
                "%s with seed %d", spec, seed);

        blocks_free(&blocks);
        forest_free(&forest);
        graph_free(&built.graph);
        free(built.shape.points);
        free(built.spec);
        free(spec);
    }
}
