/*
 * Whatever the escort leaves undone goes to the solver for whole goals, with all the pebbles that
 * do not matter made identical, so that it spends no move on sorting them.
 */
#include "group/labels.h"
#include "solve/bound.h"
#include "solve/partial/escort.h"
#include "solve/partial/partial.h"
#include "solve/short/methods.h"

enum {
    MOST_CONTESTED = 300 /* vertices: on more, a plan that begins with the escort needs no rival */
};

/* Ends the plan as soon as the goal is met. */
static void cut_short(Instance instance, Plan *plan)
{
    const int *goal = instance.goal;
    int *board = COPY_ARRAY(int, instance.start, instance.graph->vertex_count);
    int missing = 0;
    for (int vertex = 0; vertex < instance.graph->vertex_count; vertex++) {
        missing += goal[vertex] != HOLE && goal[vertex] != board[vertex];
    }

    int made = 0;
    for (; missing > 0 && made < plan->count; made++) {
        Move move = plan->moves[made];
        missing += (board[move.from] == goal[move.from]) - (board[move.from] == goal[move.to]);
        swap_ints(&board[move.from], &board[move.to]);
    }
    plan->count = made;
    free(board);
}

/* Drops each move that touches no wanted place, nor any vertex that a later move needs. */
static void drop_needless(Instance instance, Plan *plan)
{
    int *is_needed = COPY_ARRAY(int, instance.goal, instance.graph->vertex_count);
    int first = plan->count;
    for (int i = plan->count - 1; i >= 0; i--) {
        Move move = plan->moves[i];
        if (is_needed[move.from] || is_needed[move.to]) {
            is_needed[move.from] = is_needed[move.to] = true;
            plan->moves[--first] = move;
        }
    }
    for (int i = first; i < plan->count; i++) {
        plan->moves[i - first] = plan->moves[i];
    }
    plan->count -= first;
    free(is_needed);
}

/* Gives one label to every pebble but those that start at `origin` of a wanted place. */
static int *blur(Instance instance, const int *origin)
{
    int count = instance.graph->vertex_count;
    int other = labels_limit(instance.start, count);
    int *board = NEW_ARRAY(int, count);
    for (int vertex = 0; vertex < count; vertex++) {
        if (origin[vertex] != NONE) {
            board[origin[vertex]] = instance.goal[vertex] == HOLE ? other : instance.goal[vertex];
        }
    }
    return board;
}

static Solution solve_completed(Instance instance, const Effort *effort)
{
    int count = instance.graph->vertex_count;
    int *origin = NEW_ARRAY(int, count);
    long long work = effort->search_limit * PARTIAL_WORK_PER_BOARD;
    ObstacleKind obstacle = partial_complete(
        instance, work > PARTIAL_USUAL_WORK ? work : PARTIAL_USUAL_WORK, effort, origin);
    Solution solution = {.outcome = obstacle != OBSTACLE_UNKNOWN ? SOLVE_UNREACHABLE
                                    : effort_is_spent(effort)    ? SOLVE_STOPPED
                                                                 : SOLVE_TOO_MANY_BOARDS};
    if (obstacle == OBSTACLE_NONE) {
        int *start = blur(instance, origin);
        int *goal = NEW_ARRAY(int, count);
        for (int vertex = 0; vertex < count; vertex++) {
            goal[vertex] = origin[vertex] == NONE ? HOLE : start[origin[vertex]];
        }
        solution = solve_short((Instance){instance.graph, start, goal}, effort);
        free(start);
        free(goal);
    }
    free(origin);
    return solution;
}

/* Also cuts out what lies between boards that differ only in pebbles that do not matter. */
static void trim(Instance instance, const Effort *effort, Plan *plan)
{
    cut_short(instance, plan);
    drop_needless(instance, plan);

    int count = instance.graph->vertex_count;
    int *origin = NEW_ARRAY(int, count);
    for (int vertex = 0; vertex < count; vertex++) {
        origin[vertex] = instance.start[vertex] == HOLE ? NONE : vertex;
    }
    for (int i = 0; i < plan->count; i++) {
        swap_ints(&origin[plan->moves[i].from], &origin[plan->moves[i].to]);
    }
    int *board = blur(instance, origin);
    shorten_windows(instance.graph, board, 0, effort, plan);
    free(board);
    free(origin);
}

/* Takes the opening. */
static Solution solve_after(Instance instance, Plan opening, const Effort *effort)
{
    int *board = COPY_ARRAY(int, instance.start, instance.graph->vertex_count);
    Instance rest = {instance.graph, board, instance.goal};
    plan_replay(&opening, instance.graph, board);

    Solution solution = partial_is_met(rest) ? (Solution){.outcome = SOLVE_DONE, .has_plan = true}
                                             : solve_completed(rest, effort);
    free(board);
    plan_append_cancelling(&opening, &solution.plan);
    plan_free(&solution.plan);
    if (!solution.has_plan || opening.has_overflowed) {
        plan_free(&opening);
        return (Solution){.outcome = solution.has_plan ? SOLVE_TOO_LONG : solution.outcome};
    }
    trim(instance, effort, &opening);
    return (Solution){.outcome = SOLVE_DONE, .has_plan = true, .plan = opening};
}

static bool meets_goal(Instance instance, const Plan *plan)
{
    int *board = COPY_ARRAY(int, instance.start, instance.graph->vertex_count);
    bool meets = plan_replay(plan, instance.graph, board) == plan->count &&
                 partial_is_met((Instance){instance.graph, board, instance.goal});
    free(board);
    return meets;
}

/* Seen backwards: each wanted place is at least so far from a pebble of its label. */
long long partial_bound(Instance instance, const Effort *effort)
{
    int count = instance.graph->vertex_count;
    int *board = NEW_ARRAY(int, count);
    bool *is_wanted = NEW_ARRAY(bool, labels_limit(instance.start, count));
    for (int vertex = 0; vertex < count; vertex++) {
        is_wanted[instance.goal[vertex]] = true;
    }
    for (int vertex = 0; vertex < count; vertex++) {
        board[vertex] = is_wanted[instance.start[vertex]] ? instance.start[vertex] : HOLE;
    }
    long long bound = bound_by_distances((Instance){instance.graph, instance.goal, board}, effort);
    free(board);
    free(is_wanted);
    return bound;
}

Solution partial_solve(Instance instance, const Effort *effort)
{
    ObstacleKind obstacle = partial_complete(instance, PARTIAL_QUICK_WORK, effort, NULL);
    if (obstacle != OBSTACLE_NONE && obstacle != OBSTACLE_UNKNOWN) {
        return (Solution){.outcome = SOLVE_UNREACHABLE};
    }

    Plan opening = {0};
    escort_plan(instance, effort, &opening);
    bool has_escort = opening.count > 0;
    Solution best = solve_after(instance, opening, effort);

    bool needs_rival =
        best.has_plan ? instance.graph->vertex_count <= MOST_CONTESTED
                      : best.outcome == SOLVE_TOO_MANY_BOARDS || best.outcome == SOLVE_TOO_LONG;
    if (has_escort && needs_rival) {
        Solution rival = solve_after(instance, (Plan){0}, effort);
        bool wins = !best.has_plan || (rival.has_plan && rival.plan.count < best.plan.count);
        plan_free(wins ? &best.plan : &rival.plan);
        best = wins ? rival : best;
    }
    if (best.has_plan && !meets_goal(instance, &best.plan)) {
        plan_free(&best.plan);
        return (Solution){.outcome = SOLVE_BROKEN};
    }
    best.lower_bound = partial_bound(instance, effort);
    return best;
}
