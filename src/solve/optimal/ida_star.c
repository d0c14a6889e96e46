#include "solve/optimal/ida_star.h"

#include "solve/optimal/ida_thread.h"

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
static int set_start(Walk *walk, const int *start)
{
    const Estimate *estimate = walk->estimate;
    const Problem *problem = estimate->problem;
    walk->homes = find_homes(problem, start);
    walk->opposite = find_opposites(&problem->graph);
    walk->packed = NEW_ARRAY(uint64_t, problem->words);
    problem_pack(problem, start, walk->packed);

    walk->hole = NONE;
    for (int vertex = 0; problem->hole_count == 1 && walk->hole == NONE; vertex++) {
        walk->hole = start[vertex] == HOLE ? vertex : NONE;
    }

    int most = 0;
    walk->placings = NEW_ARRAY(Placing, estimate->view_count * estimate->group_count);
    for (int i = 0; i < estimate->view_count; i++) {
        walk->sums[i] = estimate_place(estimate, &estimate->views[i], walk->homes,
                                       walk->placings + i * estimate->group_count);
        most = max_int(most, walk->sums[i]);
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

static void choose_branch_depth(Walk *walk, int threads)
{
    int wanted = threads * BRANCHES_PER_THREAD;
    while (walk->branch_depth < walk->bound && !walk->is_paused) {
        int count = walk_count_branches(walk, wanted);
        if (count == 0 || count >= wanted) {
            break;
        }
        walk->branch_depth += 1 + walk->branch_depth / DEPTH_GROWTH;
    }
    walk->branch_depth = min_int(walk->branch_depth, walk->bound);
}

static void run_walk(Walk *walk, Deepening *deepening, int threads, long long work_limit)
{
    size_t spare = deepening->memory / (size_t)threads - walker_memory(walk);
    long long work_before = budget_work(walk->budget);
    walk->memo_size = choose_memo_size(walk->estimate->problem, deepening->last_work, spare);
    walk->work_limit = work_limit;
    walk->unclaimed = 0;
    walk->winner = INT_MAX;
    walk->is_paused = false;
    walk->next_bound = INT_MAX;
    walk->branch_depth = 1;

    if (threads > 1) {
        choose_branch_depth(walk, threads);
    }
    run_on_threads(threads, walk_run, walk);
    deepening->last_work = max_long(deepening->last_work, budget_work(walk->budget) - work_before);
}

static DeepeningResult try_bound(Walk *walk, Deepening *deepening, long long work)
{
    size_t most_threads = deepening->memory / walker_memory(walk);
    if (most_threads == 0) {
        return DEEPENING_NO_ROOM;
    }

    long long before = budget_work(walk->budget);
    bool is_small = deepening->last_work < SMALL_WORK;
    if (is_small) {
        run_walk(walk, deepening, 1, before + min_long(work, WORK_ALONE));
    }
    if (!is_small || (walk->is_paused && work > WORK_ALONE)) {
        int threads = (int)min_long(deepening->threads, (long long)most_threads);
        run_walk(walk, deepening, threads, before + work);
    }

    /* A plan found during a pause need not be the first. */
    if (walk->is_paused) {
        return DEEPENING_PAUSED;
    }
    return walk->winner == INT_MAX ? DEEPENING_RAISED : DEEPENING_FOUND;
}

DeepeningResult deepen(Deepening *deepening, Budget *budget, long long work, long long *lower_bound,
                       Plan *plan)
{
    Walk walk = {.estimate = deepening->estimate, .budget = budget};
    pthread_mutex_init(&walk.lock, NULL);
    *lower_bound = max_long(*lower_bound, set_start(&walk, deepening->start));
    walk.bound = (int)min_long(*lower_bound, INT_MAX);

    DeepeningResult result = try_bound(&walk, deepening, work);
    if (result == DEEPENING_RAISED) {
        *lower_bound = walk.next_bound;
    } else if (result == DEEPENING_FOUND) {
        plan_append(plan, &walk.plan);
    }

    pthread_mutex_destroy(&walk.lock);
    plan_free(&walk.plan);
    free(walk.homes);
    free(walk.opposite);
    free(walk.packed);
    free(walk.placings);
    return result;
}
