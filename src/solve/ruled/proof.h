/* What can be proved about a position without walking through its boards. */
#ifndef PEBBLES_SOLVE_RULED_PROOF_H
#define PEBBLES_SOLVE_RULED_PROOF_H

#include "solve/ruled/judge.h"

static inline GroundedVerdict grounded_verdict(Verdict verdict, Grounds grounds)
{
    return (GroundedVerdict){.verdict = verdict, .grounds = grounds, .pebble = NONE};
}

static inline bool slides_to_partial_goal(const Rules *rules)
{
    return rules_have_partial_goal(rules) && !rules->has_no_slides;
}

/* Ignores the tools. REACHABLE means that moves within the safe part are enough. */
GroundedVerdict proof_by_sliding(Position position);

/*
 * For a position that sliding is not known to win, from the searches for repairs. These know
 * nothing of turns or partial goals, so the rules must be modelled. If REACHABLE,
 * `opening` holds the tool uses after which proof_by_sliding says so.
 */
GroundedVerdict proof_by_tools(Position position, bool is_hurried, const Effort *effort,
                               StepList *opening);

/* The judge's whole method. If REACHABLE, `opening` leads to where proof_by_sliding says so. */
GroundedVerdict judge_opening(Position position, long long search_limit, const Effort *effort,
                              StepList *opening);

#endif
