/* The screen that walks through the engine's argument, one stage at a time. */
#ifndef PEBBLES_UI_WHY_WHY_H
#define PEBBLES_UI_WHY_WHY_H

#include "game/puzzle.h"
#include "ui/app.h"
#include "ui/keys.h"

extern const KeyTable WHY_KEYS;

/* Explains the puzzle's start, and works on a copy. For a game, pass `game->now`. */
void why_open(App *app, const Puzzle *puzzle);

#endif
