/* What the search for shorter plans knows about a small graph: its shortest paths. */
#ifndef PEBBLES_SOLVE_IMPROVE_GEODESICS_H
#define PEBBLES_SOLVE_IMPROVE_GEODESICS_H

#include "graph/graph.h"

#include <stdint.h>

/* A vertex fits in a byte. A pebble is named after its home, and one name is left for a hole. */
enum {
    MOST_BEAM_VERTICES = 255,
    MOST_BEAM_EDGES = 1024,
    NO_PEBBLE = 255
};

enum {
    CONFLICT_GROUP = 4 /* changes come in groups, so that the loop over them is easy to predict */
};

typedef struct {
    uint8_t bits[(NO_PEBBLE + 1) / 8];
} PebbleSet;

/* A move makes a conflict, or ends one, if a pebble of the set stands on the vertex. */
typedef struct {
    int set;
    uint8_t vertex;
    int8_t sign;
} ConflictChange;

/*
 * Two pebbles are in conflict if each has only one shortest path home, and they would have to pass
 * each other on those paths. One of them must then make a detour. On a grid, these are the linear
 * conflicts.
 */
typedef struct {
    int size;
    uint8_t *distance; /* [home * size + vertex]; 0 between components */
    float *path_count; /* the same: how many paths are that short */
    int *first_change; /* [arc * size + home], where an arc is a place in graph->neighbours */
    ConflictChange *changes;
    PebbleSet *sets;
} Geodesics;

/* If there are more than about `work` pairs of paths to compare, only the shorter paths count. */
Geodesics geodesics_new(const Graph *graph, long long work);
void geodesics_free(Geodesics *geodesics);

/* How many more conflicts there are after a slide, given by its index in `first_change`. */
static inline int geodesics_new_conflicts(const Geodesics *geodesics, const uint8_t *board,
                                          int slide)
{
    int count = 0;
    int end = geodesics->first_change[slide + 1];
    for (int group = geodesics->first_change[slide]; group < end; group += CONFLICT_GROUP) {
#pragma GCC unroll 4
        for (int i = 0; i < CONFLICT_GROUP; i++) {
            ConflictChange change = geodesics->changes[group + i];
            unsigned other = board[change.vertex];
            count += change.sign * ((geodesics->sets[change.set].bits[other / 8] >> other % 8) & 1);
        }
    }
    return count;
}

#endif
