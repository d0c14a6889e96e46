/*
 * One depth-first search, shared among threads. Every thread walks the whole top of the tree and
 * numbers the branches at one depth alike, but goes down only those whose numbers it has claimed.
 */
#ifndef PEBBLES_SOLVE_OPTIMAL_IDA_PASS_H
#define PEBBLES_SOLVE_OPTIMAL_IDA_PASS_H

#include "solve/optimal/estimate.h"

typedef struct {
    const Estimate *estimate;
    Budget *budget;
    long long work_limit; /* on the budget's work */

    /* The start. */
    int *homes;
    int hole; /* NONE if there are several */
    uint64_t *packed;
    Placing *placings; /* [view][group] */
    int sums[MOST_VIEWS];

    int *opposite; /* by index in the graph's neighbours: the same edge the other way */
    int bound;
    int branch_depth;
    size_t memo_size; /* in boards for each thread; a power of two */

    atomic_int unclaimed;
    atomic_int winner; /* the first branch known to hold a plan */
    atomic_bool is_paused;

    pthread_mutex_t lock;
    int next_bound; /* the least length that was cut off */
    Plan plan;      /* the winner's */
} IdaPass;

/* The bytes that each thread takes, besides its memo. */
size_t ida_thread_memory(const IdaPass *pass);

/* Counts the branches at `branch_depth`, up to a limit. */
int ida_pass_count_branches(IdaPass *pass, int limit);

/* The job of each thread. */
void *ida_pass_run(void *context);

#endif
