/* The way that one pebble takes through holes, while all the others stand still. */
#ifndef PEBBLES_GAME_ROUTE_H
#define PEBBLES_GAME_ROUTE_H

#include "game/game.h"

typedef enum {
    ROUTE_FOUND,
    ROUTE_BLOCKED,
    ROUTE_AMBIGUOUS /* every way crosses a gate that another way avoids */
} RouteOutcome;

/* Whether the edge is one-way or crumbles, so that a slide along it may not be taken back. */
bool route_is_gate(const Game *game, int from, int to);

/* The holes that the pebble on `from` can get to by any way, nearest first. */
IntList route_places(const Game *game, int from);

/*
 * Finds the cheapest way, in the game's metric, of those that cross only the gates that every way
 * must cross. A hole next to the pebble is reached by their own edge, even if that is a gate. If it
 * finds a way, it appends the vertices, both ends included.
 */
RouteOutcome route_find(const Game *game, int from, int to, IntList *path);

#endif
