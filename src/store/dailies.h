/* The daily puzzles that the player has solved, by date, and the streaks that they make. Records
 * cannot serve for this: they go by board, two dates may share one, and they keep no date. */
#ifndef PEBBLES_STORE_DAILIES_H
#define PEBBLES_STORE_DAILIES_H

#include <stdbool.h>

/* A day's best win: one without help comes first, then the fewest moves, then the least time. */
typedef struct {
    int day;
    int moves;
    double seconds;
    bool is_assisted;
    bool is_on_time; /* some win, not always this one, came on the day itself */
} DailyWin;

/* In order of day, with at most one for each. `Dailies dailies = {0}` is empty. */
typedef struct {
    DailyWin *items;
    int count;
    int capacity;
} Dailies;

typedef struct {
    int current; /* it ends today, or yesterday while today is still to be solved */
    int best;
} Streak;

/* Where there is no file yet, the wins are gathered from the records. */
Dailies dailies_read(void);
void dailies_free(Dailies *dailies);

/* Stores a win, and gives all of them. Call it before record_add, which would hide the date of an
 * earlier win that is yet to be gathered. */
Dailies dailies_add(DailyWin win, bool *is_kept);

/* NULL if the day is not solved. */
const DailyWin *dailies_find(const Dailies *dailies, int day);

/* How many days in a row, ending with this one, were each solved on their own day. */
int dailies_streak_to(const Dailies *dailies, int day);
Streak dailies_streak(const Dailies *dailies, int today);

/* 0 with help. */
int daily_win_stars(const DailyWin *win);

#endif
