/* Puzzles from boards written as text (see rows.h), and the formats that look like such a board. */
#ifndef PEBBLES_FORMAT_READ_BOARD_BOARD_H
#define PEBBLES_FORMAT_READ_BOARD_BOARD_H

#include "format/read/input_text.h"

/* Fills a new puzzle: a tray with this start, whose goal is the labels in natural order with the
 * holes last. A flat list is a square. */
bool read_board_puzzle(const Rows *rows, Puzzle *puzzle, Error *error);

/* Replaces the goal, if the rows fit the graph. The caller checks the labels against the start. */
bool read_board_goal(const Rows *rows, Puzzle *puzzle, Error *error);

Fit board_fit_text(InputText *input);
bool read_board(InputText *input, Puzzle *puzzle, Error *error);

/* In pair.c: two boards, one above the other or side by side. */
Fit start_goal_fit(InputText *input);
bool read_start_goal(InputText *input, Puzzle *puzzle, Error *error);

/* In marks.c: boards in which some cells are not what they seem. */
Fit walls_fit(InputText *input);
bool read_walls(InputText *input, Puzzle *puzzle, Error *error);
Fit headed_fit(InputText *input);
bool read_headed(InputText *input, Puzzle *puzzle, Error *error);
Fit numbered_fit(InputText *input);
bool read_numbered(InputText *input, Puzzle *puzzle, Error *error);
Fit board_list_fit(InputText *input);
Fit snail_fit(InputText *input);

/* The width of a square of at least four cells, or else 0. */
int square_side(int cells);

/* A rectangle of the rows, with an array of labels of its own, which the caller frees. */
Rows rows_crop(const Rows *rows, int left, int top, int width, int height);

#endif
