/*
 * Breadth-first search from both ends. The search round the goal is kept, and is given as much work
 * as all the starts together, so in a small space it soon holds every answer.
 */
#ifndef PEBBLES_SOLVE_OPTIMAL_BIDIRECTIONAL_H
#define PEBBLES_SOLVE_OPTIMAL_BIDIRECTIONAL_H

#include "solve/optimal/breadth_first.h"
#include "solve/optimal/budget.h"

typedef struct {
    BreadthFirst from_goal;
    BreadthFirst from_start;
    long long goal_lead;   /* in work */
    int compared;          /* the next board of the start's last layer to look for */
    long long lower_bound; /* by this search alone */
    bool is_full;
} Bidirectional;

/* Takes a zeroed bidirectional search, or one that was used on the same problem. The goal must be
 * reachable. */
void bidirectional_begin(Bidirectional *bidirectional, const Problem *problem, const int *start);

/* Goes on for about that much work, and says whether it has filled the empty plan. */
bool bidirectional_continue(Bidirectional *bidirectional, Budget *budget, long long work,
                            size_t memory, Plan *plan);

/* Frees all but the search round the goal. */
void bidirectional_end(Bidirectional *bidirectional);
void bidirectional_free(Bidirectional *bidirectional);

#endif
