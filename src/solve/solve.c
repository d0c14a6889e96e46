#include "solve/solve.h"

#include "engine/analysis.h"
#include "group/labels.h"
#include "solve/bound.h"
#include "solve/short/methods.h"
#include "solve/split.h"

enum {
    MOST_CONTESTED = 300, /* vertices: on more, a whole plan from few_holes_plan needs no rival */
    MOST_SEARCHED = 25,   /* and on more than these, nor does a good one from hubs_plan */
    GOOD_PERCENT = 125,   /* of the lower bound */
    MOST_CARRIERS = 6,    /* holes: with more, no method builds a table of all distances */
    MAX_SHORTENING = 3    /* a plan this many times as long as another is not worth shortening */
};

typedef void Method(Instance instance, const Effort *effort, Plan *plan);

/* Lets a method go on from the board that the plan so far has led to. */
static void continue_with(Method *method, Instance instance, const Effort *effort, Plan *plan)
{
    int *board = COPY_ARRAY(int, instance.start, instance.graph->vertex_count);
    Instance rest = {instance.graph, board, instance.goal};

    if (!plan->has_overflowed && !effort_is_spent(effort) &&
        plan_replay(plan, instance.graph, board) == plan->count && !instance_is_solved(&rest)) {
        Plan more = {0};
        method(rest, effort, &more);
        plan_append(plan, &more);
        plan_free(&more);
    }
    free(board);
}

/* Finishes a plan by construction and shortens it. It replaces `best` if that is worse, or empty.
 */
static void finish(Instance instance, const Effort *effort, Plan plan, Plan *best)
{
    continue_with(construct_plan, instance, effort, &plan);
    bool is_first = best->count == 0 || best->has_overflowed;
    bool may_win =
        (is_first ? !effort_is_spent(effort) : plan.count / MAX_SHORTENING < best->count) &&
        plan_solves(&plan, instance);
    if (may_win) {
        shorten_plan(instance, effort, &plan);
    }

    bool wins = is_first || (may_win && plan.count < best->count);
    plan_free(wins ? best : &plan);
    if (wins) {
        *best = plan;
    }
}

/* Says whether the plan is so near the lower bound that it needs no rival. */
static bool solve_by_hubs(Instance instance, const Effort *effort, Plan *best)
{
    Plan hubs = {0};
    hubs_plan(instance, effort, &hubs);
    if (hubs.count == 0) {
        plan_free(&hubs);
        return false;
    }
    finish(instance, effort, hubs, best);
    return instance.graph->vertex_count > MOST_SEARCHED &&
           100LL * best->count <= GOOD_PERCENT * bound_by_distances(instance, effort);
}

/*
 * If the bound is no more than the holes' own walks can account for, perhaps no pebble has to pass
 * another. Carrying them then needs no table of distances. Says whether that gave a shortest plan.
 */
static bool solve_by_carrying(Instance instance, long long bound, const Effort *effort, Plan *best)
{
    int size = instance.graph->vertex_count;
    int holes = labels_count_holes(instance.goal, size);
    if (size <= MOST_CONTESTED || holes > MOST_CARRIERS || bound > (long long)holes * size) {
        return false;
    }
    Plan carried = {0};
    construct_carry(instance, effort, &carried);
    if (!plan_solves(&carried, instance)) {
        plan_free(&carried);
        return false;
    }
    finish(instance, effort, carried, best);
    return best->count == bound_by_distances(instance, effort);
}

/* The bound is that of all the components together. */
static void solve_connected(Instance instance, long long bound, const Effort *effort, Plan *best)
{
    if (solve_by_hubs(instance, effort, best) || solve_by_carrying(instance, bound, effort, best)) {
        return;
    }

    Plan few_holes = {0};
    few_holes_plan(instance, effort, &few_holes);
    if (few_holes.count > 0) {
        bool is_enough =
            instance.graph->vertex_count > MOST_CONTESTED && plan_solves(&few_holes, instance);
        continue_with(many_holes_plan, instance, effort, &few_holes);
        finish(instance, effort, few_holes, best);
        if (is_enough) {
            return;
        }
    }
    if (effort_is_spent(effort)) {
        return;
    }

    Plan many_holes = {0};
    many_holes_plan(instance, effort, &many_holes);
    bool has_stuck =
        many_holes.count > 0 && !effort_is_spent(effort) && !plan_solves(&many_holes, instance);
    finish(instance, effort, many_holes, best);

    /* Moves that led nowhere may have done more harm than good. */
    if (has_stuck) {
        finish(instance, effort, (Plan){0}, best);
    }
}

static void solve_components(Instance instance, long long bound, const Effort *effort, Plan *whole)
{
    Split split = split_instance(instance);

    for (int component = 0;
         component < split.count && !whole->has_overflowed && !effort_is_spent(effort);
         component++) {
        Piece piece = split_piece(&split, component);
        Instance part = piece_instance(&piece);
        if (!instance_is_solved(&part)) {
            Plan plan = {0};
            solve_connected(part, bound, effort, &plan);
            piece_lift_plan(&piece, &plan, whole);
            plan_free(&plan);
        }
        piece_free(&piece);
    }
    split_free(&split);
}

static Outcome judge(const Plan *plan, Instance instance, const Effort *effort)
{
    if (plan->has_overflowed) {
        return SOLVE_TOO_LONG;
    }
    if (plan_solves(plan, instance)) {
        return SOLVE_DONE;
    }
    return effort_is_spent(effort) ? SOLVE_STOPPED : SOLVE_BROKEN;
}

Solution solve_short(Instance instance, const Effort *effort)
{
    if (!engine_reachable(instance)) {
        return (Solution){.outcome = SOLVE_UNREACHABLE};
    }

    Solution solution = {.lower_bound = bound_by_distances(instance, effort)};
    if (!effort_is_spent(effort)) {
        solve_components(instance, solution.lower_bound, effort, &solution.plan);
    }
    solution.outcome = judge(&solution.plan, instance, effort);
    solution.has_plan = solution.outcome == SOLVE_DONE;
    if (!solution.has_plan) {
        plan_free(&solution.plan);
    }
    return solution;
}
