/* Runs the passes over a plan, forwards and backwards in turn, for as long as they pay. */

#include "solve/short/methods.h"

enum {
    MAX_ROUNDS = 40,
    WORK_PER_MOVE = 80,
    WORTHWHILE = 1000, /* a round pays if it saves one move in this many */
    MAX_BREADTH = 2000,
    STRETCH_MOVES = 1 << 19, /* a longer plan is taken in stretches, to bound the memory */
    MIN_ROUTE_WORK = 100000,
    MAX_ROUTE_WORK = 20000000,
    MAX_WINDOW_WORK = 100000
};

typedef struct {
    const Graph *graph;
    const Effort *effort;
    Distances distances;
    int route_work; /* for each stretch */
    int breadth;
} Shortener;

static void cancel_loops(const Graph *graph, const int *start, const Effort *effort, Plan *plan)
{
    int before = 0;
    do {
        before = plan->count;
        shorten_loops(graph, start, plan);
    } while (before - plan->count > before / WORTHWHILE && !effort_is_spent(effort));
}

/* Shortens the plan from the board, which it then moves on to the plan's end. */
static void shorten_stretch(Shortener *shortener, int *board, Plan *plan)
{
    const Graph *graph = shortener->graph;
    const Effort *effort = shortener->effort;
    int *ends[] = {board, COPY_ARRAY(int, board, graph->vertex_count)};
    plan_replay(plan, graph, ends[1]);
    shorten_windows(graph, board, shortener->breadth, effort, plan);

    int round = 0;
    long long work = min_int(shortener->route_work, MIN_ROUTE_WORK + WORK_PER_MOVE * plan->count);
    for (bool pays = true; pays && round < MAX_ROUNDS && work > 0 && !effort_is_spent(effort);
         round++) {
        int before = plan->count;
        shorten_routes(&shortener->distances, ends[round % 2], &work, effort, plan);
        cancel_loops(graph, ends[round % 2], effort, plan);
        pays = before - plan->count > before / WORTHWHILE;
        plan_reverse(plan);
    }
    if (round % 2 == 1) {
        plan_reverse(plan);
    }

    memcpy(board, ends[1], (size_t)graph->vertex_count * sizeof *board);
    free(ends[1]);
}

void shorten_plan(Instance instance, const Effort *effort, Plan *plan)
{
    const Graph *graph = instance.graph;
    if (plan->count == 0 || plan->has_overflowed || effort_is_spent(effort)) {
        return;
    }
    cancel_loops(graph, instance.start, effort, plan);

    Shortener shortener = {graph, effort, distances_new(graph),
                           MAX_ROUTE_WORK / (1 + plan->count / STRETCH_MOVES),
                           min_int(MAX_BREADTH, MAX_WINDOW_WORK / (plan->count + 1))};
    int *board = COPY_ARRAY(int, instance.start, graph->vertex_count);
    int kept = 0;
    for (int done = 0; done < plan->count; done += STRETCH_MOVES) {
        int count = min_int(STRETCH_MOVES, plan->count - done);
        Plan stretch = {plan->moves + done, count, count, false};
        if (!effort_is_spent(effort)) {
            shorten_stretch(&shortener, board, &stretch);
        }
        memmove(plan->moves + kept, stretch.moves, (size_t)stretch.count * sizeof(Move));
        kept += stretch.count;
    }
    plan->count = kept;
    free(board);
    distances_free(&shortener.distances);
}
