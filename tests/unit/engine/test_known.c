/* Known values, which test the oracle as well as the engine, and boards too large to search. */
#include "engine/zone.h"
#include "group/group.h"
#include "group/shuffle.h"
#include "support/samples.h"
#include "support/space.h"
#include "unit/harness.h"

#include <string.h>

#define DUMBBELL "0-1 1-2 2-0 2-3 3-4 4-5 5-6 6-4"

/* K4, a pentagon, θ0 and a bridge, which share vertex 14. */
#define FOUR_BLOCKS                                                                                \
    "14-0 14-1 14-2 0-1 0-2 1-2 14-3 3-4 4-5 5-6 6-14 "                                            \
    "14-7 7-8 8-9 9-10 10-11 11-14 14-12 12-9 14-13"

enum {
    QUICK_SEARCH = 200000 /* boards; `make check-8` searches the larger puzzles too */
};

static const struct {
    const char *graph;
    int holes;
    const char *class_sizes;
    const char *group;
    const char *order;
    const char *orbits;
    int boards; /* these two are 0 where they are not searched for */
    int farthest;
} known[] = {
    {"grid:2x2", 1, "3", "C3", "3", "2", 12, 6},
    {"grid:3x2", 1, "5", "A5", "60", "2", 360, 21},
    {"grid:4x2", 1, "7", "A7", "2520", "2", 20160, 36},
    {"grid:3x3", 1, "8", "A8", "20160", "2", 181440, 31},
    {"grid:4x4", 1, "15", "A15", "653837184000", "2", 0, 0},
    {"cycle:6", 1, "5", "C5", "5", "24", 30, 15},
    {"theta0", 1, "6", "PGL(2,5)", "120", "6", 840, 29},
    {"theta0", 2, "5", "S5", "120", "1", 2520, 19},
    {"petersen", 1, "9", "S9", "362880", "1", 3628800, 27},
    {"cube", 1, "7", "A7", "2520", "2", 20160, 19},
    {"path:4", 1, "1 1 1", "trivial", "1", "6", 4, 3},
    {DUMBBELL, 1, "2 2 1 1", NULL, "4", "180", 28, 0},
    {DUMBBELL, 2, "2 2 1", NULL, "4", "30", 84, 0},
    {DUMBBELL, 3, "2 2", NULL, "4", "6", 140, 0},
    {DUMBBELL, 4, "3", "S3", "6", "1", 210, 0},
    {FOUR_BLOCKS, 1, "6 4 3 1", "S3 × C4 × PGL(2,5)", "2880", "30270240", 43200, 0},
};

/* Frees `actual`. */
static void assert_spells(char *actual, const char *expected)
{
    ck_assert_pstr_eq(actual, expected);
    free(actual);
}

static char *class_sizes(const Analysis *analysis)
{
    IntList sizes = {0};
    for (int index = 0; index < analysis->class_count; index++) {
        list_add(&sizes, analysis->classes[index].size);
    }
    list_sort(&sizes);

    Text text = {0};
    for (int i = sizes.count - 1; i >= 0; i--) {
        text_format(&text, "%d%s", sizes.items[i], i > 0 ? " " : "");
    }
    list_free(&sizes);
    return text_take(&text);
}

TEST_EACH(groups, COUNT_OF(known))
{
    Graph graph = sample_named(known[row].graph);
    int *goal = sample_sorted_board(graph.vertex_count, known[row].holes);
    Analysis *analysis = analysis_new((Instance){&graph, goal, goal});

    ck_assert(analysis_reachable(analysis));
    assert_spells(class_sizes(analysis), known[row].class_sizes);
    assert_spells(group_order(analysis), known[row].order);
    assert_spells(group_orbits(analysis), known[row].orbits);
    if (known[row].group) {
        Text name = {0};
        group_name(analysis, &name);
        assert_spells(text_take(&name), known[row].group);
    }

    if (known[row].boards && (known[row].boards <= QUICK_SEARCH || getenv("FULL_CENSUS"))) {
        Space *space = space_explore(&graph, goal, known[row].boards);
        REQUIRE(space && space->count == known[row].boards, "wrong number of boards");
        int farthest = space->states[space->count - 1].distance;
        ck_assert(!known[row].farthest || farthest == known[row].farthest);
        space_free(space);
    }
    analysis_free(analysis);
    free(goal);
    graph_free(&graph);
}

