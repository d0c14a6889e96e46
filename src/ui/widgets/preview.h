/* A still picture of a puzzle, with its classes in colour unless it hides its verdict. */
#ifndef PEBBLES_UI_WIDGETS_PREVIEW_H
#define PEBBLES_UI_WIDGETS_PREVIEW_H

#include "draw/board/board.h"
#include "draw/legend.h"

/* `Preview preview = {0}` is empty, and draws nothing. */
typedef struct {
    Puzzle *puzzle;
    Analysis *analysis;
    Legend legend;
    BoardView *view;
} Preview;

/* Takes the puzzle in place of the one before. NULL empties the preview. */
void preview_set(Preview *preview, Puzzle *puzzle);
void preview_draw(Preview *preview, Canvas *canvas, Rect area);

#endif
