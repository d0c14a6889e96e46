/* A graph as a list of its edges: "a b", "a,b", "a-b", "a -- b" or "[(0, 1), (1, 2)]". */
#ifndef PEBBLES_FORMAT_READ_GRAPH_EDGES_H
#define PEBBLES_FORMAT_READ_GRAPH_EDGES_H

#include "format/read/input_text.h"

Fit edges_fit(InputText *input);
bool read_edges(InputText *input, Puzzle *puzzle, Error *error);

/* The same below the number of vertices, of edges, or both, as textbooks and contests give it. */
Fit counted_edges_fit(InputText *input);
bool read_counted_edges(InputText *input, Puzzle *puzzle, Error *error);

#endif
