/* The group that some permutations generate, by the method of Schreier and Sims. It is exact. */
#ifndef PEBBLES_GROUP_SUBGROUP_H
#define PEBBLES_GROUP_SUBGROUP_H

#include "base/random.h"
#include "group/signs.h"

enum {
    SUBGROUP_MOST_POINTS = 2 * SIGNS_MOST_ORBITS
};

typedef struct Subgroup Subgroup;

/*
 * The generators have one size, and there may be none. NULL if between them they move more than
 * SUBGROUP_MOST_POINTS points.
 */
Subgroup *subgroup_new(const Permutation *generators, int count);

/* What the group does to one of its orbits, with all other points fixed. */
Subgroup *subgroup_on_orbit(const Subgroup *subgroup, int orbit);

/* The same group, with a chain that fixes the points in this order. They are all that it moves. */
Subgroup *subgroup_with_base(const Subgroup *subgroup, const IntList *base);
void subgroup_free(Subgroup *subgroup);

/* The caller initialises `order`. */
void subgroup_order(const Subgroup *subgroup, mpz_t order);

/* Likewise for the number of its cosets in a group that holds it. */
void subgroup_index(const Subgroup *subgroup, const Subgroup *whole, mpz_t index);

/* NONE if it is more than `most`. */
int subgroup_small_order(const Subgroup *subgroup, int most);

const Orbits *subgroup_orbits(const Subgroup *subgroup);

/* The signs that its elements have on its orbits. */
const SignSpace *subgroup_signs(const Subgroup *subgroup);

/* Whether it holds every permutation that keeps its orbits and has such signs. */
bool subgroup_is_full(const Subgroup *subgroup);

bool subgroup_is_cyclic(const Subgroup *subgroup);
bool subgroup_contains(const Subgroup *subgroup, const Permutation *permutation);

/* The points that it moves, in the order in which its chain fixes them. */
const IntList *subgroup_base(const Subgroup *subgroup);

/* To how many places that point of the base can go while those before it stay fixed. */
int subgroup_places(const Subgroup *subgroup, int depth);

/* These make permutations of `size` points. The elements are numbered from 0. */
Permutation subgroup_element(const Subgroup *subgroup, int size, int number);
Permutation subgroup_random(const Subgroup *subgroup, int size, Random *random);

/*
 * Backtracks through the chain for an element that takes each moved point p to a place with
 * labels[place] == wanted[p], unless wanted[p] is NONE. It counts down `work`, and gives up when
 * that is negative. `found` comes as the identity. It is quickest if the base starts with the
 * rarest wants.
 */
bool subgroup_find(const Subgroup *subgroup, const int *wanted, const int *labels, long long *work,
                   Permutation *found);

/* action.c: the places to which it can send a point, in order. */
IntList subgroup_orbit(const Subgroup *subgroup, int point);

/* The elements that fix each of the points. */
Subgroup *subgroup_stabilizer(const Subgroup *subgroup, const IntList *points);

/* To how many rows of places it can send a row of points. The caller initialises `count`. */
void subgroup_count_images(const Subgroup *subgroup, const IntList *points, mpz_t count);

/* Moves multiply on the right, so those of H take the board g to the boards of gH. */
typedef enum {
    COSET_LEFT, /* gH */
    COSET_RIGHT /* Hg */
} CosetSide;

bool subgroup_same_coset(const Subgroup *subgroup, CosetSide side, const Permutation *first,
                         const Permutation *second);

/* Whether gH is Hg. */
bool subgroup_cosets_agree(const Subgroup *subgroup, const Permutation *element);

#endif
