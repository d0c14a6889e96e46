/* The group lab: a board on which to watch permutations, cosets and subgroups. */
#ifndef PEBBLES_UI_LAB_LAB_H
#define PEBBLES_UI_LAB_LAB_H

#include "game/puzzle.h"
#include "ui/app.h"
#include "ui/keys.h"

/* A board with six cosets, and a group small enough to generate by hand. */
#define LAB_USUAL_BOARD "theta0"

extern const KeyTable LAB_KEYS;

/* Takes the puzzle, and stores nothing. Permutations are counted from its start. */
void lab_open(App *app, Puzzle *puzzle);

/* The same, with the pebbles first sorted. */
void lab_open_sorted(App *app, Puzzle *puzzle);

/* Draws the lab that has just been opened large, for a projector. */
void lab_enlarge(App *app);

#endif
