/* What all screens have in common: the title bar, the footer of keys, and the help. */
#ifndef PEBBLES_UI_CHROME_H
#define PEBBLES_UI_CHROME_H

#include "ui/app.h"
#include "ui/keys.h"

enum {
    FOOTER_MOST_KEYS = 16
};

typedef struct {
    const KeyTable *table;
    int command;
    const char *label;
} FooterKey;

/* The keys that matter now, most useful first. `Footer footer = {0}` is empty. */
typedef struct {
    FooterKey keys[FOOTER_MOST_KEYS];
    int count;
} Footer;

typedef struct {
    const char *intro;         /* or NULL */
    const KeyTable *tables[4]; /* those in use come first; the common keys are always shown */
} Help;

/* Draws the top row, and returns the area between it and the footer. */
Rect chrome_title(Canvas *canvas, const char *title, const char *status);

/* While anything is not saved, marks the top left corner, and returns the mark's width. A screen
 * with a title bar need not call it. */
int chrome_mark_unsaved(Canvas *canvas);

/* Appends a time such as "1:07". */
void chrome_add_time(Text *text, double seconds);

/* A NULL label stands for the table's own. */
void footer_add(Footer *footer, const KeyTable *table, int command, const char *label);

/* Draws as many as fit in the bottom row, and then help and quit. A click on one presses it. */
void footer_draw(Screen *screen, Canvas *canvas, const Footer *footer);

/* Acts on back, help and quit, and says whether the event was one of them. */
bool chrome_handle(Screen *screen, const Event *event, const Help *help);

#endif
