/* Puzzles from boards written as text (see rows.h). */
#ifndef PEBBLES_FORMAT_READ_BOARD_BOARD_H
#define PEBBLES_FORMAT_READ_BOARD_BOARD_H

#include "format/read/input_text.h"

/* Fills a new puzzle: a tray with this start, whose goal is the labels in natural order with the
 * holes last. A flat list is a square. */
bool read_board_puzzle(const Rows *rows, Puzzle *puzzle, Error *error);

/* Replaces the goal, if the rows fit the graph. The caller checks the labels against the start. */
bool read_board_goal(const Rows *rows, Puzzle *puzzle, Error *error);

/* The width of a square of at least four cells, or else 0. */
int square_side(int cells);

/* A rectangle of the rows, with an array of labels of its own, which the caller frees. */
Rows rows_crop(const Rows *rows, int left, int top, int width, int height);

#endif
