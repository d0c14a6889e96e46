#ifndef PEBBLES_UI_FIT_H
#define PEBBLES_UI_FIT_H

#include "game/puzzle.h"

enum {
    STANDARD_COLUMNS = 80,
    STANDARD_ROWS = 24
};

/* Whether the play screen shows the whole board at 80×24. The puzzle must be laid out. */
bool fit_standard_window(const Puzzle *puzzle);

#endif
