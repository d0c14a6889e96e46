/* Ranges for the number of holes in each subtree of the depth-first tree, and frames that fit. */
#ifndef PEBBLES_SOLVE_PARTIAL_HOLE_RANGES_H
#define PEBBLES_SOLVE_PARTIAL_HOLE_RANGES_H

#include "engine/analysis.h"

typedef struct {
    int least;
    int most;
} HoleRange;

typedef struct {
    const Analysis *analysis; /* of a connected graph */
    const int *wanted;        /* no hole may end where this has a pebble */
    int holes;
    HoleRange *required;
    HoleRange *possible; /* what the ranges at and below the vertex allow */
    IntList trail;       /* a vertex and its former range, for each narrowing */
} HoleRanges;

HoleRanges hole_ranges_new(const Analysis *analysis, const int *wanted);
void hole_ranges_free(HoleRanges *ranges);

/* Limits the holes beyond a bridge, or below any edge that leads down the tree. */
void hole_ranges_narrow(HoleRanges *ranges, int near, int far, HoleRange beyond);

/* Takes back all narrowing since the trail had this length. */
void hole_ranges_undo(HoleRanges *ranges, int length);

/* Whether some frame fits every range. O(V). */
bool hole_ranges_can_be_met(HoleRanges *ranges);

/* Once that has said yes: such a frame, with the start's holes left alone where they may be. */
void hole_ranges_choose(const HoleRanges *ranges, int *frame);

#endif
