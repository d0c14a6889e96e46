/*
 * The part of a board with few holes that is still to be finished. Vertices are numbered in the
 * order of the ears, so a region is always the first so many. A pebble is numbered by its home,
 * plus one.
 */
#ifndef PEBBLES_SOLVE_SHORT_FEW_HOLES_REGION_H
#define PEBBLES_SOLVE_SHORT_FEW_HOLES_REGION_H

#include "base/effort.h"
#include "rules/plan.h"

#include <stdint.h>

/* A vertex, a pebble or a distance. */
typedef uint16_t ShortInt;

typedef struct {
    Graph graph;
    int hole_count;
    int *board;
    int *goal;
    int *label; /* by home */

    ShortInt *distances; /* a row for each vertex */
    int row_length;      /* the size of the region when they were all last measured */

    Plan plan; /* the moves so far */
    const Effort *effort;
} Region;

static inline int region_size(const Region *region)
{
    return region->graph.vertex_count;
}

static inline ShortInt *region_distances(const Region *region, int vertex)
{
    return region->distances + (size_t)vertex * (size_t)region->row_length;
}

/* The graph on the first `size` vertices. */
Graph region_cut(const Region *region, int size);

/* Fills the vertex's row with the distance to the nearest of the sources. */
void region_measure_from(Region *region, int vertex, const IntList *sources);

/* Measures afresh from each vertex from `first` on. Only a `first` of 0 makes the table. */
void region_measure(Region *region, int first);

/* How far the pebbles are from their homes, in all. */
long long region_disorder(const Region *region);

/* Turns a board of labels into one of pebbles, each with the first home that has its label. */
void region_number_by_label(const Region *region, const int *labels, int *board);

/* Makes the moves, adds them to the plan, and frees them. */
void region_play(Region *region, Plan *moves);

/* match.c: shares out homes among identical pebbles. False, with no change, if it finds no
 * way that can be reached. */
bool region_match(Region *region);

/* The work of a search is the number of moves that it tries in each layer. */

/* peel.c: fills the vertices beyond `rest`, leaves the rest solvable, and makes that the
 * region. It tries harder for one ear. It may make moves even if it fails. */
bool region_peel(Region *region, int rest, int work, bool is_one_ear);

/* finish.c: solves the whole region, or makes no move. */
bool region_finish(Region *region, int work);

#endif
