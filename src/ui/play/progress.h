/* What outlasts a play screen: the saved game, the puzzle's record, and its place among the levels.
 */
#ifndef PEBBLES_UI_PLAY_PROGRESS_H
#define PEBBLES_UI_PLAY_PROGRESS_H

#include "draw/canvas.h"
#include "store/dailies.h"
#include "store/records.h"
#include "store/saves.h"

struct Play;

typedef struct {
    Save *save;
    Fingerprint fingerprint;
    Tally tally; /* as last seen */
} SaveSlot;

typedef struct {
    SaveSlot current;
    SaveSlot previous; /* of the game before a shuffle, which undo brings back */
    bool is_trial;     /* the editor's play-test, of which nothing is stored */

    Record record;
    bool has_noted_win;
    int stars; /* for this win; 0 if it was assisted */
    bool is_best_moves;
    bool is_best_time;

    int day; /* whose daily puzzle this is, or NONE */
    bool is_daily_win;
    Streak streak; /* as that win left it */
} PlayProgress;

/* The hooks: once a game is in the widget, after every event and tick, and before the end. */
void play_progress_begin(struct Play *play);
void play_progress_follow(struct Play *play);
void play_progress_end(struct Play *play);

/* For the title bar: best and par, each followed by a gap. A win by tools alone has neither. */
void play_progress_add_status(const struct Play *play, Text *status);

/* After a win: the stars and any new best, centred in the area's top row, and any streak below. */
void play_progress_draw_result(const struct Play *play, Canvas *canvas, Rect area);

/* daily.c. The first is false if there was a win to store, and that failed. */
bool play_note_daily_win(struct Play *play);

/* The line to share, while a daily puzzle stands won; or NULL. */
const char *play_daily_result(const struct Play *play);
void play_draw_streak(const struct Play *play, Canvas *canvas, Rect area);

#endif
