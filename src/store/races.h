/*
 * The solves of races, in ~/.local/share/pebbles/races. A family with a number of holes has one
 * file, which only ever grows, by a line of JSON for each solve. Each line stands alone, with its
 * own "format", so one that is damaged or from a later version costs no other.
 */
#ifndef PEBBLES_STORE_RACES_H
#define PEBBLES_STORE_RACES_H

#include "base/list.h"
#include "game/solves.h"
#include "store/history.h"

typedef struct {
    char *family; /* in its standard spelling */
    int holes;
    Solves solves;
    int unsaved;      /* so many of the last solves are not in the file */
    size_t file_size; /* when it held just the others */
    int number;       /* tells it from this run's other logs */
} RaceLog;

typedef struct {
    RaceLog *items;
    int count;
    int capacity;
} RaceLogs;

/* Trouble becomes a notice (see stored.h). */
RaceLog race_log_read(const char *family, int holes);

/* Tries once more to store what is unsaved. */
void race_log_free(RaceLog *log);

/* Dates the solve, gives it the game's moves and the time of each step, and stores it. The solves
 * that another program has stored meanwhile come in before it. */
void race_log_add(RaceLog *log, Solve solve, const Game *game, const IntList *times);

/* Such as "grid:4x4" or "grid:4x4, 2 holes", in a new string. */
char *race_log_title(const RaceLog *log);

/* Every log that has a solve, by family and size. That of `open`, unless it is NULL, includes its
 * unsaved solves. */
RaceLogs race_logs_read(const RaceLog *open);
void race_logs_free(RaceLogs *logs);

/* Unpacks a solve for a replay. The caller frees both lists, even if it fails. */
bool race_read_steps(const Solve *solve, History *history, IntList *times);

/* race_csv.c: a heading, and a row for each solve. */
void race_write_csv(const RaceLog *logs, int count, Text *out);

/* Writes that to a file, which must be new. */
bool race_export(const RaceLogs *logs, const char *path, Error *error);

/* A name for such a file that is still free, in a new string. */
char *race_export_name(void);

/* race_controls.c: the player's choices, in ~/.config/pebbles/race.json. */
typedef enum {
    CONTROL_WASD,
    CONTROL_HOVER,
    CONTROL_COUNT
} RaceControl;

typedef struct {
    bool is_on[CONTROL_COUNT];
} RaceControls;

RaceControls race_controls_read(void);

/* The other stays as it is in the file, which another game may have changed. */
void race_controls_keep(RaceControl control, bool is_on);

#endif
