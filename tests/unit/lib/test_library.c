/* libpebbles through its header alone. module.am hands its allocations to the functions below. */
#include "lib/pebbles.h"
#include "support/oracle.h"
#include "support/samples.h"
#include "unit/harness.h"

#include <pthread.h>
#include <string.h>

enum {
    MOST_VERTICES = 400,
    THREADS = 4
};

static _Thread_local int live_allocations;
static _Thread_local int until_failure; /* the allocation that counts it down to 0 fails */

void *watched_malloc(size_t bytes);
void *watched_calloc(size_t count, size_t size);
void *watched_realloc(void *memory, size_t bytes);
void watched_free(void *memory);

void *watched_realloc(void *memory, size_t bytes)
{
    if (until_failure > 0 && --until_failure == 0) {
        return NULL;
    }
    live_allocations += !memory;
    return realloc(memory, bytes);
}

void *watched_malloc(size_t bytes)
{
    return watched_realloc(NULL, bytes);
}

void *watched_calloc(size_t count, size_t size)
{
    void *memory = watched_malloc(count * size);
    return memory ? memset(memory, 0, count * size) : NULL;
}

void watched_free(void *memory)
{
    live_allocations -= memory != NULL;
    free(memory);
}

typedef struct {
    Graph graph;
    int *start;
    int *goal;
} Trial;

static Trial trial_new(int seed, int vertex_count)
{
    Random random = {(uint64_t)seed};
    int holes = min_int(seed % 4, vertex_count);
    int labels = seed % 5 == 0 ? 3 : vertex_count;
    return (Trial){sample_glued(&random, vertex_count, 1 + (seed % 7 == 0)),
                   sample_board(&random, vertex_count, holes, labels),
                   sample_board(&random, vertex_count, holes, labels)};
}

static void trial_free(Trial *trial)
{
    graph_free(&trial->graph);
    free(trial->start);
    free(trial->goal);
}

/* The library gets each edge twice, and labels that differ only in one byte, the sign included. */
static pebbles_status ask(const Trial *trial, pebbles_analysis **analysis)
{
    const Graph *graph = &trial->graph;
    int32_t *edges = NEW_ARRAY(int32_t, 4 * graph->edge_count);
    int32_t start[MOST_VERTICES];
    int32_t goal[MOST_VERTICES];
    int shift = graph->vertex_count < 16 ? 4 + 8 * (graph->edge_count % 4) : 20;
    size_t ends = 0;

    for (int vertex = 0; vertex < graph->vertex_count; vertex++) {
        start[vertex] = (int32_t)((uint32_t)trial->start[vertex] << shift);
        goal[vertex] = (int32_t)((uint32_t)trial->goal[vertex] << shift);
        FOR_EACH_NEIGHBOUR (other, graph, vertex) {
            edges[ends++] = vertex;
            edges[ends++] = other;
        }
    }
    pebbles_status status =
        analysis ? pebbles_analyse(graph->vertex_count, edges, ends / 2, start, goal, analysis)
                 : pebbles_reachable(graph->vertex_count, edges, ends / 2, start, goal);
    free(edges);
    return status;
}

static int group_order(pebbles_group group, int size)
{
    int orders = 1;
    for (int i = 2; i <= size; i++) {
        orders *= i;
    }
    return (int[]){[PEBBLES_GROUP_SYMMETRIC] = orders,
                   [PEBBLES_GROUP_ALTERNATING] = orders / 2,
                   [PEBBLES_GROUP_CYCLIC] = size,
                   [PEBBLES_GROUP_PGL25] = 120}[group];
}

static void require_true_classes(const Trial *trial, const pebbles_analysis *analysis, int seed)
{
    Oracle *oracle = oracle_new(&trial->graph, trial->start, 100000);
    int classes = 0;

    for (int vertex = 0; vertex < oracle->vertex_count; vertex++) {
        int own = pebbles_class_of(analysis, vertex);
        REQUIRE((own == -1) == (trial->start[vertex] == 0), "seed %d: holes", seed);
        if (own == -1) {
            continue;
        }
        int members = 0;
        for (int other = 0; other < oracle->vertex_count; other++) {
            members |= (pebbles_class_of(analysis, other) == own) << other;
        }
        REQUIRE(members == oracle->class_of[vertex], "seed %d: class", seed);
        REQUIRE(group_order(pebbles_class_group(analysis, own), set_size(members)) ==
                    oracle->class_order[vertex],
                "seed %d: group", seed);
        classes += members >> vertex == 1;
    }
    REQUIRE(classes == pebbles_class_count(analysis), "seed %d: count", seed);
    oracle_free(oracle);
}

