/* The map of a puzzle's whole state space, with "you are here" and a live board beside it. */
#ifndef PEBBLES_UI_MAP_MAP_H
#define PEBBLES_UI_MAP_MAP_H

#include "game/puzzle.h"
#include "ui/app.h"

/* Opens on a copy of the puzzle, without its tools and gates; pass `game->now` for a game as it
 * stands. The map gives the verdict away. */
void map_open(App *app, const Puzzle *puzzle);

/* The small board of a map screen, as it stands. */
const Puzzle *map_board(const Screen *screen);

#endif
