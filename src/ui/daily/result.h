/* A daily win in words: the streak, and a line to share that says nothing of the board or the moves
 * that solve it. For one thread only. */
#ifndef PEBBLES_UI_DAILY_RESULT_H
#define PEBBLES_UI_DAILY_RESULT_H

#include "base/text.h"
#include "store/dailies.h"
#include "ui/app.h"

/* What to do with the line of a result. */
const char *daily_sharing_note(const App *app);

/* Appends "★★☆", or nothing for a win with help. */
void daily_add_stars(Text *text, const DailyWin *win);

/* Appends "Streak: 3 days, best 5". */
void daily_add_streak(Text *text, Streak streak);

/* Appends "Pebbles 2031-02-28: ★★☆ 16 moves in 1:07, streak 3". The day must be solved. */
void daily_add_result(Text *text, const Dailies *dailies, int day);

/* Keeps a solved day's line to be printed at the end, in place of an earlier one for that day. */
void daily_share(const Dailies *dailies, int day);

/* The line that is kept for a day, or NULL. Valid until a line is next kept or taken. */
const char *daily_shared(int day);

/* Removes the lines that are kept, and appends each with a newline. */
void daily_take_shared(Text *text);

#endif
