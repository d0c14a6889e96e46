/* IDA*: depth-first searches that each try all plans of one length, as far as the estimate allows.
 */
#ifndef PEBBLES_SOLVE_OPTIMAL_IDA_STAR_H
#define PEBBLES_SOLVE_OPTIMAL_IDA_STAR_H

#include "solve/optimal/estimate.h"

typedef struct {
    const Estimate *estimate;
    const int *start;
    int threads;
    size_t memory;       /* for all the threads together */
    long long last_work; /* of the last search, as a guide to the next; 0 at first */
} IdaStar;

typedef enum {
    IDA_FOUND,
    IDA_RAISED, /* the lower bound */
    IDA_PAUSED, /* the work or the budget ran out first */
    IDA_NO_ROOM
} IdaStarResult;

/* Looks for a plan as short as a proved lower bound, with about that much work at most. */
IdaStarResult ida_star_search(IdaStar *ida_star, Budget *budget, long long work,
                              long long *lower_bound, Plan *plan);

#endif
