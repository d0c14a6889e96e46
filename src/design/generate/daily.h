/* A puzzle for each date, the same for everyone. It is a promise: no date's puzzle ever changes. */
#ifndef PEBBLES_DESIGN_GENERATE_DAILY_H
#define PEBBLES_DESIGN_GENERATE_DAILY_H

#include "game/puzzle.h"

/* The date follows it. */
#define DAILY_TITLE "Daily puzzle "

/* Days count from 0 on 1 January 2000. */
enum {
    DAILY_LAST_DAY = 65535
};

/* By the local calendar. */
int daily_today(void);

/* The day of a date such as "2031-02-28", or NONE. */
int daily_read_date(const char *date);

/* With its title and par. */
Puzzle *daily_puzzle(int day);

#endif
