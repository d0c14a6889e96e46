/* The optimiser as its callers see it, and each of its searches alone, against brute force. */
#include "unit/harness.h"

#include "solve/optimal/ida_star.h"
#include "support/samples.h"
#include "support/space.h"

#include <limits.h>

enum {
    MOST_BOARDS = 30000,
    MEMORY = 1 << 28,
    LARGE_WORK = 1 << 30
};

static const Effort ENDLESS = {0};

/* A graph and a goal, with a start that the caller may change. */
typedef struct {
    Graph graph;
    int *start;
    int *goal;
} Sample;

static Sample sample_of(Graph graph, int *goal)
{
    return (Sample){graph, COPY_ARRAY(int, goal, graph.vertex_count), goal};
}

static Sample scrambled(const char *name, int holes, int tries)
{
    Graph graph = sample_named(name);
    Sample sample = sample_of(graph, sample_sorted_board(graph.vertex_count, holes));
    sample_walk(&(Random){1}, &graph, sample.start, tries);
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

static Solution solve_afresh(OptimalOptions options, const Sample *sample, Effort effort)
{
    Optimiser *optimiser = optimiser_new(options);
    Solution solution = optimiser_solve(optimiser, instance_of(sample), &effort);
    optimiser_free(optimiser);
    REQUIRE(!solution.has_plan || plan_solves(&solution.plan, instance_of(sample)), "a bad plan");
    return solution;
}

static bool same_plans(const Plan *first, const Plan *second)
{
    return first->count == second->count &&
           (first->count == 0 ||
            memcmp(first->moves, second->moves, (size_t)first->count * sizeof(Move)) == 0);
}

/* By brute force: the shortest plan whose every move is the first that leads nearer. */
static Plan first_shortest(const Sample *sample, const Space *space)
{
    Plan plan = {0};
    int *board = COPY_ARRAY(int, sample->start, sample->graph.vertex_count);
    for (int left = space_distance(space, board), from = 0; left > 0; from++) {
        FOR_EACH_NEIGHBOUR (to, &sample->graph, from) {
            if (board[from] == HOLE || board[to] != HOLE) {
                continue;
            }
            swap_ints(&board[from], &board[to]);
            if (space_distance(space, board) < left) {
                plan_add(&plan, from, to);
                left--;
                from = NONE;
                break;
            }
            swap_ints(&board[from], &board[to]);
        }
    }
    free(board);
    return plan;
}

/* Often one hole, and often no identical pebbles. Gives the goal's space too. */
static Sample random_sample(Random *random, int parts, Space **space)
{
    static const char *const SYMMETRIC[] = {"grid:3x3", "grid:4x2", "0-1 0-2 0-3 1-2 2-3 3-1",
                                            "0-1 1-2 2-3 3-4 4-0 5-0 5-1 5-2 5-3 5-4"};
    for (;;) {
        Graph graph = random_below(random, 2)
                          ? sample_glued(random, 3 + random_below(random, 10), parts)
                          : sample_named(SYMMETRIC[random_below(random, COUNT_OF(SYMMETRIC))]);
        int count = graph.vertex_count;
        int holes = random_below(random, 2) ? 1 : 1 + random_below(random, count - 1);
        int labels = random_below(random, 2) ? count : 1 + random_below(random, count);
        Sample sample = sample_of(graph, sample_board(random, count, holes, labels));
        *space = space_explore(&graph, sample.goal, MOST_BOARDS);
        if (*space) {
            return sample;
        }
        sample_free(&sample);
    }
}

TEST(any_small_instance_gets_a_shortest_plan)
{
    Random random = {1};
    Optimiser *optimiser = optimiser_new((OptimalOptions){0});
    for (int round = 0; round < 120; round++) {
        Space *space = NULL;
        Sample sample = random_sample(&random, 1 + round % 3, &space);
        for (int i = 0; i < 4; i++) {
            space_board(space, i ? random_below(&random, space->count) : 0, sample.start);
            Solution solution = optimiser_solve(optimiser, instance_of(&sample), &ENDLESS);
            Plan expected = first_shortest(&sample, space);
            REQUIRE(solution.outcome == SOLVE_DONE && solution_is_optimal(&solution) &&
                        plan_solves(&solution.plan, instance_of(&sample)) &&
                        solution.plan.count == expected.count,
                    "round %d", round);
            REQUIRE(round % 3 > 0 || same_plans(&solution.plan, &expected), "round %d", round);
            plan_free(&expected);
            plan_free(&solution.plan);
        }
        space_free(space);
        sample_free(&sample);
    }
    optimiser_free(optimiser);
}

/* IDA* alone. Says whether it finished: on a thin graph it may well not. */
static bool check_ida_star(const Sample *sample, const Space *space, const Estimate *estimate,
                           int threads)
{
    Budget budget = {.options = &(OptimalOptions){.threads = threads}, .work_limit = 100000};
    int *start = problem_board(estimate->problem, sample->start);
    /* A large guide brings in the threads at once. */
    IdaStar ida_star = {estimate, start, threads, MEMORY, threads > 1 ? 5000 : 0};
    Plan expected = first_shortest(sample, space);
    Plan plan = {0};

    long long bound = 1;
    IdaStarResult result = IDA_RAISED;
    while (result == IDA_RAISED) {
        result = ida_star_search(&ida_star, &budget, LARGE_WORK, &bound, &plan);
        REQUIRE(bound <= expected.count, "the bound is %lld, not %d", bound, expected.count);
    }
    REQUIRE(result == IDA_PAUSED || same_plans(&plan, &expected), "another plan");

    plan_free(&plan);
    plan_free(&expected);
    free(start);
    return result == IDA_FOUND;
}

TEST(tables_of_any_size_lead_to_the_first_shortest_plan)
{
    Random random = {2};
    int finished = 0;
    int symmetric = 0;
    for (int round = 0; round < 150; round++) {
        Space *space = NULL;
        Sample sample = random_sample(&random, 1, &space);
        Problem problem = problem_new(instance_of(&sample));
        Budget budget = {.options = &(OptimalOptions){.threads = 2}, .work_limit = LLONG_MAX};
        int size = 1 + random_below(&random, min_int(problem.pebble_count, 6));
        Estimate *estimate = estimate_new(&problem, size, &budget, MEMORY, true);
        symmetric += estimate->view_count > 1;

        for (int threads = 1; threads <= 3 && space->count > 1; threads += 2) {
            space_board(space, 1 + random_below(&random, space->count - 1), sample.start);
            finished += check_ida_star(&sample, space, estimate, threads);
        }
        estimate_free(estimate);
        problem_free(&problem);
        space_free(space);
        sample_free(&sample);
    }
    ck_assert_int_ge(finished, 250);
    ck_assert_int_ge(symmetric, 10);
}

/* A store in memory, which can be made to fail. */
static struct {
    uint64_t keys[16];
    void *tables[16];
    int saved;
    int loaded;
    bool is_broken;
} saved;

static bool memory_load(uint64_t key, void *bytes, size_t size)
{
    for (int i = 0; i < saved.saved && !saved.is_broken; i++) {
        if (saved.keys[i] == key) {
            memcpy(bytes, saved.tables[i], size);
            saved.loaded++;
            return true;
        }
    }
    memset(bytes, UINT8_MAX, size);
    return false;
}

static void memory_save(uint64_t key, const void *bytes, size_t size)
{
    if (!saved.is_broken) {
        ck_assert_int_lt(saved.saved, COUNT_OF(saved.keys));
        saved.keys[saved.saved] = key;
        saved.tables[saved.saved++] = alloc_copy(bytes, size, 1);
    }
}

static const TableStore MEMORY_STORE = {memory_load, memory_save};

static void memory_store_free(void)
{
    while (saved.saved > 0) {
        free(saved.tables[--saved.saved]);
    }
}

/* The eighth of Korf's instances, whose published length is 50. */
static Sample fifteen_puzzle(void)
{
    static const int START[] = {12, 11, 15, 3, 8, 0, 4, 2, 6, 13, 9, 5, 14, 1, 10, 7};
    Sample sample = scrambled("grid:4x4", 1, 0);
    for (int vertex = 0; vertex < COUNT_OF(START); vertex++) {
        sample.start[vertex] = START[vertex];
        sample.goal[vertex] = vertex;
    }
    return sample;
}

TEST(neither_threads_nor_the_store_change_the_plan)
{
    Sample sample = fifteen_puzzle();
    Solution cold =
        solve_afresh((OptimalOptions){.threads = 4, .store = &MEMORY_STORE}, &sample, ENDLESS);
    ck_assert(solution_is_optimal(&cold));
    ck_assert_int_eq(cold.plan.count, 50);
    ck_assert(saved.saved > 0 && saved.loaded == 0);

    for (int threads = 1; threads <= 2; threads++) {
        saved.is_broken = threads == 2;
        Solution again = solve_afresh((OptimalOptions){.threads = threads, .store = &MEMORY_STORE},
                                      &sample, ENDLESS);
        ck_assert(same_plans(&again.plan, &cold.plan));
        ck_assert_int_gt(saved.loaded, 0);
        plan_free(&again.plan);
    }
    plan_free(&cold.plan);
    memory_store_free();
    sample_free(&sample);
}

TEST(a_table_is_never_taken_for_another_goal)
{
    Sample sample = scrambled("grid:4x3", 1, 0);
    Budget budget = {.options = &(OptimalOptions){.threads = 1, .store = &MEMORY_STORE},
                     .work_limit = LLONG_MAX};
    Problem problem = problem_new(instance_of(&sample));
    estimate_free(estimate_new(&problem, 6, &budget, MEMORY, true));
    Estimate *loaded = estimate_new(&problem, 6, &budget, MEMORY, false);
    ck_assert_ptr_nonnull(loaded);

    swap_ints(&problem.goal[10], &problem.goal[11]);
    ck_assert_ptr_null(estimate_new(&problem, 6, &budget, MEMORY, false));
    estimate_free(loaded);
    problem_free(&problem);
    memory_store_free();
    sample_free(&sample);
}

TEST(limits_leave_a_plan_and_a_true_bound)
{
    Sample sample = fifteen_puzzle();
    Solution tired = solve_afresh((OptimalOptions){.work_limit = 20000}, &sample, ENDLESS);
    Solution cramped = solve_afresh((OptimalOptions){.memory_limit = 2000}, &sample, ENDLESS);
    ck_assert_int_eq(tired.outcome, SOLVE_STOPPED);
    ck_assert_int_eq(cramped.outcome, SOLVE_NO_ROOM);
    ck_assert(tired.has_plan && tired.lower_bound >= 32 && tired.lower_bound < 50);
    ck_assert(cramped.has_plan && cramped.lower_bound >= 32 && cramped.lower_bound < 50);

    atomic_bool cancelled = true;
    Solution dropped =
        solve_afresh((OptimalOptions){0}, &sample, (Effort){.cancelled = &cancelled});
    ck_assert(dropped.outcome == SOLVE_STOPPED && dropped.lower_bound < 50);

    plan_free(&tired.plan);
    plan_free(&cramped.plan);
    plan_free(&dropped.plan);
    sample_free(&sample);
}

static void cancel_on_report(void *context, const Progress *progress)
{
    ck_assert(progress->lower_bound > 0 && progress->boards > 0);
    atomic_store((atomic_bool *)context, true);
}

TEST(a_long_search_reports_and_can_be_cancelled)
{
    Sample sample = scrambled("grid:6x5", 1, 1000000);
    atomic_bool cancelled = false;
    OptimalOptions options = {.report = cancel_on_report, .context = &cancelled};
    Solution solution = solve_afresh(options, &sample, (Effort){.cancelled = &cancelled});
    ck_assert_int_eq(solution.outcome, SOLVE_STOPPED);
    plan_free(&solution.plan);
    sample_free(&sample);
}

TEST(what_is_kept_lets_small_efforts_add_up)
{
    Sample sample = scrambled("grid:4x2", 1, 5000);
    Optimiser *optimiser = optimiser_new((OptimalOptions){.work_limit = 1000});
    int calls = 0;
    for (bool is_proved = false; !is_proved; calls++) {
        ck_assert_int_lt(calls, 500);
        Solution solution = optimiser_solve(optimiser, instance_of(&sample), &ENDLESS);
        is_proved = solution.outcome == SOLVE_DONE;
        plan_free(&solution.plan);
    }
    ck_assert_int_gt(calls, 1);
    optimiser_free(optimiser);
    sample_free(&sample);
}

/* A pebble crosses the board, and must go round another that is at home. */
TEST_EACH(few_pebbles_on_many_vertices, 2)
{
    Graph graph = sample_named(row ? "grid:100x100" : "grid:12x12");
    int side = row ? 100 : 12;
    Sample sample = sample_of(graph, NEW_ARRAY(int, graph.vertex_count));
    sample.start[0] = sample.goal[side - 1] = 1;
    sample.start[side / 2] = sample.goal[side / 2] = 2;

    Solution solution = solve_afresh((OptimalOptions){.work_limit = 500000}, &sample, ENDLESS);
    ck_assert(solution.has_plan && solution.lower_bound >= side - 1);
    ck_assert(solution.lower_bound <= side + 1 && solution.plan.count >= side + 1);
    ck_assert(row || solution_is_optimal(&solution));
    plan_free(&solution.plan);
    sample_free(&sample);
}

TEST(an_unreachable_goal_is_not_searched_for)
{
    Sample sample = fifteen_puzzle();
    swap_ints(&sample.start[0], &sample.start[1]);
    Solution solution = solve_afresh((OptimalOptions){0}, &sample, ENDLESS);
    ck_assert(solution.outcome == SOLVE_UNREACHABLE && !solution.has_plan);
    sample_free(&sample);
}
