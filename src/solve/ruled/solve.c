/* Plans under any rules: the judge's opening, then the solvers for plain sliding. */
#include "solve/bound.h"
#include "solve/optimal/budget.h"
#include "solve/partial/partial.h"
#include "solve/ruled/both_ends.h"
#include "solve/ruled/gate_analysis.h"
#include "solve/ruled/partial_proof.h"
#include "solve/ruled/proof.h"
#include "solve/ruled/regroup.h"
#include "solve/ruled/room_search.h"
#include "solve/short/methods.h"
#include "solve/turns/turns.h"

enum {
    GLANCE = 60000, /* boards: enough for a shortest plan on most small puzzles */
    GLANCE_FROM_BOTH_ENDS = 3 * GLANCE, /* which is as quick */
    OPENINGS_SEARCH = 200000
};

/* Takes the plan, and puts it after the opening. */
static RuledSolution join(const StepList *opening, Solution solution)
{
    RuledSolution ruled = {.outcome = solution.outcome,
                           .has_plan = solution.has_plan,
                           .lower_bound = solution.lower_bound};
    for (int i = 0; solution.has_plan && i < opening->count; i++) {
        steps_add(&ruled.steps, opening->items[i]);
    }
    for (int i = 0; solution.has_plan && i < solution.plan.count; i++) {
        Move move = solution.plan.moves[i];
        steps_add(&ruled.steps, (Step){STEP_SLIDE, move.from, move.to});
    }
    ruled.slides = steps_cost(&(Rules){0}, &ruled.steps);
    plan_free(&solution.plan);
    return ruled;
}

static RuledSolution checked(Position position, RuledSolution ruled)
{
    if (ruled.has_plan && !steps_win(position, &ruled.steps)) {
        steps_free(&ruled.steps);
        return (RuledSolution){.outcome = SOLVE_BROKEN};
    }
    return ruled;
}

/* Takes `rival`, and keeps whichever plan is shorter. */
static void contest(RuledSolution *best, RuledSolution rival)
{
    if (rival.has_plan && (!best->has_plan || rival.slides < best->slides)) {
        steps_free(&best->steps);
        *best = (RuledSolution){SOLVE_DONE, true, rival.steps, rival.slides, best->lower_bound};
    } else {
        steps_free(&rival.steps);
    }
}

static bool is_settled(const RuledSolution *ruled)
{
    return ruled->has_plan ? ruled->slides <= ruled->lower_bound
                           : ruled->outcome == SOLVE_UNREACHABLE;
}

/* Which limit ended a search that usually has so many boards. */
static Outcome unfinished(const Effort *effort, long long usual)
{
    if (effort_is_spent(effort)) {
        return SOLVE_STOPPED;
    }
    return effort_lacks_memory(effort, usual) ? SOLVE_NO_ROOM : SOLVE_TOO_MANY_BOARDS;
}

/* For a position that proof_by_sliding finds reachable. */
static Solution solve_safely(Position position, const Effort *effort)
{
    if (position_is_solved(position)) {
        return (Solution){.outcome = SOLVE_DONE, .has_plan = true};
    }
    if (effort_is_spent(effort)) {
        return (Solution){.outcome = SOLVE_STOPPED};
    }

    Instance instance = position.instance;
    Graph safe = gates_safe_part(position);
    int *wanted = partial_wanted(position);
    Solution solution = (rules_have_partial_goal(position.rules) ? partial_solve : solve_short)(
        (Instance){&safe, instance.start, wanted}, effort);
    free(wanted);

    if (solution.has_plan && position.rules->gates.count > 0) {
        Plan legal = gates_detour(position, &solution.plan, effort);
        plan_free(&solution.plan);
        solution.plan = legal;
        solution.has_plan = !legal.has_overflowed && !effort_is_spent(effort);
        if (solution.has_plan) {
            shorten_windows(&safe, instance.start, 0, effort, &solution.plan);
        } else {
            solution.outcome = legal.has_overflowed ? SOLVE_TOO_LONG : SOLVE_STOPPED;
        }
    }
    graph_free(&safe);
    return solution;
}

/* Whether the bounds and the optimal plans of plain sliding say anything about these rules. */
static bool is_counted_like_sliding(const Rules *rules)
{
    return rules_are_modelled(rules) && rules->metric == METRIC_SLIDES;
}

static long long bound_on_slides(Position position, const Effort *effort)
{
    const Rules *rules = position.rules;
    if (rules->turns.count > 0 || rules->has_no_slides || rules_have_tools(rules)) {
        return 0;
    }
    int *wanted = partial_wanted(position);
    long long bound = (rules_have_partial_goal(rules) ? partial_bound : bound_by_distances)(
        (Instance){position.instance.graph, position.instance.start, wanted}, effort);
    free(wanted);
    return bound;
}

