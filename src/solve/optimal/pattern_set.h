/*
 * The tables in hand. They are earned with work: the next size is built once the searches, over
 * all starts, have cost as much as it will. So neither costs much more than was needed.
 */
#ifndef PEBBLES_SOLVE_OPTIMAL_PATTERN_SET_H
#define PEBBLES_SOLVE_OPTIMAL_PATTERN_SET_H

#include "solve/optimal/estimate.h"

/* `PatternSet patterns = {problem}` is empty. */
typedef struct {
    const Problem *problem;
    Estimate *singles;  /* groups of one */
    Estimate *groups;   /* the largest so far, if larger */
    long long credit;   /* the work of all searches */
    bool was_looked_up; /* the next size, in the store */
    bool is_largest;
} PatternSet;

void pattern_set_free(PatternSet *patterns);
size_t pattern_set_memory(const PatternSet *patterns);

/* NULL if there are no tables yet. */
static inline const Estimate *pattern_set_best(const PatternSet *patterns)
{
    return patterns->groups ? patterns->groups : patterns->singles;
}

/* Gets the tables that have been earned. Returns the work until more may be, or else NONE. */
long long pattern_set_grow(PatternSet *patterns, Budget *budget, size_t memory);

/* The tables for groups of one, whatever the credit; or NULL if they cost more than that. */
const Estimate *pattern_set_singles(PatternSet *patterns, Budget *budget, size_t memory,
                                    long long most);

#endif
