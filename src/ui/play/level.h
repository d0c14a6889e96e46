/* The shipped levels and the user's own, by their place in levels_list. */
#ifndef PEBBLES_UI_PLAY_LEVEL_H
#define PEBBLES_UI_PLAY_LEVEL_H

#include "base/error.h"
#include "format/levels/levels.h"
#include "game/puzzle.h"
#include "ui/app.h"

Puzzle *level_load(const char *path, Error *error);
bool level_open(App *app, int level, Error *error);

#endif
