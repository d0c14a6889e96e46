/*
 * Levels that are the same up to symmetry: some pairing of their vertices, and of their labels,
 * carries the edges, the start, the goal and every rule of one onto those of the other. Names,
 * texts and the drawing do not count, nor the labels that a partial goal leaves out.
 */
#ifndef PEBBLES_DESIGN_SYMMETRY_H
#define PEBBLES_DESIGN_SYMMETRY_H

#include "graph/isomorphism.h"
#include "rules/rules.h"

enum {
    SYMMETRY_MOST_VERTICES = 256,
    SYMMETRY_UNKNOWN = -2
};

typedef struct {
    ColouredGraph graph;
    uint64_t invariant;
    int number;
} DistinctLevel;

/* `DistinctLevels levels = {0}` is empty. */
typedef struct {
    DistinctLevel *items;
    int count;
    int capacity;
} DistinctLevels;

/* The number that an earlier level of the same kind came with, or NONE if this is the first. It is
 * SYMMETRY_UNKNOWN past SYMMETRY_MOST_VERTICES, or if the effort runs out. */
int distinct_levels_add(DistinctLevels *levels, Position position, int number,
                        const Effort *effort);
void distinct_levels_free(DistinctLevels *levels);

#endif
