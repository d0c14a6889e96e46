/* The replay of a game whose steps were timed. For a best game, see ui/menu/screens.h. */
#ifndef PEBBLES_UI_PLAY_PLAYBACK_H
#define PEBBLES_UI_PLAY_PLAYBACK_H

#include "base/list.h"
#include "store/history.h"
#include "ui/app.h"

/* Plays each step at its own time, which is in milliseconds. Copies what it needs. */
void playback_open_timed(App *app, const Puzzle *puzzle, const History *history,
                         const IntList *times);

#endif
