/* Questions in a box over the screen below. Esc closes one without an answer. */
#ifndef PEBBLES_UI_WIDGETS_DIALOG_H
#define PEBBLES_UI_WIDGETS_DIALOG_H

#include "base/error.h"
#include "ui/app.h"
#include "ui/keys.h"

typedef struct {
    int key; /* chooses it at once; or 0 */
    const char *label;
} DialogChoice;

typedef struct {
    const char *title;
    const char *text; /* or NULL */
    const DialogChoice *choices;
    int count;
    void (*chosen)(void *context, int choice); /* or NULL */
    void *context;
    void (*free)(void *context); /* called as the box goes, answered or not; or NULL */
} ChoiceRequest;

/* The first choice is the one that Enter takes. Copies the strings. */
void dialog_choose(App *app, ChoiceRequest request);

typedef struct {
    const char *title;
    const char *text;    /* or NULL */
    const char *initial; /* typing replaces it, and an arrow keeps it; or NULL */

    /* Gets a line that is safe to print. On failure the box stays open, and shows the error. */
    bool (*entered)(void *context, const char *line, Error *error);
    void *context;
} TextRequest;

/* Copies the strings. */
void dialog_ask(App *app, TextRequest request);

/* Draws the box and its words, and returns room for up to `rows` rows beneath them. */
Rect dialog_frame(Canvas *canvas, const char *title, const char *text, int rows);

/* Replaces the footer with buttons for Enter and Esc. */
void dialog_footer(Screen *screen, Canvas *canvas, const char *verb);

#endif
