/* A puzzle as the file that pebbles(5) defines. It reads back as the same puzzle. */
#ifndef PEBBLES_FORMAT_WRITE_JSON_H
#define PEBBLES_FORMAT_WRITE_JSON_H

#include "game/puzzle.h"

/* Appends a tidy file that diffs well: a tray's boards as rows, and one vertex or edge a line.
 * Positions are written if the puzzle has them. Linear time. */
void write_json(const Puzzle *puzzle, Text *out);

/* The same on one line, with its ending. */
void write_json_line(const Puzzle *puzzle, Text *out);

/* Only the value of "tools", with no line break; nothing if the puzzle has none. */
void write_json_tools(const Puzzle *puzzle, Text *out);

/* The same for "turns", with those of a family too. */
void write_json_turns(const Puzzle *puzzle, Text *out);

#endif
