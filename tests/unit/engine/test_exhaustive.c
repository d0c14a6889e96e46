/* The engine against exhaustive search. A failure prints its instance as a puzzle file. */
#include "group/shuffle.h"
#include "support/audit.h"
#include "support/census.h"
#include "support/samples.h"
#include "unit/harness.h"

#include <limits.h>

enum {
    USUAL_CENSUS = 7,
    EVERY_START_CENSUS = 5,
    USUAL_SAMPLES = 250,
    LONG_SAMPLES = 4000,
    SAMPLE_STATE_LIMIT = 8000,
    STARTS_PER_GOAL = 10
};

static const int connected_graphs[] = {0, 1, 1, 2, 6, 21, 112, 853, 11117};

typedef struct {
    Random random;
    int cases_seen; /* a bit for each Case, and for each FaultKind */
    int faults_seen;
} Survey;

typedef struct {
    const Graph *graph;
    const int *goal;
    const Oracle *oracle;
    const Space *space; /* every board that can reach the goal */
} Problem;

/* `make check-8` asks for the long run. */
static bool is_long_run(void)
{
    return getenv("FULL_CENSUS") != NULL;
}

static const char *audit(const Problem *problem, const Analysis *analysis, bool with_group)
{
    CLAIM(analysis_reachable(analysis) ==
          (space_find(problem->space, analysis->instance.start) != NONE));

    Oracle *own = NULL;
    if (set_filled_by(analysis->frame, problem->graph->vertex_count) != problem->oracle->frame) {
        CLAIM(analysis->fault.kind == FAULT_COMPONENT);
        own = oracle_new(problem->graph, analysis->frame, SAMPLE_STATE_LIMIT);
        if (!own) {
            return NULL;
        }
    }

    const Oracle *oracle = own ? own : problem->oracle;
    const char *complaint = own || with_group ? audit_group(oracle, analysis) : NULL;
    complaint = complaint ? complaint : audit_reduction(oracle, analysis);
    complaint = complaint ? complaint : audit_fault(oracle, analysis);
    if (own) {
        oracle_free(own);
    }
    return complaint;
}

static void require_no(const char *complaint, Instance instance)
{
    if (complaint) {
        Text text = {0};
        sample_describe(instance.graph, instance.start, instance.goal, &text);
        ck_abort_msg("false: %s\non %s", complaint, text_string(&text));
    }
}

/* In turn: a reachable board, one with two vertices exchanged, and any board at all. */
static void choose_start(Random *random, const Problem *problem, int turn, int *start)
{
    int count = problem->graph->vertex_count;
    space_board(problem->space, random_below(random, problem->space->count), start);
    if (turn % 3 == 1) {
        int first = random_below(random, count);
        swap_ints(&start[first], &start[random_below(random, count)]);
    } else if (turn % 3 == 2) {
        random_shuffle(random, start, count);
    }
}

static void try_starts(Survey *survey, const Problem *problem)
{
    int start[ORACLE_MOST_VERTICES];
    Instance instance = {problem->graph, start, problem->goal};

    for (int turn = 0; turn < STARTS_PER_GOAL; turn++) {
        choose_start(&survey->random, problem, turn, start);
        Analysis *analysis = analysis_new(instance);
        require_no(audit(problem, analysis, turn < 3), instance);
        survey->cases_seen |= 1 << analysis_case(analysis);
        survey->faults_seen |= 1 << analysis->fault.kind;
        analysis_free(analysis);
    }

    shuffle_reachable(problem->graph, problem->goal, &survey->random, start);
    if (space_find(problem->space, start) == NONE) {
        require_no("the shuffle is reachable", instance);
    }
}

/* Tries a goal with the holes anywhere: with distinct pebbles, then with identical ones. */
static bool try_graph(Survey *survey, const Graph *graph, int holes, int limit)
{
    int count = graph->vertex_count;
    int *goal = sample_board(&survey->random, count, holes, count);
    Oracle *oracle = oracle_new(graph, goal, limit);
    if (!oracle) {
        free(goal);
        return false;
    }

    int named[ORACLE_MOST_VERTICES];
    space_board(oracle->space, 0, named);
    try_starts(survey, &(Problem){graph, named, oracle, oracle->space});

    int labels = 2 + random_below(&survey->random, max_int(1, count - holes - 2));
    for (int vertex = 0; vertex < count; vertex++) {
        goal[vertex] = goal[vertex] == HOLE ? HOLE : 1 + goal[vertex] % labels;
    }
    Space *space = space_explore(graph, goal, INT_MAX);
    try_starts(survey, &(Problem){graph, goal, oracle, space});

    space_free(space);
    oracle_free(oracle);
    free(goal);
    return true;
}