static RuledSolution finish_opening(Position position, const StepList *opening,
                                    const Effort *effort)
{
    OwnedPosition owned = position_copy(position);
    position_follow(&owned, opening);
    RuledSolution ruled = join(opening, solve_safely(position_view(&owned), effort));
    position_free(&owned);
    return ruled;
}

static RuledSolution follow_judge(Position position, const Effort *effort)
{
    StepList opening = {0};
    long long limit = effort_boards(effort, JUDGE_USUAL_SEARCH);
    GroundedVerdict grounded = judge_opening(position, limit, effort, &opening);
    Verdict verdict = grounded.verdict;
    RuledSolution ruled = {.outcome = verdict == VERDICT_UNREACHABLE
                                          ? SOLVE_UNREACHABLE
                                          : unfinished(effort, JUDGE_USUAL_SEARCH)};
    if (verdict == VERDICT_REACHABLE) {
        ruled = finish_opening(position, &opening, effort);
    }
    /* The search over rooms, whose opening is a whole win, counts no slides within a room. So the
     * one through boards may find a shorter way. */
    if (ruled.has_plan && grounded.boards > 0 && room_search_applies(position) &&
        ruled.steps.count == opening.count) {
        long long most = limit < 2LL * GLANCE ? limit : 2LL * GLANCE;
        StateSearch *search = state_search_new(position, NULL, SEARCH_ANY, most, effort);
        if (state_search_run(search, &opening) == SEARCH_FOUND) {
            contest(&ruled, finish_opening(position, &opening, effort));
        }
        state_search_free(search);
    }
    ruled.lower_bound = bound_on_slides(position, effort);
    steps_free(&opening);
    return ruled;
}

typedef struct {
    Position position;
    const Step *previous; /* the slide of a move that is under way, or NULL */
    const Effort *effort;
} Request;

static int length_of(Request request, const StepList *steps)
{
    const Rules *rules = request.position.rules;
    bool goes_on = steps->count > 0 && step_cost_after(rules, request.previous, steps->items[0]) <
                                           step_cost_after(rules, NULL, steps->items[0]);
    return steps_cost(rules, steps) - goes_on;
}

/* From whichever method suits the rules. It need not be short. Its length and its bound count
 * each slide as a move. */
static RuledSolution first_plan(Position position, const Effort *effort)
{
    RuledSolution best = turns_solve(position, effort);
    if (!best.has_plan && best.outcome != SOLVE_UNREACHABLE) {
        return follow_judge(position, effort);
    }
    /* Where slides alone will do, their solvers most often need fewer moves. */
    if (best.has_plan && proof_by_sliding(position).verdict == VERDICT_REACHABLE) {
        contest(&best, join(&(StepList){0}, solve_safely(position, effort)));
    }
    return best;
}

/* Takes in how a search for a shortest plan ended. */
static void conclude(Request request, SearchEnd end, StepList steps, int bound, RuledSolution *best)
{
    contest(best, (RuledSolution){.has_plan = end == SEARCH_FOUND,
                                  .steps = steps,
                                  .slides = length_of(request, &steps)});
    best->lower_bound = max_long(best->lower_bound, bound);
    if (end == SEARCH_EXHAUSTED) {
        best->outcome = best->has_plan ? SOLVE_BROKEN : SOLVE_UNREACHABLE;
    }
}

/* Each of the two searches returns the bound that it proved, or NONE if it did not run. */
static int search_forwards(Request request, long long limit, RuledSolution *best)
{
    if (is_settled(best) || effort_is_spent(request.effort)) {
        return NONE;
    }
    StateSearch *search = state_search_new(request.position, request.previous, SEARCH_SHORTEST,
                                           limit, request.effort);
    StepList steps = {0};
    SearchEnd end = state_search_run(search, &steps);
    int bound = state_search_lower_bound(search);
    state_search_free(search);
    conclude(request, end, steps, bound, best);
    return bound;
}

static int search_both_ends(Request request, long long limit, RuledSolution *best)
{
    const Rules *rules = request.position.rules;
    if (is_settled(best) || !both_ends_can_search(rules) || effort_is_spent(request.effort)) {
        return NONE;
    }
    StepList steps = {0};
    int bound = 0;
    SearchEnd end =
        both_ends_search(request.position, request.previous, limit, request.effort, &steps, &bound);
    conclude(request, end, steps, bound, best);
    return bound;
}

typedef struct {
    StepList steps;
    long long bound;
    int number;
} Opening;

static int compare_openings(const void *first, const void *second)
{
    const Opening *a = first;
    const Opening *b = second;
    return a->bound != b->bound ? (a->bound > b->bound) - (a->bound < b->bound)
                                : a->number - b->number;
}

