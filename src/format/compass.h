/* On a tray with one hole, a move is a letter: R, L, D or U, for the way that the tile goes. */
#ifndef PEBBLES_FORMAT_COMPASS_H
#define PEBBLES_FORMAT_COMPASS_H

#include "game/puzzle.h"
#include "rules/plan.h"

/* Where the hole starts; NONE unless the puzzle is a tray with exactly one. */
int compass_hole(const Puzzle *puzzle);

char compass_letter(const Puzzle *puzzle, Move move);

/* The vertex whose tile would go that way into the hole, or NONE. */
int compass_source(const Puzzle *puzzle, int hole, char letter);

#endif
