/* The help overlay. */
#ifndef PEBBLES_UI_HELP_H
#define PEBBLES_UI_HELP_H

#include "ui/chrome.h"

/* The help's tables must outlive the overlay. */
void help_open(App *app, const Help *help);

/* Opens with these keys alone. The help key then goes on to `all`. */
void help_open_brief(App *app, const char *intro, const Footer *keys, const Help *all);

#endif
