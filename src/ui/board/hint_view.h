/* Hints, the solution played out, and the moves to go, for a board widget. */
#ifndef PEBBLES_UI_BOARD_HINT_VIEW_H
#define PEBBLES_UI_BOARD_HINT_VIEW_H

#include "game/hint_search.h"
#include "game/subgoal.h"
#include "ui/board/widget.h"
#include "ui/chrome.h"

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
    HINTS_IDLE,
    HINTS_SEEKING_HINT,
    HINTS_HINTING,
    HINTS_PLAYING,
    HINTS_PAUSED
} HintViewState;

typedef struct {
    HintSearch *hint_search;
    HintViewState state;
    int speed; /* an index, from the slowest */
    double next_move_at;
    int steps_owed;   /* asked for while the solver was still at work */
    int shortest;     /* the proved fewest moves from the game's start, or NONE */
    Subgoal subgoal;  /* given, and not yet reached */
    bool gives_moves; /* a sub-goal was not enough */
} HintView;

HintView hint_view_new(void);
void hint_view_free(HintView *hints);

/* Drops the hint in hand, so that the next is a sub-goal again. */
void hint_view_forget(HintView *hints);

/* Sets a sub-goal, for the screen to show. Asked again before that is reached, it shows a move, and
 * asked once more it makes the move. */
void hint_view_hint(HintView *hints, BoardWidget *widget);
void hint_view_watch(HintView *hints, BoardWidget *widget);
bool hint_view_is_watching(const HintView *hints);

/* Sees each event but a request for a hint, before the widget does. False if it leaves it. */
bool hint_view_handle(HintView *hints, BoardWidget *widget, const Event *event);

/* Call it after each event too. Returns when it next needs a tick. */
double hint_view_tick(HintView *hints, BoardWidget *widget, double now);

/* The proved fewest moves from the board as it stands, or NONE. */
int hint_view_distance(const HintView *hints, const BoardWidget *widget);
void hint_view_add_keys(const HintView *hints, Footer *footer);

#endif
