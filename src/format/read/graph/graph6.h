/* nauty's one-line spellings of a graph: graph6, and sparse6, which starts with a colon. */
#ifndef PEBBLES_FORMAT_READ_GRAPH_GRAPH6_H
#define PEBBLES_FORMAT_READ_GRAPH_GRAPH6_H

#include "base/error.h"
#include "game/puzzle.h"

/* Also true of a damaged line that could be nothing else, so that it gets the right error. */
bool graph6_recognises(const char *text);

/* Gives a new puzzle the graph, and boards of holes. Linear in the text and the graph. */
bool read_graph6(const char *text, Puzzle *puzzle, Error *error);

#endif
