/* Boards with captions, to stand side by side: a start and its goal, or the stages of a solution.
 */
#ifndef PEBBLES_DRAW_PRINT_STRIP_H
#define PEBBLES_DRAW_PRINT_STRIP_H

#include "draw/print/figure.h"

/* `BoardStrip strip = {0}` is empty. The caller frees the figures and the array. */
typedef struct {
    Figure *figures;
    int count;
    int capacity;
} BoardStrip;

/* All take a puzzle that is laid out, and the width of the page. */

/* The start alone, with no caption. */
BoardStrip strip_of_cover(const Puzzle *puzzle, double width);

/* The start and the goal. `is_named` is as in a FigureScene. */
BoardStrip strip_of_puzzle(const Puzzle *puzzle, const bool *is_named, double width);

/* The same at a size that lets several steps of a lesson share a page. The goal is optional. */
BoardStrip strip_of_step(const Puzzle *puzzle, bool has_goal, double width);

/*
 * Each board shows as many steps as can be drawn without doubt, and the last is the end. If that
 * would take too many boards, they have no arrows and show the position at even intervals. With
 * `has_key`, the first board gives the name of every place.
 */
BoardStrip strip_of_solution(const Puzzle *puzzle, const StepList *steps, bool has_key,
                             double width);

/* The start and the goal as small as those, after the same key. */
BoardStrip strip_of_places(const Puzzle *puzzle, double width);

#endif
