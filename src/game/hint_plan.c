#include "game/hint_plan.h"

#include "rules/step.h"

void hint_plan_free(HintPlan *plan)
{
    steps_free(&plan->steps);
    *plan = (HintPlan){0};
}

Step hint_plan_next(const HintPlan *plan)
{
    return plan->steps.items[plan->steps.count - 1];
}

/* No slide brings the goal more than one slide nearer. */
static void loosen_bound(HintPlan *plan)
{
    plan->lower_bound -= plan->lower_bound > 0;
}

void hint_plan_advance(HintPlan *plan)
{
    if (step_cost(hint_plan_next(plan)) > 0) {
        plan->slides--;
        loosen_bound(plan);
    }
    plan->steps.count--;
}

void hint_plan_stray(HintPlan *plan, Move move)
{
    loosen_bound(plan);
    if (plan->is_known) {
        steps_add(&plan->steps, (Step){STEP_SLIDE, move.to, move.from});
        plan->slides++;
    }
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

    if (ruled->has_plan && (!plan->is_known || ruled->slides < plan->slides)) {
        steps_free(&plan->steps);
        plan->steps = ruled->steps;
        plan->slides = ruled->slides;
        plan->is_known = true;
        reverse(&plan->steps);
    } else {
        steps_free(&ruled->steps);
    }
    *ruled = (RuledSolution){0};
}
