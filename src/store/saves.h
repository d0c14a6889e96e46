/*
 * Unfinished games, one file each. A running game locks its own, and adds a line to it for each
 * change, so that a kill loses nothing. Only a win or the player removes one. Trouble becomes a
 * notice (see stored.h), and is remembered until the game is stored (see base/unsaved.h).
 */
#ifndef PEBBLES_STORE_SAVES_H
#define PEBBLES_STORE_SAVES_H

#include "game/fingerprint.h"
#include "game/game.h"

#include <time.h>

typedef struct {
    char *name; /* for save_resume */
    char *title;
    Fingerprint fingerprint;
    int moves;
    Metric metric;
    double seconds;
    double when; /* it was last played, in seconds since 1970 */
} SavedGame;

typedef struct {
    SavedGame *items;
    int count;
    int capacity;
} SavedGames;

/* Those that are not being played, newest first. */
SavedGames saves_list(void);
void saves_free(SavedGames *saves);

/* The index of the newest game of this puzzle, or NONE. */
int saves_find(const SavedGames *saves, const Puzzle *puzzle);

/* The same for a puzzle whose start was dealt by chance: a game of any deal will do. */
int saves_find_any_deal(const SavedGames *saves, const Puzzle *puzzle);

/* Leaves a game that is being played. */
void saves_delete(const char *name);

/* What a save holds beside the game. */
typedef struct {
    double seconds;
    int wrong_claims;
} Tally;

typedef struct Save Save;

/* For one game. Touches no file until there is something to keep. */
Save *save_new(void);

/* Takes up a listed game, and gives it to the caller, as far as its file is sound. NULL if it is
 * gone, taken, or damaged from the start. */
Save *save_resume(const char *name, Game **game, Tally *tally);

/* Brings the file up to date, by writing only what has changed. */
void save_keep(Save *save, const Game *game, Tally tally);

/* After a failure, save_keep pauses for some seconds. This tries once more at once, if it must. */
void save_retry(Save *save, const Game *game, Tally tally);

/* Removes the file, once the game is won. The next save_keep makes another. */
void save_discard(Save *save);

/* Leaves the file to be continued. Takes NULL. */
void save_free(Save *save);

#endif
