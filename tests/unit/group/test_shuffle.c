#include "group/shuffle.h"
#include "support/samples.h"
#include "support/space.h"
#include "unit/harness.h"

#include <math.h>

enum {
    DRAWS_PER_BOARD = 16
};

static const struct {
    const char *graph;
    int holes;
    int labels;
} kinds[] = {
    {"grid:3x2", 1, 5},
    {"grid:3x2", 1, 4},
    {"grid:3x2", 2, 4},
    {"theta0", 1, 6},
    {"theta0", 1, 3},
    {"cycle:7", 3, 4},
    {"cycle:8", 2, 2},
    {"star:6", 2, 4},
    {"path:8", 3, 5},
    {"complete:5", 1, 4},
    {"0-1 1-2 2-0 2-3 3-4 4-5 5-6 6-4", 1, 6},
    {"0-1 1-2 2-0 2-3 3-4 4-5 5-6 6-4", 3, 4},
    {"0-1 1-2 2-0 3-4 4-5 5-6 6-3", 2, 5},
};

static double chi_square(Random *random, const Graph *graph, const int *goal, const Space *space)
{
    int *counts = NEW_ARRAY(int, space->count);
    for (int draw = 0; draw < DRAWS_PER_BOARD * space->count; draw++) {
        int start[SPACE_MOST_VERTICES];
        shuffle_reachable(graph, goal, random, start);
        int index = space_find(space, start);
        REQUIRE(index != NONE, "a shuffle is out of reach");
        counts[index]++;
    }

    double sum = 0;
    for (int index = 0; index < space->count; index++) {
        REQUIRE(counts[index] > 0, "a reachable board is never drawn");
        sum += pow(counts[index] - DRAWS_PER_BOARD, 2) / DRAWS_PER_BOARD;
    }
    free(counts);
    return sum;
}

/* Allows five standard deviations, and a little for the long tail of few degrees of freedom. */
static bool try_uniform(Random *random, const Graph *graph, int holes, int labels, int limit)
{
    int *goal = sample_board(random, graph->vertex_count, holes, labels);
    Space *space = space_explore(graph, goal, limit);
    bool searched = space != NULL;
    if (searched) {
        int freedom = space->count - 1;
        double found = chi_square(random, graph, goal, space);
        REQUIRE(fabs(found - freedom) < 5 * sqrt(2.0 * freedom) + 8,
                "chi-square is %.1f, with %d degrees of freedom", found, freedom);
        space_free(space);
    }
    free(goal);
    return searched;
}

TEST_EACH(is_uniform_in_each_case, COUNT_OF(kinds))
{
    Graph graph = sample_named(kinds[row].graph);
    ck_assert(try_uniform(&(Random){7}, &graph, kinds[row].holes, kinds[row].labels, 1000));
    graph_free(&graph);
}

TEST(is_uniform_on_glued_graphs)
{
    Random random = {8};
    for (int tried = 0; tried < 15;) {
        Graph graph = sample_glued(&random, 9, 1 + tried % 2);
        tried += try_uniform(&random, &graph, 1 + tried % 3, tried % 5 ? 9 : 3, 300);
        graph_free(&graph);
    }
}

/* A seed is a promise: these boards must never change. */
static const struct {
    const char *graph;
    int holes;
    const char *board;
} pinned[] = {
    {"grid:4x4", 1, "6 8 13 4 7 12 14 11 3 10 9 15 5 1 0 2"},
    {"grid:3x3", 3, "1 6 0 5 0 2 0 3 4"},
    {"theta0", 1, "5 2 4 6 0 3 1"},
    {"cycle:8", 2, "6 1 2 0 3 0 4 5"},
    {"petersen", 1, "6 1 8 9 7 2 4 3 5 0"},
    {"0-1 1-2 2-0 2-3 3-4 4-5 5-6 6-4", 3, "0 2 1 0 0 4 3"},
};

TEST_EACH(a_seed_gives_the_same_board_everywhere, COUNT_OF(pinned))
{
    Graph graph = sample_named(pinned[row].graph);
    int *goal = sample_sorted_board(graph.vertex_count, pinned[row].holes);
    int start[SPACE_MOST_VERTICES];
    shuffle_reachable(&graph, goal, &(Random){2024}, start);

    Text text = {0};
    for (int vertex = 0; vertex < graph.vertex_count; vertex++) {
        text_format(&text, "%s%d", vertex ? " " : "", start[vertex]);
    }
    ck_assert_str_eq(text_string(&text), pinned[row].board);

    text_free(&text);
    free(goal);
    graph_free(&graph);
}
