/* Hints, the solution played out, and the moves to go, for a field. */
#ifndef PEBBLES_UI_BOARD_HINT_VIEW_H
#define PEBBLES_UI_BOARD_HINT_VIEW_H

#include "game/hint_search.h"
#include "ui/chrome.h"
#include "ui/board/widget.h"

enum {
    WATCH_PAUSE,
    WATCH_BACK,
    WATCH_FORTH,
    WATCH_SLOWER,
    WATCH_FASTER,
    WATCH_TAKE_OVER
};
extern const KeyTable WATCH_KEYS;

typedef enum {
    COACH_IDLE,
    COACH_SEEKING_HINT,
    COACH_HINTING,
    COACH_PLAYING,
    COACH_PAUSED
} CoachState;

typedef struct {
    Adviser *adviser;
    CoachState state;
    int speed; /* an index, from the slowest */
    double next_move_at;
    int steps_owed; /* asked for while the solver was still at work */
    int shortest;   /* the proved fewest moves from the game's start, or NONE */
} Coach;

Coach coach_new(void);
void coach_free(Coach *coach);

/* A second hint in a row makes the move that the first showed. */
void coach_hint(Coach *coach, Field *field);
void coach_watch(Coach *coach, Field *field);
bool coach_is_watching(const Coach *coach);

/* Sees each event but a request for a hint, before the field does. False if it leaves it. */
bool coach_handle(Coach *coach, Field *field, const Event *event);

/* Call it after each event too. Returns when it next needs a tick. */
double coach_tick(Coach *coach, Field *field, double now);

/* The proved fewest moves from the board as it stands, or NONE. */
int coach_distance(const Coach *coach, const Field *field);
void coach_add_keys(const Coach *coach, Footer *footer);

#endif
