#include "format/lint.h"
#include "format/read/load.h"
#include "graph/crowding.h"
#include "group/count_reachable.h"
#include "support/samples.h"
#include "support/space.h"
#include "ui/fit.h"
#include "unit/harness.h"

#include <math.h>

enum {
    MOST_BOARDS = 3000
};

static Lint lint_of(const char *source)
{
    LintOptions options = {.optimiser = optimiser_new((OptimalOptions){.threads = 1}),
                           .seconds = INFINITY,
                           .fits = fit_standard_window};
    Lint lint = lint_source(source, &options);
    optimiser_free(options.optimiser);
    return lint;
}

/* The goal plays no part in the count, so it is any board with the same pebbles. */
static bool compare_count(Random *random, const Graph *graph, int holes, int labels)
{
    int *start = sample_board(random, graph->vertex_count, holes, labels);
    int *goal = sample_board(random, graph->vertex_count, holes, labels);
    Space *space = space_explore(graph, start, MOST_BOARDS);
    bool is_small = space != NULL;

    if (is_small) {
        Analysis *analysis = analysis_new((Instance){graph, start, goal});
        char *count = count_reachable(analysis);
        REQUIRE(strtol(count, NULL, 10) == space->count, "%s boards, not %d", count, space->count);
        REQUIRE(fabs(count_reachable_log10(analysis) - log10(space->count)) < 1e-9,
                "the logarithm is off");
        free(count);
        analysis_free(analysis);
        space_free(space);
    }
    free(start);
    free(goal);
    return is_small;
}

TEST(boards_match_brute_force_on_glued_graphs)
{
    Random random = {1};
    int compared = 0;

    for (int i = 0; i < 1000; i++) {
        int count = 4 + random_below(&random, 8);
        Graph graph = sample_glued(&random, count, 1 + i % 3);
        compared += compare_count(&random, &graph, random_below(&random, 4),
                                  1 + random_below(&random, count));
        graph_free(&graph);
    }
    ck_assert_int_gt(compared, 500);
}

static const char *const SPECIAL[] = {"theta0", "cycle:7", "cycle:9", "grid:3x2"};

TEST_EACH(boards_match_brute_force_with_twins_in_each_group, COUNT_OF(SPECIAL))
{
    Random random = {2};
    Graph graph = sample_named(SPECIAL[row]);
    for (int i = 0; i < 120; i++) {
        REQUIRE(compare_count(&random, &graph, 1, 1 + i % 6), "too many boards");
    }
    graph_free(&graph);
}

TEST(a_huge_count_is_only_estimated)
{
    Graph graph = sample_named("grid:30x30");
    int *board = sample_sorted_board(graph.vertex_count, 1);
    Analysis *analysis = analysis_new((Instance){&graph, board, board});

    ck_assert_ptr_null(count_reachable(analysis));
    ck_assert_double_eq_tol(count_reachable_log10(analysis), 2269.53, 0.01); /* 900! / 2 */
    analysis_free(analysis);
    free(board);
    graph_free(&graph);
}

/* Counts the vertices that no reachable board leaves empty. */
static int count_never_empty(const Space *space)
{
    int board[SPACE_MOST_VERTICES];
    bool emptied[SPACE_MOST_VERTICES] = {0};
    int count = space->vertex_count;

    for (int i = 0; i < space->count; i++) {
        space_board(space, i, board);
        for (int vertex = 0; vertex < space->vertex_count; vertex++) {
            count -= board[vertex] == HOLE && !emptied[vertex];
            emptied[vertex] |= board[vertex] == HOLE;
        }
    }
    return count;
}

static long count_called_stuck(const Lint *lint)
{
    for (int i = 0; i < lint->remark_count; i++) {
        if (lint->remarks[i].code == LINT_STUCK_PEBBLES) {
            return strtol(lint->remarks[i].text, NULL, 10);
        }
    }
    return 0;
}

TEST(stuck_pebbles_match_brute_force)
{
    const int vertices = 6;
    Random random = {3};
    int with_stuck = 0;

    for (int i = 0; i < 60; i++) {
        Graph graph = sample_glued(&random, vertices, 1 + i % 3);
        int *board = sample_board(&random, vertices, random_below(&random, 3), vertices);
        Space *space = space_explore(&graph, board, MOST_BOARDS);
        Text file = {0};
        sample_describe(&graph, board, board, &file);
        Lint lint = lint_of(text_string(&file));

        ck_assert_int_eq(count_called_stuck(&lint), count_never_empty(space));
        with_stuck += count_called_stuck(&lint) > 0;
        lint_free(&lint);
        text_free(&file);
        space_free(space);
        free(board);
        graph_free(&graph);
    }
    ck_assert(with_stuck > 10 && with_stuck < 50);
}

TEST(crowding_matches_a_look_at_every_pair)
{
    Random random = {4};
    Point points[12] = {{0, 0}, {1025, 1025}}; /* so the limit is 20.5 */
    int crowded = 0;

    for (int round = 0; round < 500; round++) {
        bool expected = false;
        for (int i = 2; i < COUNT_OF(points); i++) {
            points[i] = (Point){random_below(&random, 300), random_below(&random, 300)};
            for (int j = 0; j < i; j++) {
                expected |=
                    fmax(fabs(points[i].x - points[j].x), fabs(points[i].y - points[j].y)) < 21;
            }
        }
        REQUIRE((crowding_find(points, COUNT_OF(points)).from != NONE) == expected, "round %d",
                round);
        crowded += expected;
    }
    ck_assert(crowded > 100 && crowded < 400);
}

TEST(difficulty_rises_through_the_shipped_levels)
{
    static const char *const order[] = {"first-steps", "shunting", "eight", "8 6 7/2 5 4/3 0 1"};
    int last = 0;

    for (int i = 0; i < COUNT_OF(order); i++) {
        Lint lint = lint_of(order[i]);
        ck_assert_int_gt(lint.difficulty.points, last);
        last = lint.difficulty.points;
        lint_free(&lint);
    }
}

TEST(a_long_way_round_a_ring_is_still_gentle)
{
    Lint lint = lint_of("carousel");
    ck_assert_str_eq(difficulty_of(puzzle_position(lint.puzzle), 1000).name, "gentle");
    ck_assert_int_eq(difficulty_of(puzzle_position(lint.puzzle), 0).points, 0);
    lint_free(&lint);
}

/* The tallest tray that fits alone has no room once a description takes rows from it. */
TEST(the_description_counts_against_the_window)
{
    Error error;
    Puzzle *tallest = NULL;

    for (int rows = 10; rows <= 24; rows++) {
        char *family = text_new("grid:2x%d", rows);
        Puzzle *puzzle = load_puzzle(family, &(LoadOptions){.holes = NONE}, &error);
        bool fits = fit_standard_window(puzzle);
        puzzle_free(fits ? tallest : puzzle);
        tallest = fits ? puzzle : tallest;
        free(family);
    }
    ck_assert(tallest && tallest->shape.rows < 24);
    tallest->description = alloc_string("One line.");
    ck_assert(!fit_standard_window(tallest));
    puzzle_free(tallest);
}
