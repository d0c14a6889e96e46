/* A puzzle drawn as text (docs/drawing.md). It reads back with the same rules, names and plans. */
#ifndef PEBBLES_FORMAT_WRITE_TEXT_H
#define PEBBLES_FORMAT_WRITE_TEXT_H

#include "game/puzzle.h"

/* Line art moves the vertices onto a grid of characters. Unknown keys are left out. */
void write_text(const Puzzle *puzzle, Text *out);

/* The same, but the vertices keep their positions, on a line of their own if need be. */
void write_text_exactly(const Puzzle *puzzle, Text *out);

#endif
