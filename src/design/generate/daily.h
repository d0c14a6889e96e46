/* A puzzle for each date, the same for everyone. It is a promise: no date's puzzle ever changes. */
#ifndef PEBBLES_DESIGN_GENERATE_DAILY_H
#define PEBBLES_DESIGN_GENERATE_DAILY_H

#include "base/text.h"
#include "game/puzzle.h"

/* The date follows it. */
#define DAILY_TITLE "Daily puzzle "

/* Days count from 0 on 1 January 2000. */
enum {
    DAILY_LAST_DAY = 65535
};

typedef struct {
    int year;
    int month; /* from 1, like the day */
    int day;
} Date;

/* A month or day out of range carries over, so month 13 is the next January. */
int daily_day(Date date);
Date daily_date(int day);

/* By the local calendar. The seconds count from 1970. */
int daily_today(void);
int daily_day_at(double seconds);

/* Appends a date such as "2031-02-28". */
void daily_add_date(Text *text, int day);

/* The day of a date such as "2031-02-28", or NONE. */
int daily_read_date(const char *date);

/* With its title and par. */
Puzzle *daily_puzzle(int day);

/* These are known without dealing the puzzle, which takes a search. */
int daily_par(int day);
const char *daily_description(int day);

/* The day that a title names, or NONE. */
int daily_read_title(const char *title);

bool daily_has_fingerprint(int day, const char *digits);

/* The day whose puzzle this is, by its title and its board; or NONE. */
int daily_day_of_puzzle(const Puzzle *puzzle);

#endif
