/* Opens a level by its place in a list, from which "next level" then goes on. */
#ifndef PEBBLES_UI_PLAY_LEVEL_H
#define PEBBLES_UI_PLAY_LEVEL_H

#include "base/error.h"
#include "format/levels/levels.h"
#include "game/puzzle.h"
#include "ui/app.h"

Puzzle *level_load(const Level *level, Error *error);

/* The list is that of the pack at the path `pack`, or levels_list for NULL. */
bool level_open(App *app, const char *pack, int level, Error *error);

#endif
