/* The race screen's state, shared by its files. */
#ifndef PEBBLES_UI_RACE_INTERNAL_H
#define PEBBLES_UI_RACE_INTERNAL_H

#include "store/races.h"
#include "ui/board/widget.h"
#include "ui/race/race.h"

typedef enum {
    RACE_WAITING, /* for the first deal: the board shows its goal */
    RACE_READY,   /* dealt, and the first move will start the clock */
    RACE_RUNNING,
    RACE_OVER /* the log's last solve is the one on the board */
} RaceStage;

/* What an export needs of the screen that asks for it. */
typedef struct {
    const RaceLog *log;
    Text *message; /* is told where the solves went */
} RaceExport;

typedef struct {
    Screen screen;
    BoardWidget widget;
    BoardView *goal_view;
    RaceLog log;
    RaceControls controls;
    RaceExport export;
    KeyTable keys_in_help;

    RaceStage stage;
    int seed;
    double started_at;
    IntList times; /* of each step so far, in milliseconds from the first */

    /* The vertex under the pointer. It is NONE until the pointer has met a hole, so that reaching
     * for the board does not start the clock. */
    int hovered;
} Race;

/* The results that are compared: a single solve, and the two averages. */
enum {
    RACE_MEASURE_COUNT = 3
};
typedef struct {
    int size;
    const char *name;
} RaceMeasure;
extern const RaceMeasure RACE_MEASURES[RACE_MEASURE_COUNT];

/* clock.c. What the clock shows, in milliseconds. */
int race_clock(const Race *race);

/* Catches up with the steps that the board has made, which may start or finish the solve. */
void race_follow_board(Race *race);

/* Does nothing unless the clock is running. */
void race_end_solve(Race *race, bool is_finished);

/* controls.c. Whether hovering can slide anything on this board. */
bool race_can_hover(const Race *race);

/* False during a solve on a board that is played with Enter or Space, where a deal would be a trap.
 */
bool race_can_deal(const Race *race);

/* Gives the event to the board, as a race reads it. False if it is left for the screen. */
bool race_steer(Race *race, const Event *event);

/* Whether it is one of W, A, S and D. */
bool race_is_wasd(const Event *event);

/* draw.c */
void race_draw(Screen *screen, Canvas *canvas);

/* replay.c. NULL on an error. */
Puzzle *race_deal(const RaceLog *log, int seed, Error *error);

#define REPLAY_FAILURE "The moves of that solve are damaged, so it cannot be replayed."

/* False if the solve's moves are damaged. */
bool race_replay(App *app, const RaceLog *log, int index);

/* results.c. Both borrow the log. The second lists the bests of every board. */
void race_open_solves(App *app, const RaceLog *log);
void race_open_bests(App *app, const RaceLog *log);

/* Asks for a file's name, and exports every board's solves. */
void race_ask_to_export(App *app, RaceExport *export);

#endif
