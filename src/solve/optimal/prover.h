/* Proves shortest plans on one component, by sharing the work among the searches. */
#ifndef PEBBLES_SOLVE_OPTIMAL_PROVER_H
#define PEBBLES_SOLVE_OPTIMAL_PROVER_H

#include "solve/optimal/budget.h"
#include "solve/optimal/problem.h"

typedef struct Prover Prover;

/* Borrows the problem. */
Prover *prover_new(const Problem *problem);
void prover_free(Prover *prover);

/* The bytes that it keeps between starts. */
size_t prover_memory(const Prover *prover);

/*
 * A short search, which depends on nothing that is kept. Like prover_search, it raises the
 * solution's bound and sets its outcome, and its plan too if that is SOLVE_DONE.
 */
void prover_glance(Prover *prover, const int *start, Budget *budget, Solution *solution);

/* Finds the first shortest plan; but a plan in hand of length `enough` stays if it is as short. */
void prover_search(Prover *prover, const int *start, Budget *budget, size_t memory,
                   long long enough, Solution *solution);

#endif
