/*
 * The fewest swaps. A quick sort gives an offer and the classes give a lower bound. Where the two
 * differ, a deepening search closes the gap if it can: the general problem is NP-hard.
 */
#include "solve/repair/search.h"
#include "solve/repair/seats.h"

typedef enum {
    DEPTH_EMPTY,
    DEPTH_SOLVED,
    DEPTH_UNFINISHED
} DepthOutcome;

static void swap_seats(Seats *seats, Edge swap)
{
    swap_ints(&seats->have[swap.from], &seats->have[swap.to]);
}

/*
 * Looks for swaps that bring the bound to zero. Every permutation has a shortest list of swaps in
 * which each `from` is below its `to` and above the `from` before, so only those are tried.
 */
static DepthOutcome search_depth(Seats *seats, int depth, EdgeList *path, RepairBudget *budget)
{
    Edge next = {0, 1};

    while (next.to < seats->count || next.from + 2 < seats->count || path->count > 0) {
        if (next.to >= seats->count && next.from + 2 < seats->count) {
            next = (Edge){next.from + 1, next.from + 2};
        } else if (next.to >= seats->count) {
            next = path->items[--path->count];
            swap_seats(seats, next);
            next.to++;
            continue;
        }

        bool is_idle = seats->have[next.from] == seats->have[next.to];
        if (!repair_budget_spend(budget, is_idle ? 1 : seats->price)) {
            return DEPTH_UNFINISHED;
        }
        swap_seats(seats, next);
        int bound = is_idle ? depth : seats_bound(seats);
        if (path->count + 1 + bound > depth) {
            swap_seats(seats, next);
            next.to++;
            continue;
        }

        edges_add(path, next.from, next.to);
        if (bound == 0) {
            return DEPTH_SOLVED;
        }
        next = (Edge){next.from + 1, next.from + 2};
    }
    return DEPTH_EMPTY;
}

static void name_vertices(const Analysis *analysis, EdgeList *swaps)
{
    for (int i = 0; i < swaps->count; i++) {
        int from = analysis->origin[analysis->members[swaps->items[i].from]];
        int to = analysis->origin[analysis->members[swaps->items[i].to]];
        swaps->items[i] = (Edge){min_int(from, to), max_int(from, to)};
    }
}

static Repair plan_swaps(const Analysis *analysis, Instance instance, RepairBudget *budget)
{
    Seats seats = seats_new(analysis, instance);
    Repair repair = {REPAIR_SWAPS, REPAIR_FOUND, seats_sort(&seats), 1};
    EdgeList path = {0};
    DepthOutcome outcome = DEPTH_EMPTY;

    name_vertices(analysis, &repair.steps);
    repair.at_least = repair.steps.count > 1 ? max_int(1, seats_bound(&seats)) : 1;
    while (outcome == DEPTH_EMPTY && repair.at_least < repair.steps.count) {
        outcome = search_depth(&seats, repair.at_least, &path, budget);
        repair.at_least += outcome == DEPTH_EMPTY;
    }

    /* On a huge ring the bound can be zero too soon. */
    name_vertices(analysis, &path);
    if (outcome == DEPTH_SOLVED && repair_works(REPAIR_SWAPS, &path, instance)) {
        edges_free(&repair.steps);
        repair.steps = path;
    } else {
        edges_free(&path);
    }
    seats_free(&seats);
    return repair;
}

/* With all labels alike, the only fault is a component with too many pebbles: no swap mends it. */
Repair repair_search_swaps(Instance instance, RepairBudget *budget)
{
    int count = instance.graph->vertex_count;
    int *start = NEW_ARRAY(int, count);
    int *goal = NEW_ARRAY(int, count);
    for (int vertex = 0; vertex < count; vertex++) {
        start[vertex] = instance.start[vertex] != HOLE;
        goal[vertex] = instance.goal[vertex] != HOLE;
    }

    Analysis *analysis = analysis_new((Instance){instance.graph, start, goal});
    Repair repair = {.kind = REPAIR_SWAPS, .status = REPAIR_IMPOSSIBLE, .at_least = 1};
    if (analysis_reachable(analysis)) {
        repair = plan_swaps(analysis, instance, budget);
    }

    analysis_free(analysis);
    free(start);
    free(goal);
    return repair;
}
