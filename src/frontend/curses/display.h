/* Output through curses, and the terminal's modes. */
#ifndef PEBBLES_FRONTEND_CURSES_DISPLAY_H
#define PEBBLES_FRONTEND_CURSES_DISPLAY_H

#include "base/error.h"
#include "draw/canvas.h"

bool display_open(Error *error);
void display_close(void);

/* Takes the terminal over, at its present size. The next drawing sends every cell. */
void display_enter(void);

/* Puts the terminal back as it was. Every way out goes through here; twice does no harm. */
void display_leave(void);

/* Whether the terminal reports the pointer with no button down. Leaving turns that off. */
void display_report_hover(bool is_wanted);

/* 0, 8, 16 or 256. */
int display_colour_count(void);
Rect display_area(void);

/* Takes the canvas, and sends the cells that have changed. */
void display_show(Canvas canvas);

#endif
