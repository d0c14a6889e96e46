/* Plans that are proved shortest, on any graph. */
#ifndef PEBBLES_SOLVE_OPTIMAL_OPTIMAL_H
#define PEBBLES_SOLVE_OPTIMAL_OPTIMAL_H

#include "solve/solve.h"

#include <stddef.h>
#include <stdint.h>

/* Somewhere to keep tables between runs. Both calls may fail, which costs only time. */
typedef struct {
    bool (*load)(uint64_t key, void *bytes, size_t size);
    void (*save)(uint64_t key, const void *bytes, size_t size);
} TableStore;

typedef struct {
    const char *activity; /* such as "building tables" */
    long long lower_bound;
    long long best;   /* the length of the best plan so far, or NONE */
    long long boards; /* looked at so far */
} Progress;

typedef struct {
    int threads;             /* 0 for one on each core */
    size_t memory_limit;     /* in bytes; 0 for 2 GiB */
    const TableStore *store; /* or NULL */

    /* If not 0: stop after about this much work, counted in boards, the same on any machine. */
    long long work_limit;

    /* Whether a search that cannot finish spends part of its allowance on shortening its plan. */
    bool shortens;

    /* Called a few times a second, on the caller's thread; or NULL. */
    void (*report)(void *context, const Progress *progress);
    void *context;
} OptimalOptions;

/* Keeps the tables for the last graph and goal, so that further starts cost less. */
typedef struct Optimiser Optimiser;

Optimiser *optimiser_new(OptimalOptions options);
void optimiser_free(Optimiser *optimiser);

/*
 * One thread at a time. If it cannot finish, it gives its best plan and lower bound. The plan is
 * always the same unless a limit is reached, which can leave another that is proved as short.
 */
Solution optimiser_solve(Optimiser *optimiser, Instance instance, const Effort *effort);

/* Runs improve_solution with the optimiser's threads, and the memory that its tables leave. The
 * plan is replayed, and if that fails the outcome is SOLVE_BROKEN. */
void optimiser_shorten(Optimiser *optimiser, Instance instance, const Effort *effort,
                       Solution *solution);

#endif
