/*
 * Verdicts and plans under any rules. With gates the question is NP-complete, so a verdict is
 * proved or it is UNDECIDED; it is never a guess.
 */
#ifndef PEBBLES_SOLVE_RULED_JUDGE_H
#define PEBBLES_SOLVE_RULED_JUDGE_H

#include "rules/rules.h"
#include "solve/optimal/optimal.h"
#include "solve/partial/obstacle.h"

typedef enum {
    VERDICT_REACHABLE,
    VERDICT_UNREACHABLE,
    VERDICT_UNDECIDED
} Verdict;

/* What a verdict rests on. */
typedef enum {
    GROUNDS_ENGINE,    /* the gates make no difference, so the plain graph's analysis is exact */
    GROUNDS_RELAXED,   /* unreachable even with every gate made a plain edge */
    GROUNDS_SAFE_PART, /* reachable without any move that cannot be taken back */
    GROUNDS_CUT_OFF,   /* no path through the gates leads `pebble` to a place that wants it */
    GROUNDS_PARTIAL,   /* the gates make no difference, and the test for partial goals is exact */
    GROUNDS_GROUP,     /* the group of the turns settles it, and turn_group_verdict says why */
    GROUNDS_SEARCH,    /* a search found a way, or ruled them all out */
    GROUNDS_NONE       /* undecided */
} Grounds;

typedef struct {
    Verdict verdict;
    Grounds grounds;
    int pebble;        /* its vertex, for GROUNDS_CUT_OFF; else NONE */
    long long boards;  /* that the search looked at */
    Obstacle obstacle; /* to a partial goal, for GROUNDS_PARTIAL and GROUNDS_RELAXED */
} GroundedVerdict;

/* Limits on a search, counted in boards so that every machine gives the same verdict. */
enum {
    JUDGE_NO_SEARCH = 0, /* only what takes about linear time */

    /* Which level a seed generates depends on which verdicts are found within this limit. So up to
     * here the method must never change, and the search over rooms is left out. */
    JUDGE_SEEDED_SEARCH = 50000,

    JUDGE_MOST_SEARCH = 30000000, /* a higher limit counts as this */
    JUDGE_USUAL_SEARCH = 2000000,
    JUDGE_LONG_SEARCH = 4 * JUDGE_USUAL_SEARCH /* for a shortest plan */
};

/* By sliding alone, and with the tools that are left. Any number of threads may call them. */
GroundedVerdict judge_sliding(Position position, long long search_limit, const Effort *effort);
GroundedVerdict judge_with_tools(Position position, long long search_limit, const Effort *effort);

/* Like Solution. A search that ends at a limit with no plan may leave the verdict undecided. */
typedef struct {
    Outcome outcome;
    bool has_plan; /* which has been replayed under the rules */
    StepList steps;
    int slides;            /* the plan's length, in the metric */
    long long lower_bound; /* on that */
} RuledSolution;

/* Under plain rules these are solve_short and optimiser_solve. They use tools as they see fit. */
RuledSolution solve_ruled_short(Position position, const Effort *effort);
RuledSolution solve_ruled_optimal(Optimiser *optimiser, Position position, const Effort *effort);

/* The second, or the first if `optimiser` is NULL, straight after the step `previous`, which may be
 * NULL too. Going on with that step's run or line adds nothing to the length. */
RuledSolution solve_ruled_after(Optimiser *optimiser, Position position, const Step *previous,
                                const Effort *effort);

#endif
