/* A question of a worksheet, for print. */
#ifndef PEBBLES_DRAW_PRINT_QUESTION_H
#define PEBBLES_DRAW_PRINT_QUESTION_H

#include "draw/print/figure.h"

/* In points. With its margins it suits both A4 and Letter. */
enum {
    QUESTION_WIDTH = 490
};

/* Its number, the plain start and goal, two boxes to tick, and lines to write on. */
Figure figure_of_question(const Puzzle *puzzle, int number);

#endif
