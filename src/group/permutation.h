/*
 * Permutations of the points 0 .. size - 1. On a board the points are vertices, and the pebble on v
 * goes to image[v]. Products read left to right, as in GAP: in ab, a acts first.
 *
 * Each function that returns a Permutation makes a new one, which the caller frees.
 */
#ifndef PEBBLES_GROUP_PERMUTATION_H
#define PEBBLES_GROUP_PERMUTATION_H

#include "base/list.h"

#include <gmp.h>

typedef struct {
    int size;
    int *image;
} Permutation;

Permutation permutation_identity(int size);
Permutation permutation_copy(const Permutation *permutation);
void permutation_free(Permutation *permutation);

/* `first`, then `second`, which has the same size. */
Permutation permutation_compose(const Permutation *first, const Permutation *second);

/* O(size), for any exponent. */
Permutation permutation_power(const Permutation *permutation, int exponent);

/* How many points it moves: 0 for the identity. */
int permutation_moved(const Permutation *permutation);

/* 1 if it is even, -1 if it is odd. */
int permutation_sign(const Permutation *permutation);

/* The caller initialises `order`. */
void permutation_order(const Permutation *permutation, mpz_t order);

/* The cycles of two points or more. Each opens with its least point, and those increase. */
typedef struct {
    IntList points; /* cycle after cycle */
    IntList starts; /* where each cycle starts in `points`, and then the end */
    int count;
} Cycles;

Cycles permutation_cycles(const Permutation *permutation);
void cycles_free(Cycles *cycles);

static inline const int *cycle_points(const Cycles *cycles, int index)
{
    return cycles->points.items + cycles->starts.items[index];
}

static inline int cycle_length(const Cycles *cycles, int index)
{
    return cycles->starts.items[index + 1] - cycles->starts.items[index];
}

#endif
