/* A form that picks a family, its sizes and the number of holes, and shows the result. */
#ifndef PEBBLES_UI_WIDGETS_FAMILY_FORM_H
#define PEBBLES_UI_WIDGETS_FAMILY_FORM_H

#include "game/puzzle.h"
#include "ui/app.h"

/* `chosen` takes the puzzle. The form stays open beneath whatever that opens, if `stays_open`. */
typedef struct {
    const char *title;
    const char *verb; /* what Enter does, such as "play" */
    void (*chosen)(App *app, Puzzle *puzzle, void *context);
    void *context;
    bool stays_open;
} FamilyRequest;

void family_form_open(App *app, FamilyRequest request);

#endif
