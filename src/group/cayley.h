/*
 * Every element of a small group, with the Cayley graph of its generators. The elements are
 * numbered breadth first from the identity, which is 0, and each has a shortest word. In a word,
 * letter 2k is generator k, and 2k + 1 is its inverse.
 */
#ifndef PEBBLES_GROUP_CAYLEY_H
#define PEBBLES_GROUP_CAYLEY_H

#include "base/key_set.h"
#include "group/subgroup.h"

typedef struct {
    int count;
    int generator_count;
    int size;        /* of the permutations */
    IntList points;  /* that the group moves */
    int *number_of;  /* by point: its index in `points`, or NONE */
    KeySet elements; /* a byte for each of those points */
    IntList steps;   /* by element and then generator: their product */
    IntList parents; /* by element: the one that its word makes without the last letter */
    IntList letters; /* by element: that letter */
} Cayley;

/* NULL if there are more than `most` elements, or more than SUBGROUP_MOST_POINTS points move. */
Cayley *cayley_new(const Permutation *generators, int count, int size, int most);
void cayley_free(Cayley *cayley);

Permutation cayley_element(const Cayley *cayley, int number);

/* NONE if the group does not hold it. */
int cayley_find(const Cayley *cayley, const Permutation *permutation);

/* The element, and then the generator. */
static inline int cayley_step(const Cayley *cayley, int number, int generator)
{
    return cayley->steps.items[number * cayley->generator_count + generator];
}

IntList cayley_word(const Cayley *cayley, int number);

/*
 * Gives each element the number of its coset, and returns how many there are. They are numbered in
 * the order of their first elements, so the subgroup, which must lie in the group, is coset 0.
 */
int cayley_cosets(const Cayley *cayley, const Subgroup *subgroup, CosetSide side, int *coset_of);

#endif
