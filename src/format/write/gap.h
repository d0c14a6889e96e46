/* A GAP program that replays real moves to build the group G, and so checks the engine. */
#ifndef PEBBLES_FORMAT_WRITE_GAP_H
#define PEBBLES_FORMAT_WRITE_GAP_H

#include "base/error.h"
#include "game/puzzle.h"

/* Appends the whole file, or fails if the puzzle is too large. */
bool write_gap(const Puzzle *puzzle, Text *out, Error *error);

#endif
