/* Plans under any rules: the judge's opening, then the solvers for plain sliding. */
#include "solve/bound.h"
#include "solve/optimal/budget.h"
#include "solve/ruled/proof.h"
#include "solve/ruled/search.h"
#include "solve/short/shorten/shorten.h"
#include "solve/ruled/gate_analysis.h"

enum {
    GLANCE = 60000, /* boards: enough for a shortest plan on most small puzzles */
    LONG_SEARCH = 4 * JUDGE_USUAL_SEARCH,
    OPENINGS_SEARCH = 200000
};

/* Takes the plan, and puts it after the opening. */
static Strategy join(const Steps *opening, Solution solution)
{
    Strategy strategy = {.outcome = solution.outcome,
                         .has_plan = solution.has_plan,
                         .lower_bound = solution.lower_bound};
    for (int i = 0; solution.has_plan && i < opening->count; i++) {
        steps_add(&strategy.steps, opening->items[i]);
    }
    for (int i = 0; solution.has_plan && i < solution.plan.count; i++) {
        Move move = solution.plan.moves[i];
        steps_add(&strategy.steps, (Step){STEP_SLIDE, move.from, move.to});
    }
    strategy.slides = steps_slides(&strategy.steps);
    plan_free(&solution.plan);
    return strategy;
}

static Strategy checked(Position position, Strategy strategy)
{
    if (strategy.has_plan && !steps_win(position, &strategy.steps)) {
        steps_free(&strategy.steps);
        return (Strategy){.outcome = SOLVE_BROKEN};
    }
    return strategy;
}

/* Takes `rival`, and keeps whichever plan is shorter. */
static void contest(Strategy *best, Strategy rival)
{
    if (rival.has_plan && (!best->has_plan || rival.slides < best->slides)) {
        steps_free(&best->steps);
        *best = (Strategy){SOLVE_DONE, true, rival.steps, rival.slides, best->lower_bound};
    } else {
        steps_free(&rival.steps);
    }
}

static bool is_settled(const Strategy *strategy)
{
    return strategy->has_plan ? strategy->slides <= strategy->lower_bound
                              : strategy->outcome == SOLVE_UNREACHABLE;
}

static Outcome unfinished(const Effort *effort)
{
    return effort_is_spent(effort) ? SOLVE_STOPPED : SOLVE_NO_ROOM;
}

/* For a position that proof_by_sliding finds reachable. */
static Solution solve_safely(Position position, const Effort *effort)
{
    Instance instance = position.instance;
    Graph safe = traffic_safe_part(position);
    Solution solution = solve_short((Instance){&safe, instance.start, instance.goal}, effort);

    if (solution.has_plan && position.rules->gates.count > 0) {
        Plan legal = traffic_detour(position, &solution.plan, effort);
        plan_free(&solution.plan);
        solution.plan = legal;
        solution.has_plan = !legal.has_overflowed && !effort_is_spent(effort);
        if (solution.has_plan) {
            shorten_windows(&safe, instance.start, 0, effort, &solution.plan);
        } else {
            solution.outcome = unfinished(effort);
        }
    }
    graph_free(&safe);
    return solution;
}

static Strategy follow_judge(Position position, const Effort *effort)
{
    Steps opening = {0};
    Verdict verdict = judge_opening(position, JUDGE_USUAL_SEARCH, effort, &opening).verdict;
    Strategy strategy = {.outcome = verdict == VERDICT_UNREACHABLE ? SOLVE_UNREACHABLE
                                                                   : unfinished(effort)};
    if (verdict == VERDICT_REACHABLE) {
        Course course = course_new(position);
        course_follow(&course, &opening);
        strategy = join(&opening, solve_safely(course_position(&course), effort));
        course_free(&course);
    }
    strategy.lower_bound =
        rules_have_tools(position.rules) ? 0 : bound_by_distances(position.instance);
    steps_free(&opening);
    return strategy;
}