TEST(verdicts_classes_and_groups_match_brute_force)
{
    int verdicts[2] = {0};
    for (int seed = 0; seed < sample_size(3000); seed++) {
        Trial trial = trial_new(seed, 2 + seed / 4 % 6);
        Space *space = space_explore(&trial.graph, trial.start, 100000);
        bool reachable = space_find(space, trial.goal) != NONE;
        pebbles_status expected = reachable ? PEBBLES_REACHABLE : PEBBLES_UNREACHABLE;
        pebbles_analysis *analysis;

        REQUIRE(ask(&trial, NULL) == expected, "seed %d: verdict", seed);
        REQUIRE(ask(&trial, &analysis) == expected, "seed %d: verdict of the analysis", seed);
        REQUIRE((pebbles_why(analysis) == PEBBLES_REASON_NONE) == reachable, "seed %d", seed);
        int blamed = 0;
        for (int vertex = 0; vertex < trial.graph.vertex_count; vertex++) {
            blamed += pebbles_at_fault(analysis, vertex);
        }
        REQUIRE((blamed == 0) == reachable, "seed %d: blame", seed);
        require_true_classes(&trial, analysis, seed);

        verdicts[reachable]++;
        pebbles_analysis_free(analysis);
        space_free(space);
        trial_free(&trial);
    }
    ck_assert_int_gt(min_int(verdicts[0], verdicts[1]), 200);
    ck_assert_int_eq(live_allocations, 0);
}

static void fail_each_allocation(const Trial *trial)
{
    pebbles_status expected = ask(trial, NULL);
    for (int failing = 1;; failing++) {
        pebbles_analysis *analysis = (pebbles_analysis *)&failing;
        until_failure = failing;
        pebbles_status status = ask(trial, &analysis);
        if (until_failure > 0) {
            until_failure = 0;
            REQUIRE(status == expected && failing > 20, "status %d after %d", status, failing);
            pebbles_analysis_free(analysis);
            REQUIRE(live_allocations == 0, "a whole call leaks");
            return;
        }
        REQUIRE(status == PEBBLES_NO_MEMORY && !analysis, "allocation %d: no error", failing);
        REQUIRE(live_allocations == 0, "allocation %d: a leak", failing);
    }
}

TEST(any_allocation_may_fail)
{
    for (int seed = 0; seed < sample_size(60); seed++) {
        Trial trial = trial_new(seed, seed % 3 ? 9 : MOST_VERTICES);
        fail_each_allocation(&trial);
        trial_free(&trial);
    }
}

/* Each goal is the start with its first two pebbles swapped. The numbers are promised for good. */
static const struct {
    const char *graph;
    int holes;
    int reason;
    int group;
} swaps[] = {
    {"0-2 1-3", 2, 1, 1},
    {"0-1 1-2 2-0", 0, 2, 1},
    {"0-1 1-2", 1, 3, 1},
    {"0-1 1-2 2-3", 2, 4, 1},
    {"0-1 1-2 2-3 3-4 4-0", 2, 5, 3},
    {"0-1 1-2 2-3 3-4 4-5 5-0 0-6 6-3", 1, 6, 4},
    {"grid:3x3", 1, 7, 2},
};

TEST_EACH(each_reason_and_group_has_its_number, COUNT_OF(swaps))
{
    Trial trial = {.graph = sample_named(swaps[row].graph)};
    trial.start = sample_sorted_board(trial.graph.vertex_count, swaps[row].holes);
    trial.goal = sample_sorted_board(trial.graph.vertex_count, swaps[row].holes);
    swap_ints(&trial.goal[0], &trial.goal[1]);

    pebbles_analysis *analysis;
    ck_assert_int_eq(ask(&trial, &analysis), 1);
    ck_assert_int_eq(pebbles_why(analysis), swaps[row].reason);
    ck_assert_int_eq(pebbles_class_group(analysis, 0), swaps[row].group);
    ck_assert(pebbles_at_fault(analysis, 0) && pebbles_at_fault(analysis, 1));
    pebbles_analysis_free(analysis);

    fail_each_allocation(&trial);
    trial_free(&trial);
}

