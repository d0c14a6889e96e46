/*
 * The best known way from a changing position to its goal.
 *
 * Taking the plan's next step shortens it, and only one with fewer moves ever replaces it. So a
 * player who follows it always arrives, however often it is improved on the way.
 */
#ifndef PEBBLES_GAME_HINT_PLAN_H
#define PEBBLES_GAME_HINT_PLAN_H

#include "solve/ruled/judge.h"

/* `HintPlan plan = {0}` knows nothing. */
typedef struct {
    bool is_known;
    StepList steps; /* last first, so that the next one is on top */
    Step previous;  /* the slide whose run or line can be carried on for nothing; else zeroed */
    int length;     /* in the metric, after that */
    long long lower_bound;
} HintPlan;

void hint_plan_free(HintPlan *plan);

/* Needs a known plan of at least one step. Advancing takes that step off it. */
Step hint_plan_next(const HintPlan *plan);
void hint_plan_advance(HintPlan *plan, const Rules *rules);

/* Its steps, first to last, in a new list. */
StepList hint_plan_steps(const HintPlan *plan);

/* Keeps up with any other slide or turn, which must be one that can be taken back. */
void hint_plan_stray(HintPlan *plan, const Rules *rules, Step step);

/* Says which step the game counts as its last, or NULL. Returns whether that is news that matters.
 */
bool hint_plan_resume(HintPlan *plan, const Rules *rules, const Step *previous);

/* Takes whatever is better in a solution for the position as it stands, and frees the rest. */
void hint_plan_offer(HintPlan *plan, RuledSolution *ruled);

static inline int hint_plan_length(const HintPlan *plan)
{
    return plan->length;
}

/* The fewest moves to the goal, if that is proved; else NONE. */
static inline int hint_plan_distance(const HintPlan *plan)
{
    return plan->is_known && hint_plan_length(plan) == plan->lower_bound ? hint_plan_length(plan)
                                                                         : NONE;
}

#endif
