/* The group that some permutations generate, by the method of Schreier and Sims. */
#ifndef PEBBLES_GROUP_SUBGROUP_H
#define PEBBLES_GROUP_SUBGROUP_H

#include "group/permutation.h"

enum {
    SUBGROUP_MOST_POINTS = 64
};

typedef struct Subgroup Subgroup;

/*
 * The generators have one size, and there may be none. NULL if between them they move more than
 * SUBGROUP_MOST_POINTS points.
 */
Subgroup *subgroup_new(const Permutation *generators, int count);
void subgroup_free(Subgroup *subgroup);

/* Exact. The caller initialises `order`. */
void subgroup_order(const Subgroup *subgroup, mpz_t order);

#endif
