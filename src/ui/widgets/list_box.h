/* A scrolling list with a current row. Its owner draws the rows' text. */
#ifndef PEBBLES_UI_WIDGETS_LIST_BOX_H
#define PEBBLES_UI_WIDGETS_LIST_BOX_H

#include "ui/app.h"
#include "ui/keys.h"

enum {
    LIST_UP,
    LIST_DOWN,
    LIST_LEFT,
    LIST_RIGHT,
    LIST_PAGE_UP,
    LIST_PAGE_DOWN,
    LIST_CHOOSE
};
extern const KeyTable LIST_KEYS;

typedef struct {
    int count;
    int current;
    int top;
    Rect area;

    /* Optional. A heading is never the current row, nor the last, nor next to another. */
    bool (*is_heading)(const void *context, int row);
    const void *context;
} ListBox;

/* How many rows the event asks to go down, by key or by wheel; negative for up. */
int list_box_step(const Event *event);

/* Moves the current row. True if the event chooses it: Enter, or a click on it. */
bool list_box_handle(ListBox *list, const Event *event);

/* Scrolls to the current row, and marks the ends that have more. Call it before drawing rows. */
void list_box_place(ListBox *list, Canvas *canvas, Rect area);

/* Draws a row, if it is in sight, with `aside` at its right-hand end. */
void list_box_draw_row(const ListBox *list, Canvas *canvas, int row, const char *text,
                       const char *aside);

/* A row whose value goes down and up with the left and right keys, or a click on its arrows. */
void list_box_draw_value(const ListBox *list, App *app, Canvas *canvas, int row, const char *name,
                         const char *value);

#endif