static void search_shortest(Position position, long long limit, const Effort *effort,
                            Strategy *best)
{
    Quest *quest = quest_new(position, QUEST_SHORTEST, limit, effort);
    Strategy found = {0};
    QuestEnd end = quest_run(quest, &found.steps);

    found.has_plan = end == QUEST_FOUND;
    found.slides = steps_slides(&found.steps);
    contest(best, found);
    best->lower_bound = max_long(best->lower_bound, quest_lower_bound(quest));
    if (end == QUEST_EXHAUSTED) {
        best->outcome = best->has_plan ? SOLVE_BROKEN : SOLVE_UNREACHABLE;
    }
    quest_free(quest);
}

Strategy strategy_short(Position position, const Effort *effort)
{
    if (rules_are_plain(position.rules)) {
        return join(&(Steps){0}, solve_short(position.instance, effort));
    }

    Strategy best = follow_judge(position, effort);
    if (!is_settled(&best)) {
        search_shortest(position, GLANCE, effort, &best);
    }
    return checked(position, best);
}

typedef struct {
    Steps steps;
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
                             Opening *opening, Strategy *best)
{
    Course course = course_new(position);
    course_follow(&course, &opening->steps);
    Strategy rival = join(&opening->steps,
                          optimiser_solve(optimiser, course_position(&course).instance, effort));
    opening->bound = max_long(opening->bound, rival.lower_bound);
    contest(best, checked(position, rival));
    course_free(&course);
}

/* Where every tool can be used before the first slide, tries each way to, the most hopeful first.
 */
static void optimise_openings(Optimiser *optimiser, Position position, const Effort *effort,
                              Strategy *best)
{
    Quest *quest = quest_new(position, QUEST_OPENINGS, OPENINGS_SEARCH, effort);
    Opening *openings = NULL;
    int count = 0;
    int capacity = 0;
    QuestEnd end = quest_has_late_tools(quest) ? QUEST_GAVE_UP : QUEST_FOUND;

    for (Steps steps = {0}; end == QUEST_FOUND && (end = quest_run(quest, &steps)) == QUEST_FOUND;
         steps = (Steps){0}) {
        Course course = course_new(position);
        course_follow(&course, &steps);
        RESERVE(openings, count, capacity);
        openings[count] =
            (Opening){steps, bound_by_distances(course_position(&course).instance), count};
        count++;
        course_free(&course);
    }
    quest_free(quest);
    if (!openings) {
        return;
    }

    qsort(openings, (size_t)count, sizeof *openings, compare_openings);
    long long bound = LLONG_MAX;
    for (Opening *opening = openings; opening < openings + count; opening++) {
        bool may_win = !best->has_plan || opening->bound < best->slides;
        if (may_win && end == QUEST_EXHAUSTED && !effort_is_spent(effort)) {
            optimise_opening(optimiser, position, effort, opening, best);
        }
        bound = min_long(bound, opening->bound);
        steps_free(&opening->steps);
    }
    best->lower_bound = max_long(best->lower_bound, end == QUEST_EXHAUSTED ? bound : 0);
    free(openings);
}

Strategy strategy_optimal(Optimiser *optimiser, Position position, const Effort *effort)
{
    if (rules_are_plain(position.rules)) {
        return join(&(Steps){0}, optimiser_solve(optimiser, position.instance, effort));
    }

    Strategy best = strategy_short(position, effort);
    Rules gates_alone = {.gates = position.rules->gates};
    bool has_gates = !rules_are_plain(&gates_alone);
    if (!is_settled(&best) && !has_gates) {
        optimise_openings(optimiser, position, effort, &best);
    }
    if (!is_settled(&best)) {
        search_shortest(position, LONG_SEARCH, effort, &best);
    }
    if (!is_settled(&best) && has_gates && !rules_have_tools(position.rules)) {
        optimise_openings(optimiser, position, effort, &best);
    }

    if (!is_settled(&best) && best.outcome != SOLVE_BROKEN) {
        best.outcome = unfinished(effort);
    }
    return checked(position, best);
}
