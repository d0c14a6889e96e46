/* Graphs given a vertex to a line: as a matrix, or as lists of neighbours. */
#ifndef PEBBLES_FORMAT_READ_GRAPH_ADJACENCY_H
#define PEBBLES_FORMAT_READ_GRAPH_ADJACENCY_H

#include "format/read/input_text.h"

/* In matrix.c. An entry that its mirror image lacks is a one-way edge. */
Fit matrix_fit(InputText *input);
bool read_matrix(InputText *input, Puzzle *puzzle, Error *error);

/* An edge may be listed at either end, or at both. */
Fit adjacency_fit(InputText *input);
bool read_adjacency(InputText *input, Puzzle *puzzle, Error *error);

#endif
