/* Graphviz DOT, with the boards in each node's `start` and `goal`. See pebbles(5). */
#ifndef PEBBLES_FORMAT_READ_GRAPH_DOT_H
#define PEBBLES_FORMAT_READ_GRAPH_DOT_H

#include "format/json/json.h"
#include "game/puzzle.h"

bool dot_recognises(const char *text);

/* Fills a new puzzle. Sets `is_bare` if no node has a start or a goal. Without libcgraph, fails and
 * says why. libcgraph's parser is global, so only one thread may call this. */
bool read_dot(const char *text, Puzzle *puzzle, bool *is_bare, const Warnings *warnings,
              Error *error);

#endif
