/* All the shortest plans of a position, as the steps between its states that lie on them. */
#ifndef PEBBLES_SOLVE_RULED_SHORTEST_PLANS_H
#define PEBBLES_SOLVE_RULED_SHORTEST_PLANS_H

#include "base/effort.h"
#include "rules/rules.h"

/* The last step of a shortest way to some state. */
typedef struct {
    Step step;
    int source; /* a state */
    int cost;   /* 0 for a tool, or a slide that goes on with a run or a line */
    int next;   /* another arc into the same state, or NONE */
} PlanArc;

/* State 0 is the start. Each walk from there to an end is a shortest plan, and each shortest plan
 * has a walk with the same slides and turns. */
typedef struct {
    PlanArc *arcs;
    int arc_count;
    int arc_capacity;
    IntList first_arc; /* by state: into it, or NONE */
    IntList ends;      /* the states that meet the goal */
} ShortestPlans;

/* A shorter way than any before replaces the state's other arcs. */
void shortest_plans_add(ShortestPlans *plans, int state, PlanArc arc, bool is_shorter);
void shortest_plans_free(ShortestPlans *plans);

/*
 * How many different sequences of moves they make, exactly up to 2^53; NONE past the limit on
 * states looked at. A tool is no move, and a run is known by its two ends.
 */
double shortest_plans_count(const ShortestPlans *plans, const Rules *rules, long long limit,
                            const Effort *effort);

/* Whether one of them never takes the step: a slide either way, or a tool at any place. */
bool shortest_plans_avoid(const ShortestPlans *plans, Step step);

/* Then turning it back is the same move. */
static inline bool turn_is_own_inverse(const Turn *turn)
{
    return turn->points.count == 2 * turn->ends.count;
}

#endif
