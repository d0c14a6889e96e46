/* A line in the manner of a board's edges, for drawings of other things. In edges.c. */
#ifndef PEBBLES_DRAW_BOARD_LINE_H
#define PEBBLES_DRAW_BOARD_LINE_H

#include "draw/canvas.h"

/* From the middle of one rectangle to the middle of the other. */
void line_draw(Canvas *canvas, Rect from, Rect to, Style style, bool is_dotted);

#endif
