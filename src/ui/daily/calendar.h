/* The calendar of daily puzzles, a month at a time. */
#ifndef PEBBLES_UI_DAILY_CALENDAR_H
#define PEBBLES_UI_DAILY_CALENDAR_H

#include "ui/app.h"
#include "ui/keys.h"

extern const KeyTable CALENDAR_KEYS;

/* Opens on today. */
void calendar_open(App *app);

#endif
