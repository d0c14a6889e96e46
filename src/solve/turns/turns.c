/* A plan is a word for an element of the group, and then a path for the holes. */
#include "solve/turns/turns.h"

#include "group/labels.h"
#include "solve/turns/products.h"

enum {
    QUICK_VERTICES = 64,
    QUICK_HOLES = 2,
    MOST_POINTS_FOR_BOTH = 24 /* up to here, a table may beat 3-cycles */
};

Verdict turns_judge(Position position, bool is_hurried)
{
    int size = position.instance.graph->vertex_count;
    if (!turn_group_applies(position.rules) ||
        (is_hurried && (size > QUICK_VERTICES ||
                        labels_count_holes(position.instance.start, size) > QUICK_HOLES))) {
        return VERDICT_UNDECIDED;
    }
    TurnVerdict verdict = turn_verdict(position);
    if (turn_verdict_is_unreachable(&verdict) && !rules_have_tools(position.rules)) {
        return VERDICT_UNREACHABLE;
    }
    return verdict.finding == TURNS_REACHABLE ? VERDICT_REACHABLE : VERDICT_UNDECIDED;
}

static bool is_same_step(Step a, Step b)
{
    return a.kind == b.kind && a.from == b.from && a.to == b.to;
}

/* How often the turn must be made to do nothing; 0 if it needs a hole, or if that is too often. */
static int turn_period(const Turn *turn)
{
    long long period = turn->hole == NONE;
    for (int cycle = 0; cycle < turn->ends.count; cycle++) {
        int length = turn->ends.items[cycle] - turn_cycle_start(turn, cycle);
        for (long long step = period; period % length != 0;) {
            period += step;
        }
        period = period > PRODUCT_MOST_COST ? 0 : period;
    }
    return (int)period;
}

/* Drops steps that undo each other, and takes a run of one turn the shorter way round. */
static void add_reduced(const Turns *turns, StepList *steps, Step step)
{
    int period = step.kind == STEP_TURN ? turn_period(&turns->items[step.from]) : 0;
    step.to = period == 2 ? 0 : step.to;
    if (steps->count > 0 && is_same_step(steps->items[steps->count - 1], step_inverse(step))) {
        steps->count--;
        return;
    }
    steps_add(steps, step);

    int run = 1;
    while (period > 0 && run < steps->count &&
           is_same_step(steps->items[steps->count - 1 - run], step)) {
        run++;
    }
    if (period > 0 && 2 * run > period) {
        steps->count -= run;
        for (int i = run; i < period; i++) {
            steps_add(steps, step_inverse(step));
        }
    }
}

static StepList spell_plan(const Products *products, const Turns *turns, const IntList *word,
                           int pattern)
{
    const HolePatterns *patterns = products->group->patterns;
    StepList plan = {0};
    StepList part = {0};
    for (int i = 0; i <= word->count; i++) {
        bool is_back = i < word->count && word->items[i] % 2 == 1;
        part.count = 0;
        if (i < word->count) {
            hole_patterns_add_loop(patterns, products->loops.items[word->items[i] / 2], &part);
        } else {
            hole_patterns_add_path(patterns, pattern, &part);
        }
        for (int k = 0; k < part.count; k++) {
            add_reduced(turns, &plan,
                        is_back ? step_inverse(part.items[part.count - 1 - k]) : part.items[k]);
        }
    }
    steps_free(&part);
    return plan;
}

/* Takes `plan`. */
static void keep_shorter(RuledSolution *best, StepList plan)
{
    if (best->has_plan && best->slides <= plan.count) {
        steps_free(&plan);
        return;
    }
    steps_free(&best->steps);
    *best = (RuledSolution){
        .outcome = SOLVE_DONE, .has_plan = true, .steps = plan, .slides = plan.count};
}

static void plan_target(const TurnGroup *group, const Turns *turns, const TurnTarget *target,
                        const Effort *effort, RuledSolution *best)
{
    if (permutation_moved(&target->element) == 0) {
        StepList path = {0};
        hole_patterns_add_path(group->patterns, target->pattern, &path);
        keep_shorter(best, path);
        return;
    }

    Products products = products_new(group);
    IntList word = {0};
    if (subgroup_is_full(group->subgroup) &&
        factor_by_three_cycles(&products, &target->element, effort, &word)) {
        keep_shorter(best, spell_plan(&products, turns, &word, target->pattern));
    }
    word.count = 0;
    if ((!best->has_plan || products.points <= MOST_POINTS_FOR_BOTH) &&
        factor_by_table(&products, &target->element, effort, &word)) {
        keep_shorter(best, spell_plan(&products, turns, &word, target->pattern));
    }
    list_free(&word);
    products_free(&products);
}

RuledSolution turns_solve(Position position, const Effort *effort)
{
    RuledSolution solution = {.outcome = SOLVE_NO_ROOM};
    if (!turn_group_applies(position.rules)) {
        return solution;
    }

    OwnedPosition filled = turn_fill_holes(position);
    TurnGroup *group = turn_group_new(position_view(&filled));
    if (group) {
        TurnTarget target;
        TurnVerdict verdict = turn_group_target(group, position_view(&filled), &target);
        if (verdict.finding == TURNS_REACHABLE) {
            plan_target(group, &position.rules->turns, &target, effort, &solution);
            permutation_free(&target.element);
        } else if (turn_verdict_is_unreachable(&verdict) && !rules_have_tools(position.rules)) {
            solution.outcome = SOLVE_UNREACHABLE;
        }
    }
    turn_group_free(group);
    position_free(&filled);
    return solution;
}
