/*
 * Breadth-first search from both ends. The ball round the goal is kept, and is given as much work
 * as all the starts together, so in a small space it soon holds every answer.
 */
#ifndef PEBBLES_SOLVE_OPTIMAL_BIDIRECTIONAL_H
#define PEBBLES_SOLVE_OPTIMAL_BIDIRECTIONAL_H

#include "solve/optimal/breadth_first.h"
#include "solve/optimal/budget.h"

typedef struct {
    Ball from_goal;
    Ball from_start;
    long long goal_lead;   /* in work */
    int compared;          /* the next board of the start's last layer to look for */
    long long lower_bound; /* by this search alone */
    bool is_full;
} Meeting;

/* Takes a zeroed meeting, or one that was used on the same problem. The goal must be reachable. */
void meeting_begin(Meeting *meeting, const Problem *problem, const int *start);

/* Goes on for about that much work, and says whether it has filled the empty plan. */
bool meeting_continue(Meeting *meeting, Budget *budget, long long work, size_t memory, Plan *plan);

/* Frees all but the ball round the goal. */
void meeting_end(Meeting *meeting);
void meeting_free(Meeting *meeting);

#endif
