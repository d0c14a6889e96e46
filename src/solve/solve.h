/* A short plan for any instance whose goal is reachable, in polynomial time. */
#ifndef PEBBLES_SOLVE_SOLVE_H
#define PEBBLES_SOLVE_SOLVE_H

#include "base/effort.h"
#include "rules/plan.h"

typedef enum {
    SOLVE_DONE,
    SOLVE_UNREACHABLE,
    SOLVE_STOPPED,         /* the effort ran out */
    SOLVE_TOO_MANY_BOARDS, /* the search reached its limit on boards */
    SOLVE_NO_ROOM,         /* the search would pass its limit on memory */
    SOLVE_TOO_LONG,        /* the plan would pass the limit on its length */
    SOLVE_BROKEN           /* a plan failed its replay, which is a bug */
} Outcome;

typedef struct {
    Outcome outcome;
    bool has_plan; /* which has been replayed; a search that stops may still have one */
    Plan plan;
    long long lower_bound; /* proved: no plan is shorter */
} Solution;

static inline bool solution_is_optimal(const Solution *solution)
{
    return solution->has_plan && solution->plan.count == solution->lower_bound;
}

/* Asks the engine first. Any number of threads may call it at once. */
Solution solve_short(Instance instance, const Effort *effort);

#endif