static void try_census(Survey *survey, int count)
{
    IntList codes = census_codes(count);
    ck_assert_int_eq(codes.count, connected_graphs[count]);

    for (int i = 0; i < codes.count; i++) {
        Graph standard = census_graph(count, codes.items[i]);
        for (int holes = 0; holes <= count; holes++) {
            int *number = sample_permutation(&survey->random, count);
            Graph graph = sample_renumbered(&standard, number);
            try_graph(survey, &graph, holes, INT_MAX);
            graph_free(&graph);
            free(number);
        }
        graph_free(&standard);
    }
    list_free(&codes);
}

static int all_up_to(int last)
{
    return (2 << last) - 1;
}

TEST(every_small_connected_graph)
{
    Survey survey = {.random = {1}};
    int largest = is_long_run() ? CENSUS_MOST_VERTICES : USUAL_CENSUS;
    for (int count = 1; count <= largest; count++) {
        try_census(&survey, count);
    }

    ck_assert_int_eq(survey.cases_seen, all_up_to(CASE_CONTRACTED_TREE));
    ck_assert_int_eq(survey.faults_seen, all_up_to(FAULT_PARITY) - (1 << FAULT_COMPONENT));
}

/* With a hole, the complete graph reaches every board, so it serves to list them. */
static void try_every_start(const Graph *graph, int holes, int labels)
{
    int count = graph->vertex_count;
    char *name = text_new("complete:%d", count);
    Graph complete = sample_named(name);
    int *goal = sample_board(&(Random){(uint64_t)graph->edge_count}, count, holes, labels);
    Space *all = space_explore(&complete, goal, INT_MAX);
    Space *reachable = space_explore(graph, goal, INT_MAX);

    for (int index = 0; index < all->count; index++) {
        int start[SPACE_MOST_VERTICES];
        space_board(all, index, start);
        Instance instance = {graph, start, goal};
        bool right = engine_reachable(instance) == (space_find(reachable, start) != NONE);
        require_no(right ? NULL : "the verdict is right", instance);
    }

    space_free(reachable);
    space_free(all);
    free(goal);
    graph_free(&complete);
    free(name);
}

TEST(every_start_on_the_smallest_graphs)
{
    for (int count = 3; count <= EVERY_START_CENSUS + is_long_run(); count++) {
        IntList codes = census_codes(count);
        for (int i = 0; i < codes.count; i++) {
            Graph graph = census_graph(count, codes.items[i]);
            for (int holes = 1; holes < count; holes++) {
                try_every_start(&graph, holes, count);
                try_every_start(&graph, holes, 2);
            }
            graph_free(&graph);
        }
        list_free(&codes);
    }
}

TEST(every_start_on_theta0)
{
    Graph graph = sample_named("theta0");
    for (int labels = 2; labels < graph.vertex_count; labels++) {
        try_every_start(&graph, 1, labels);
    }
    graph_free(&graph);
}

/* Graphs of 8 to 15 vertices. Those with too many boards to search are passed over. */
static Survey try_samples(int parts, bool trees)
{
    Survey survey = {.random = {(uint64_t)(2 * parts + trees)}};
    for (int tried = 0; tried < (is_long_run() ? LONG_SAMPLES : USUAL_SAMPLES);) {
        int count = 8 + random_below(&survey.random, ORACLE_MOST_VERTICES - 7);
        int holes = 1 + random_below(&survey.random, random_below(&survey.random, 4) ? 4 : count);
        Graph graph =
            trees ? sample_tree(&survey.random, count) : sample_glued(&survey.random, count, parts);
        tried += try_graph(&survey, &graph, holes, SAMPLE_STATE_LIMIT);
        graph_free(&graph);
    }
    return survey;
}

TEST(glued_blocks_and_corridors)
{
    Survey survey = try_samples(1, false);
    int unmet = 1 << FAULT_COMPONENT | 1 << FAULT_NO_HOLE;
    ck_assert_int_eq(survey.faults_seen, all_up_to(FAULT_PARITY) - unmet);
    ck_assert(set_has(survey.cases_seen, CASE_CONTRACTED_TREE));
}

TEST(trees)
{
    ck_assert(set_has(try_samples(1, true).faults_seen, FAULT_CORRIDOR));
}

/* With three holes, two sites merge and a third does not: a fault must name the right corridor. */
static const char *const chains[] = {
    "0-2 1-2 2-3 3-4 3-5 5-6 6-7 6-8",
    "0-1 1-2 2-0 2-3 3-4 3-5 5-6 6-7 7-8 8-6",
};

TEST_EACH(three_sites_in_a_row, COUNT_OF(chains))
{
    Survey survey = {.random = {4}};
    Graph graph = sample_named(chains[row]);
    for (int round = 0; round < 30; round++) {
        try_graph(&survey, &graph, 3, INT_MAX);
    }
    ck_assert(set_has(survey.faults_seen, FAULT_CORRIDOR));
    graph_free(&graph);
}

TEST(disconnected_graphs)
{
    ck_assert_int_eq(try_samples(3, false).faults_seen, all_up_to(FAULT_PARITY));
}
