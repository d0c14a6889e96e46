/* Counts of the labels on a board of `size` vertices. */
#ifndef PEBBLES_GROUP_LABELS_H
#define PEBBLES_GROUP_LABELS_H

#include "engine/board.h"

int labels_count_holes(const int *board, int size);

/* One more than the highest label. */
int labels_limit(const int *board, int size);

/* The size of the largest set of identical pebbles. */
int labels_most_alike(const int *board, int size);

/* The vertices that hold holes, or else those that hold pebbles, in order. */
IntList labels_find_vertices(const int *board, int size, bool are_holes);

#endif
