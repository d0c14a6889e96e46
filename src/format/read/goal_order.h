/* The goals that have names, such as "snail": the pebbles in order along some path of the board. */
#ifndef PEBBLES_FORMAT_READ_GOAL_ORDER_H
#define PEBBLES_FORMAT_READ_GOAL_ORDER_H

#include "base/error.h"
#include "game/puzzle.h"

bool goal_order_is_named(const char *name);

/* Rearranges the pebbles of the puzzle's goal. */
bool goal_order_apply(const char *name, Puzzle *puzzle, Error *error);

#endif
