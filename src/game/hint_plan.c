#include "game/hint_plan.h"

#include "rules/step.h"

void hint_plan_free(HintPlan *plan)
{
    steps_free(&plan->steps);
    *plan = (HintPlan){0};
}

StepList hint_plan_steps(const HintPlan *plan)
{
    StepList steps = {0};
    for (int i = plan->steps.count - 1; i >= 0; i--) {
        steps_add(&steps, plan->steps.items[i]);
    }
    return steps;
}

Step hint_plan_next(const HintPlan *plan)
{
    return plan->steps.items[plan->steps.count - 1];
}

/* No step brings the goal nearer by more than it costs. */
static void loosen_bound(HintPlan *plan, int cost)
{
    plan->lower_bound -= plan->lower_bound > 0 ? cost : 0;
}

static Step as_previous(const Rules *rules, const Step *step)
{
    return step && step->kind == STEP_SLIDE && rules->metric != METRIC_SLIDES ? *step : (Step){0};
}

static int cost_of_next(const HintPlan *plan, const Rules *rules)
{
    return plan->steps.count > 0 ? step_cost_after(rules, &plan->previous, hint_plan_next(plan))
                                 : 0;
}

static void set_previous(HintPlan *plan, const Rules *rules, const Step *previous)
{
    plan->length -= cost_of_next(plan, rules);
    plan->previous = as_previous(rules, previous);
    plan->length += cost_of_next(plan, rules);
}

void hint_plan_advance(HintPlan *plan, const Rules *rules)
{
    Step step = hint_plan_next(plan);
    int cost = cost_of_next(plan, rules);
    plan->length -= cost;
    loosen_bound(plan, cost);
    plan->previous = as_previous(rules, &step);
    plan->steps.count--;
}

void hint_plan_stray(HintPlan *plan, const Rules *rules, Step step)
{
    Step back = step_inverse(step);
    loosen_bound(plan, step_cost_after(rules, &plan->previous, step));
    set_previous(plan, rules, &back);
    plan->previous = as_previous(rules, &step);
    if (plan->is_known) {
        steps_add(&plan->steps, back);
        plan->length += cost_of_next(plan, rules);
    }
}

/* A move that is under way saves one move at most. */
bool hint_plan_resume(HintPlan *plan, const Rules *rules, const Step *previous)
{
    Step step = as_previous(rules, previous);
    if (memcmp(&step, &plan->previous, sizeof step) == 0) {
        return false;
    }
    loosen_bound(plan, step.kind == STEP_SLIDE);
    set_previous(plan, rules, previous);
    return true;
}

static void reverse(StepList *steps)
{
    for (int i = 0, j = steps->count - 1; i < j; i++, j--) {
        Step step = steps->items[i];
        steps->items[i] = steps->items[j];
        steps->items[j] = step;
    }
}

void hint_plan_offer(HintPlan *plan, RuledSolution *ruled)
{
    if (ruled->lower_bound > plan->lower_bound) {
        plan->lower_bound = ruled->lower_bound;
    }

    if (ruled->has_plan && (!plan->is_known || ruled->slides < plan->length)) {
        steps_free(&plan->steps);
        plan->steps = ruled->steps;
        plan->length = ruled->slides;
        plan->is_known = true;
        reverse(&plan->steps);
    } else {
        steps_free(&ruled->steps);
    }
    *ruled = (RuledSolution){0};
}