/* With the gates made plain, so it raises the opening's bound even if its plan breaks them. */
static void optimise_opening(Optimiser *optimiser, Position position, const Effort *effort,
                             Opening *opening, RuledSolution *best)
{
    OwnedPosition owned = position_copy(position);
    position_follow(&owned, &opening->steps);
    RuledSolution rival =
        join(&opening->steps, optimiser_solve(optimiser, position_view(&owned).instance, effort));
    opening->bound = max_long(opening->bound, rival.lower_bound);
    contest(best, checked(position, rival));
    position_free(&owned);
}

/* Where every tool can be used before the first slide, tries each way to, the most hopeful first.
 */
static void optimise_openings(Optimiser *optimiser, Position position, const Effort *effort,
                              RuledSolution *best)
{
    StateSearch *search =
        state_search_new(position, NULL, SEARCH_OPENINGS, OPENINGS_SEARCH, effort);
    Opening *openings = NULL;
    int count = 0;
    int capacity = 0;
    SearchEnd end = state_search_has_late_tools(search) ? SEARCH_GAVE_UP : SEARCH_FOUND;

    for (StepList steps = {0};
         end == SEARCH_FOUND && (end = state_search_run(search, &steps)) == SEARCH_FOUND;
         steps = (StepList){0}) {
        OwnedPosition owned = position_copy(position);
        position_follow(&owned, &steps);
        RESERVE(openings, count, capacity);
        openings[count] =
            (Opening){steps, bound_by_distances(position_view(&owned).instance, effort), count};
        count++;
        position_free(&owned);
    }
    state_search_free(search);
    if (!openings) {
        return;
    }

    qsort(openings, (size_t)count, sizeof *openings, compare_openings);
    long long bound = LLONG_MAX;
    for (Opening *opening = openings; opening < openings + count; opening++) {
        bool may_win = !best->has_plan || opening->bound < best->slides;
        if (may_win && end == SEARCH_EXHAUSTED && !effort_is_spent(effort)) {
            optimise_opening(optimiser, position, effort, opening, best);
        }
        bound = min_long(bound, opening->bound);
        steps_free(&opening->steps);
    }
    best->lower_bound = max_long(best->lower_bound, end == SEARCH_EXHAUSTED ? bound : 0);
    free(openings);
}

static void optimise(Optimiser *optimiser, Request request, bool prefers_both_ends,
                     RuledSolution *best)
{
    const Rules *rules = request.position.rules;
    bool has_openings = is_counted_like_sliding(rules);
    bool has_gates = !rules_engine_is_exact(rules);

    if (!is_settled(best) && has_openings && !has_gates) {
        optimise_openings(optimiser, request.position, request.effort, best);
    }
    (prefers_both_ends ? search_both_ends : search_forwards)(
        request, effort_boards(request.effort, JUDGE_LONG_SEARCH), best);
    if (!is_settled(best) && has_openings && has_gates && !rules_have_tools(rules)) {
        optimise_openings(optimiser, request.position, request.effort, best);
    }
    if (!is_settled(best) && best->outcome != SOLVE_BROKEN) {
        best->outcome = unfinished(request.effort, JUDGE_LONG_SEARCH);
    }
}

RuledSolution solve_ruled_after(Optimiser *optimiser, Position position, const Step *previous,
                                const Effort *effort)
{
    if (rules_are_plain(position.rules)) {
        return join(&(StepList){0}, optimiser
                                        ? optimiser_solve(optimiser, position.instance, effort)
                                        : solve_short(position.instance, effort));
    }

    bool is_mid_move =
        previous && previous->kind == STEP_SLIDE && position.rules->metric != METRIC_SLIDES;
    Request request = {position, is_mid_move ? previous : NULL, effort};
    RuledSolution best = first_plan(position, effort);
    regroup_slides(position, &best.steps);
    best.slides = length_of(request, &best.steps);
    if (position.rules->metric != METRIC_SLIDES) {
        best.lower_bound = 0;
    }

    /* The search that proves more at a glance is the one to go on with. */
    int from_both_ends = search_both_ends(request, GLANCE_FROM_BOTH_ENDS, &best);
    int forwards = search_forwards(request, GLANCE, &best);
    if (optimiser) {
        optimise(optimiser, request, from_both_ends >= forwards, &best);
    }
    return checked(position, best);
}

RuledSolution solve_ruled_short(Position position, const Effort *effort)
{
    return solve_ruled_after(NULL, position, NULL, effort);
}

RuledSolution solve_ruled_optimal(Optimiser *optimiser, Position position, const Effort *effort)
{
    return solve_ruled_after(optimiser, position, NULL, effort);
}
