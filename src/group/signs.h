/*
 * The orbits of some permutations, and which of the orbits they can permute oddly at once. The
 * signs on the orbits make a vector over GF(2), and those of a group's elements make a space.
 */
#ifndef PEBBLES_GROUP_SIGNS_H
#define PEBBLES_GROUP_SIGNS_H

#include "group/permutation.h"

#include <stdint.h>

enum {
    SIGNS_MOST_ORBITS = 128
};

/* The orbits of two points or more, in the order of their least points. */
typedef struct {
    int count;
    IntList *points; /* each in order */
    int *orbit_of;   /* by point; NONE for one that is fixed */
} Orbits;

Orbits orbits_new(const Permutation *generators, int count, int size);
void orbits_free(Orbits *orbits);

/* A bit for each orbit. */
typedef struct {
    uint64_t bits[SIGNS_MOST_ORBITS / 64];
} Signs;

static inline bool signs_has(Signs signs, int orbit)
{
    return signs.bits[orbit / 64] >> orbit % 64 & 1;
}

static inline void signs_flip(Signs *signs, int orbit)
{
    signs->bits[orbit / 64] ^= UINT64_C(1) << orbit % 64;
}

/* The orbits on which it is odd. It must take each orbit to itself. */
Signs signs_of(const Orbits *orbits, const Permutation *permutation);

/* `SignSpace space = {0}` holds only zero. The vectors that widened it are numbered from 0. */
typedef struct {
    int rank;
    int pivots[SIGNS_MOST_ORBITS];
    Signs rows[SIGNS_MOST_ORBITS]; /* each has its own pivot, and no other row's */
    Signs sums[SIGNS_MOST_ORBITS]; /* which of the numbered vectors add up to each row */
} SignSpace;

/* Whether it widened the space. */
bool sign_space_add(SignSpace *space, Signs signs);

/*
 * If the space holds the vector, `answer` gets the numbered vectors that add up to it. If not, it
 * gets a set of orbits on which the vector is odd, and all of the space is even.
 */
bool sign_space_holds(const SignSpace *space, Signs signs, Signs *answer);

#endif
