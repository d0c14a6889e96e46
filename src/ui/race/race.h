/* The race: a family's boards against the clock, with no help. */
#ifndef PEBBLES_UI_RACE_RACE_H
#define PEBBLES_UI_RACE_RACE_H

#include "game/puzzle.h"
#include "ui/app.h"
#include "ui/keys.h"

enum {
    RACE_DEAL,
    RACE_SOLVES,
    RACE_BESTS,
    RACE_REPLAY,
    RACE_EXPORT,
    RACE_WASD,
    RACE_HOVER
};
extern const KeyTable RACE_KEYS;

/* The standard spelling of the family that dealt the puzzle, which it borrows; or NULL. */
const char *race_family_of(const Puzzle *puzzle);
int race_holes_of(const Puzzle *puzzle);

/* Takes a puzzle that a family has dealt, and races on others of that size and number of holes. */
void race_open(App *app, Puzzle *puzzle);

/* Asks for the family first. */
void race_open_form(App *app);

#endif
