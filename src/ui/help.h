/* The help overlay. */
#ifndef PEBBLES_TUI_HELP_H
#define PEBBLES_TUI_HELP_H

#include "tui/chrome.h"

/* The help's tables must outlive the overlay. */
void help_open(App *app, const Help *help);

#endif
