/* The help overlay. */
#ifndef PEBBLES_UI_HELP_H
#define PEBBLES_UI_HELP_H

#include "ui/chrome.h"

/* The help's tables must outlive the overlay. */
void help_open(App *app, const Help *help);

#endif
