/* Seeded graphs and boards of any size. The caller frees what these return. */
#ifndef PEBBLES_TESTS_SAMPLES_H
#define PEBBLES_TESTS_SAMPLES_H

#include "base/random.h"
#include "base/text.h"
#include "graph/graph.h"

/* From a family such as "grid:3x3", or from edges such as "0-1 1-2 2-0". */
Graph sample_named(const char *name);

/*
 * Corridors, cycles, θ0 and other blocks, glued at vertices, in at most `parts` components. The
 * vertices are numbered at random, and some edges are given twice.
 */
Graph sample_glued(Random *random, int vertex_count, int parts);
Graph sample_tree(Random *random, int vertex_count);

/* Connected and planar: a random triangulation, thinned to from V - 1 to 3V - 6 edges. */
Graph sample_planar(Random *random, int vertex_count, int edge_count);

/* The same graph, with each vertex v called number[v]. */
Graph sample_renumbered(const Graph *graph, const int *number);
int *sample_permutation(Random *random, int count);

/* The pebbles in order, then the holes. */
int *sample_sorted_board(int vertex_count, int holes);

/* Pebbles anywhere, labelled 1 to `labels` over and over: all distinct if there are enough. */
int *sample_board(Random *random, int vertex_count, int holes, int labels);

/* Tries that many random edges, and slides along those where a move is legal. */
void sample_walk(Random *random, const Graph *graph, int *board, int tries);

/* Appends a puzzle file, so that a failing case can be run again. */
void sample_describe(const Graph *graph, const int *start, const int *goal, Text *text);

#endif
