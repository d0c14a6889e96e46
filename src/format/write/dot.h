/* A puzzle as a Graphviz graph, which draws well and reads back as the same puzzle. */
#ifndef PEBBLES_FORMAT_WRITE_DOT_H
#define PEBBLES_FORMAT_WRITE_DOT_H

#include "game/puzzle.h"

/* Appends the whole file. Positions are written if the puzzle has them. Needs no libcgraph. */
void write_dot(const Puzzle *puzzle, Text *out);

#endif
