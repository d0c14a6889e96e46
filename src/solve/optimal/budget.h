/* What a search may spend, and the threads that spend it. */
#ifndef PEBBLES_SOLVE_OPTIMAL_BUDGET_H
#define PEBBLES_SOLVE_OPTIMAL_BUDGET_H

#include "solve/optimal/optimal.h"

#include <pthread.h>

enum {
    MOST_THREADS = 256,
    WORK_BETWEEN_CHECKS = 1024
};

static const double SECONDS_BETWEEN_REPORTS = 0.2;

/* The unit of work is one board of the depth-first search. All else is priced in those. */
typedef struct {
    const OptimalOptions *options;
    Effort effort;
    atomic_llong work;
    long long work_limit;

    pthread_t reporter;
    double next_report;
    Progress progress;
    const long long *part_bound; /* of the component in hand, on top of the bound in `progress` */
} Budget;

/* Any thread may record its work. False once the budget is spent. */
bool budget_spend(Budget *budget, long long work);

static inline long long budget_work(const Budget *budget)
{
    return atomic_load(&budget->work);
}

static inline long long min_long(long long a, long long b)
{
    return a < b ? a : b;
}

static inline long long max_long(long long a, long long b)
{
    return a > b ? a : b;
}

/* The same effort, but with only this share of the time that is left. */
Effort effort_share(const Effort *effort, double share);

/* Runs a job on up to that many threads, the caller's too. Its copies share out the work. */
void run_on_threads(int threads, void *(*job)(void *), void *context);

#endif
