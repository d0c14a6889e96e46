/*
 * The tables in hand. They are bought with work: the next size is built once the searches, over
 * all starts, have cost as much as it will. So neither costs much more than was needed.
 */
#ifndef PEBBLES_SOLVE_OPTIMAL_PATTERN_SET_H
#define PEBBLES_SOLVE_OPTIMAL_PATTERN_SET_H

#include "solve/optimal/estimate.h"

/* `Stock stock = {problem}` is empty. */
typedef struct {
    const Problem *problem;
    Estimate *singles;  /* groups of one */
    Estimate *groups;   /* the largest so far, if larger */
    long long credit;   /* the work of all searches */
    bool was_looked_up; /* the next size, in the store */
    bool is_largest;
} Stock;

void stock_free(Stock *stock);
size_t stock_memory(const Stock *stock);

/* NULL if there are no tables yet. */
static inline const Estimate *stock_best(const Stock *stock)
{
    return stock->groups ? stock->groups : stock->singles;
}

/* Gets the tables that have been earned. Returns the work until more may be, or else NONE. */
long long stock_buy(Stock *stock, Budget *budget, size_t memory);

/* The tables for groups of one, whatever the credit; or NULL if they cost more than that. */
const Estimate *stock_singles(Stock *stock, Budget *budget, size_t memory, long long most);

#endif