TEST(bad_input_is_refused)
{
    const int32_t edge[] = {0, 1};
    const int32_t board[] = {7, 0};
    const pebbles_status statuses[] = {
        pebbles_reachable(-1, NULL, 0, board, board),
        pebbles_reachable(INT32_MAX, edge, 1, board, board),
        pebbles_reachable(2, edge, SIZE_MAX / 2 + 1, board, board),
        pebbles_reachable(2, NULL, 1, board, board),
        pebbles_reachable(2, edge, 1, NULL, board),
        pebbles_reachable(2, edge, 1, board, NULL),
        pebbles_reachable(0, edge, 1, board, board),
        pebbles_reachable(2, (int32_t[]){0, 2}, 1, board, board),
        pebbles_reachable(2, (int32_t[]){-1, 1}, 1, board, board),
        pebbles_reachable(2, edge, 1, board, (int32_t[]){0, 0}),
        pebbles_reachable(2, edge, 1, board, (int32_t[]){7, 7}),
        pebbles_reachable(2, edge, 1, board, (int32_t[]){7 + (1 << 24), 0}),
        pebbles_reachable(3, edge, 1, (int32_t[]){1, 1, 2}, (int32_t[]){1, 2, 2}),
    };
    for (int i = 0; i < COUNT_OF(statuses); i++) {
        REQUIRE(statuses[i] == PEBBLES_BAD_INPUT, "call %d gives %d", i, statuses[i]);
    }
    ck_assert_int_eq(live_allocations, 0);
}

TEST(odd_input_is_answered)
{
    const int32_t path_and_loop[] = {0, 1, 1, 2, 2, 3, 1, 1};
    const int32_t start[] = {INT32_MIN, INT32_MAX, -1, 0};
    const int32_t slid[] = {0, INT32_MIN, INT32_MAX, -1};
    const int32_t swapped[] = {INT32_MIN, -1, INT32_MAX, 0};

    ck_assert_int_eq(pebbles_reachable(4, path_and_loop, 4, start, slid), PEBBLES_REACHABLE);
    ck_assert_int_eq(pebbles_reachable(4, path_and_loop, 4, start, swapped), PEBBLES_UNREACHABLE);
    ck_assert_int_eq(pebbles_reachable(4, NULL, 0, start, slid), PEBBLES_UNREACHABLE);

    pebbles_analysis *analyses[2] = {NULL, NULL};
    ck_assert_int_eq(pebbles_analyse(0, NULL, 0, NULL, NULL, &analyses[0]), PEBBLES_REACHABLE);
    for (int i = 0; i < 2; i++) {
        ck_assert_int_eq(pebbles_class_count(analyses[i]), 0);
        ck_assert_int_eq(pebbles_why(analyses[i]), PEBBLES_REASON_NONE);
        for (int index = -1; index <= 0; index++) {
            ck_assert_int_eq(pebbles_class_of(analyses[i], index), -1);
            ck_assert_int_eq(pebbles_class_group(analyses[i], index), PEBBLES_GROUP_NONE);
            ck_assert_int_eq(pebbles_at_fault(analyses[i], index), 0);
        }
        pebbles_analysis_free(analyses[i]);
    }
}

static void *fail_and_analyse(void *trial)
{
    pebbles_analysis *analysis;
    for (int i = 0; i < sample_size(12); i++) {
        fail_each_allocation(trial);
    }
    ask(trial, &analysis);
    return analysis;
}

TEST(threads_run_out_of_memory_apart_and_hand_over_their_analyses)
{
    Trial trial = trial_new(2, MOST_VERTICES);
    pthread_t threads[THREADS];

    for (int i = 0; i < THREADS; i++) {
        ck_assert_int_eq(pthread_create(&threads[i], NULL, fail_and_analyse, &trial), 0);
    }
    pebbles_analysis *own = fail_and_analyse(&trial);
    for (int i = 0; i < THREADS; i++) {
        void *analysis;
        pthread_join(threads[i], &analysis);
        for (int vertex = 0; vertex < MOST_VERTICES; vertex++) {
            REQUIRE(pebbles_class_of(analysis, vertex) == pebbles_class_of(own, vertex), "class");
        }
        pebbles_analysis_free(analysis);
    }
    pebbles_analysis_free(own);
    trial_free(&trial);
}
