#include "solve/optimal/ida_star.h"

#include "solve/optimal/ida_pass.h"

#include <limits.h>

enum {
    WORK_ALONE = 32768, /* a search that should be small gets this much before threads join */
    SMALL_WORK = WORK_ALONE / 8,
    BRANCHES_PER_THREAD = 128,
    DEPTH_GROWTH = 8,
    SMALLEST_MEMO = 256,
    TIGHT_MEMO_BYTES = 256 << 10, /* to stay in the processor's cache */
    LOOSE_MEMO_BYTES = 32 << 20
};

/* Pairs each pebble with a vertex of the goal that has its label. */
static int *find_homes(const Problem *problem, const int *start)
{
    int count = problem->graph.vertex_count;
    int *unpaired = alloc_filled(problem->label_count + 1, NONE);
    int *next = NEW_ARRAY(int, count);
    for (int vertex = 0; vertex < count; vertex++) {
        next[vertex] = unpaired[problem->goal[vertex]];
        unpaired[problem->goal[vertex]] = vertex;
    }

    int *homes = alloc_filled(count, NONE);
    for (int vertex = count - 1; vertex >= 0; vertex--) {
        if (start[vertex] != HOLE) {
            homes[vertex] = unpaired[start[vertex]];
            unpaired[start[vertex]] = next[homes[vertex]];
        }
    }
    free(unpaired);
    free(next);
    return homes;
}

static int *find_opposites(const Graph *graph)
{
    int *opposite = NEW_ARRAY(int, 2 * graph->edge_count);
    int *next = COPY_ARRAY(int, graph->first, graph->vertex_count);
    for (int at = 0; at < 2 * graph->edge_count; at++) {
        opposite[at] = next[graph->neighbours[at]]++;
    }
    free(next);
    return opposite;
}

/* Returns the estimate for the start. */
static int set_start(IdaPass *pass, const int *start)
{
    const Estimate *estimate = pass->estimate;
    const Problem *problem = estimate->problem;
    pass->homes = find_homes(problem, start);
    pass->opposite = find_opposites(&problem->graph);
    pass->packed = NEW_ARRAY(uint64_t, problem->words);
    problem_pack(problem, start, pass->packed);

    pass->hole = NONE;
    for (int vertex = 0; problem->hole_count == 1 && pass->hole == NONE; vertex++) {
        pass->hole = start[vertex] == HOLE ? vertex : NONE;
    }

    int most = 0;
    pass->placings = NEW_ARRAY(Placing, estimate->view_count * estimate->group_count);
    for (int i = 0; i < estimate->view_count; i++) {
        pass->sums[i] = estimate_place(estimate, &estimate->views[i], pass->homes,
                                       pass->placings + i * estimate->group_count);
        most = max_int(most, pass->sums[i]);
    }
    return most;
}

/* With one hole and no identical pebbles, few ways lead to one board, and they part late. */
static size_t choose_memo_size(const Problem *problem, long long work, size_t memory)
{
    bool is_tight = problem->hole_count == 1 && problem->label_count == problem->pebble_count;
    size_t bytes = is_tight ? TIGHT_MEMO_BYTES : LOOSE_MEMO_BYTES;
    size_t most = (bytes < memory ? bytes : memory) / ((problem->words + 1) * sizeof(uint64_t));

    size_t size = 1;
    while (2 * size <= most && (long long)size < max_long(work, SMALLEST_MEMO)) {
        size *= 2;
    }
    return size;
}

static void choose_branch_depth(IdaPass *pass, int threads)
{
    int wanted = threads * BRANCHES_PER_THREAD;
    while (pass->branch_depth < pass->bound && !pass->is_paused) {
        int count = ida_pass_count_branches(pass, wanted);
        if (count == 0 || count >= wanted) {
            break;
        }
        pass->branch_depth += 1 + pass->branch_depth / DEPTH_GROWTH;
    }
    pass->branch_depth = min_int(pass->branch_depth, pass->bound);
}

static void run_pass(IdaPass *pass, IdaStar *ida_star, int threads, long long work_limit)
{
    size_t spare = ida_star->memory / (size_t)threads - ida_thread_memory(pass);
    long long work_before = budget_work(pass->budget);
    pass->memo_size = choose_memo_size(pass->estimate->problem, ida_star->last_work, spare);
    pass->work_limit = work_limit;
    pass->unclaimed = 0;
    pass->winner = INT_MAX;
    pass->is_paused = false;
    pass->next_bound = INT_MAX;
    pass->branch_depth = 1;

    if (threads > 1) {
        choose_branch_depth(pass, threads);
    }
    run_on_threads(threads, ida_pass_run, pass);
    ida_star->last_work = max_long(ida_star->last_work, budget_work(pass->budget) - work_before);
}

static IdaStarResult try_bound(IdaPass *pass, IdaStar *ida_star, long long work)
{
    size_t most_threads = ida_star->memory / ida_thread_memory(pass);
    if (most_threads == 0) {
        return IDA_NO_ROOM;
    }

    long long before = budget_work(pass->budget);
    bool is_small = ida_star->last_work < SMALL_WORK;
    if (is_small) {
        run_pass(pass, ida_star, 1, before + min_long(work, WORK_ALONE));
    }
    if (!is_small || (pass->is_paused && work > WORK_ALONE)) {
        int threads = (int)min_long(ida_star->threads, (long long)most_threads);
        run_pass(pass, ida_star, threads, before + work);
    }

    /* A plan found during a pause need not be the first. */
    if (pass->is_paused) {
        return IDA_PAUSED;
    }
    return pass->winner == INT_MAX ? IDA_RAISED : IDA_FOUND;
}

IdaStarResult ida_star_search(IdaStar *ida_star, Budget *budget, long long work,
                              long long *lower_bound, Plan *plan)
{
    IdaPass pass = {.estimate = ida_star->estimate, .budget = budget};
    pthread_mutex_init(&pass.lock, NULL);
    *lower_bound = max_long(*lower_bound, set_start(&pass, ida_star->start));
    pass.bound = (int)min_long(*lower_bound, INT_MAX);

    IdaStarResult result = try_bound(&pass, ida_star, work);
    if (result == IDA_RAISED) {
        *lower_bound = pass.next_bound;
    } else if (result == IDA_FOUND) {
        plan_append(plan, &pass.plan);
    }

    pthread_mutex_destroy(&pass.lock);
    plan_free(&pass.plan);
    free(pass.homes);
    free(pass.opposite);
    free(pass.packed);
    free(pass.placings);
    return result;
}