static const struct {
    const char *graph;
    int holes;
    Case decided_by;
} cases[] = {
    {"grid:3x3", 9, CASE_NO_PEBBLE},
    {"grid:3x3", 0, CASE_NO_HOLE},
    {"cycle:6", 1, CASE_CYCLE},
    {"cycle:6", 3, CASE_CYCLE},
    {"theta0", 1, CASE_THETA0},
    {"petersen", 1, CASE_WILSON},
    {FOUR_BLOCKS, 1, CASE_ONE_HOLE_BLOCKS},
    {"theta0", 2, CASE_TWO_EDGE_CONNECTED},
    {"0-1 1-2 2-0 2-3 3-4 4-2", 2, CASE_TWO_EDGE_CONNECTED},
    {DUMBBELL, 4, CASE_FEW_PEBBLES},
    {DUMBBELL, 3, CASE_CONTRACTED_TREE},
    {"star:6", 2, CASE_TREE},
};

TEST_EACH(each_case_is_named, COUNT_OF(cases))
{
    Graph graph = sample_named(cases[row].graph);
    int *goal = sample_sorted_board(graph.vertex_count, cases[row].holes);
    Analysis *analysis = analysis_new((Instance){&graph, goal, goal});
    ck_assert_int_eq(analysis_case(analysis), cases[row].decided_by);

    analysis_free(analysis);
    free(goal);
    graph_free(&graph);
}

/* 449! has 998 digits, and 450! has 1001. */
TEST_EACH(orders_are_spelled_out_up_to_a_thousand_digits, 2)
{
    Graph graph = sample_named(row ? "wheel:451" : "wheel:450");
    int *goal = sample_sorted_board(graph.vertex_count, 1);
    Analysis *analysis = analysis_new((Instance){&graph, goal, goal});

    char *order = group_order(analysis);
    ck_assert_int_eq(order ? strlen(order) : 0, row ? 0 : 998);
    ck_assert_int_eq((int)group_order_log10(analysis) + 1, row ? 1001 : 998);
    assert_spells(group_orbits(analysis), "1");

    free(order);
    analysis_free(analysis);
    free(goal);
    graph_free(&graph);
}

TEST(loyds_swap_is_odd)
{
    Graph graph = sample_named("grid:4x4");
    const int start[] = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 15, 14, HOLE};
    int *goal = sample_sorted_board(16, 1);
    Analysis *analysis = analysis_new((Instance){&graph, start, goal});

    ck_assert_int_eq(analysis->fault.kind, FAULT_PARITY);
    ck_assert_int_eq(analysis->fault.swaps, 1);
    ck_assert_int_eq(analysis_case(analysis), CASE_WILSON);
    ck_assert(!class_is_swappable(&analysis->classes[0]));

    analysis_free(analysis);
    free(goal);
    graph_free(&graph);
}

TEST(a_path_of_three_million_vertices)
{
    const int count = 3000000;
    const int holes = 1000;
    EdgeList edges = {0};
    for (int vertex = 1; vertex < count; vertex++) {
        edges_add(&edges, vertex - 1, vertex);
    }
    Graph graph = graph_build(count, &edges);
    edges_free(&edges);

    int *goal = sample_sorted_board(count, holes);
    int *start = NEW_ARRAY(int, count);
    memcpy(start + holes, goal, (size_t)(count - holes) * sizeof *goal);
    swap_ints(&start[count / 2], &start[count / 2 + 1]);

    /* All pebbles have slid to the far end, but only the two that were exchanged are at fault. */
    Analysis *analysis = analysis_new((Instance){&graph, start, goal});
    ck_assert_int_eq(analysis->fault.kind, FAULT_CORRIDOR);
    ck_assert_int_eq(analysis->fault.pebbles.count, 2);
    ck_assert_int_eq(analysis->fault.pebbles.items[0], count / 2);
    ck_assert_int_eq(analysis->class_count, count - holes);

    IntList zone = zone_of_class(analysis, analysis->fault.class_index);
    ck_assert_int_eq(zone.count, holes + 1);

    list_free(&zone);
    analysis_free(analysis);
    free(start);
    free(goal);
    graph_free(&graph);
}

static char *order_at(const Graph *graph, const int *start, const int *goal)
{
    Analysis *analysis = analysis_new((Instance){graph, start, goal});
    REQUIRE(analysis_reachable(analysis), "a board that moves led to is called unreachable");
    char *order = group_order(analysis);
    analysis_free(analysis);
    return order;
}

TEST(moves_change_nothing_on_large_graphs)
{
    Random random = {5};
    for (int round = 0; round < 100; round++) {
        int count = 20 + random_below(&random, 200);
        Graph graph = sample_glued(&random, count, 1 + round % 2);
        int *goal = sample_board(&random, count, 1 + round % 7, round % 3 ? count : 4);
        int *start = NEW_ARRAY(int, count);
        shuffle_reachable(&graph, goal, &random, start);
        sample_walk(&random, &graph, start, 50 * count);

        char *order = order_at(&graph, start, goal);
        assert_spells(order_at(&graph, goal, start), order);
        free(order);
        free(start);
        free(goal);
        graph_free(&graph);
    }
}
