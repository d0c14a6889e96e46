/* What the files of subgroup.h share: the chain of stabilizers, which chain.c describes. */
#ifndef PEBBLES_GROUP_CHAIN_H
#define PEBBLES_GROUP_CHAIN_H

#include "group/subgroup.h"

typedef struct {
    unsigned char image[SUBGROUP_MOST_POINTS];
} Element;

typedef struct {
    Element *items;
    int count;
    int capacity;
} ElementList;

typedef struct {
    ElementList generators;

    /* The places that the level's point can go to, and elements that take it there and back. */
    IntList orbit;
    ElementList there;
    ElementList back;
    IntList checked; /* with how many of the generators each has given Schreier's generator */

    short index_of[SUBGROUP_MOST_POINTS]; /* by place: its index in those lists, or NONE */
} ChainLevel;

struct Subgroup {
    int size;       /* of the generators */
    IntList points; /* the moved points, by their new numbers */
    ChainLevel *levels;
    Orbits orbits;
    SignSpace signs;

    mpz_t order; /* of the chain so far */
    mpz_t bound; /* which the order cannot pass */
};

static inline Element element_identity(void)
{
    Element element;
    for (int point = 0; point < SUBGROUP_MOST_POINTS; point++) {
        element.image[point] = (unsigned char)point;
    }
    return element;
}

/* Follows `element`, in place, by `second`. Both fix the points below `depth`. */
static inline void element_multiply(const Subgroup *subgroup, int depth, Element *restrict element,
                                    const Element *restrict second)
{
    for (int point = depth, count = subgroup->points.count; point < count; point++) {
        element->image[point] = second->image[element->image[point]];
    }
}

static inline void permutations_free(Permutation *permutations, int count)
{
    for (int i = 0; i < count; i++) {
        permutation_free(&permutations[i]);
    }
    free(permutations);
}

Permutation element_to_permutation(const Subgroup *subgroup, int size, const Element *element);

/* How many permutations keep the orbits, and have signs in the space. */
void chain_full_order(const Orbits *orbits, const SignSpace *signs, mpz_t order);
SignSpace chain_span_signs(const Orbits *orbits, const Permutation *generators, int count);

/* Fills in the levels and the order of a subgroup that has all else. */
void chain_build(Subgroup *subgroup, const Permutation *generators, int count);
bool chain_contains(const Subgroup *subgroup, const Permutation *permutation);

#endif
