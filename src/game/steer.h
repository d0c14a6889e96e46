/* What a direction means on a graph of any shape. The puzzle must be laid out. */
#ifndef PEBBLES_GAME_STEER_H
#define PEBBLES_GAME_STEER_H

#include "game/puzzle.h"

typedef enum {
    DIRECTION_LEFT,
    DIRECTION_UP,
    DIRECTION_DOWN,
    DIRECTION_RIGHT,
    DIRECTION_COUNT
} Direction;

static inline Direction direction_opposite(Direction direction)
{
    return (Direction)(DIRECTION_RIGHT - direction);
}

/* The neighbour that lies each way, or NONE. */
typedef struct {
    int towards[DIRECTION_COUNT];
} Compass;

/*
 * Shares the directions out among a vertex's neighbours, so that as many as possible get one. Only
 * pebbles count if the vertex is a hole, and only holes if it is a pebble. A neighbour behind a
 * one-way edge keeps its direction, so that the key is refused and does not move something else.
 */
Compass steer_compass(const Puzzle *puzzle, int vertex);

/* Where a cursor goes: the nearest vertex that way, joined or not; NONE if there is none. */
int steer_cursor(const Puzzle *puzzle, int vertex, Direction direction);

/* The same, for a cursor that stops only where the array says, by vertex. */
int steer_cursor_among(const Puzzle *puzzle, int vertex, Direction direction, const bool *is_stop);

/* On a tray, the vertices from a pebble straight along its row or column to the first hole. */
IntList steer_row(const Puzzle *puzzle, int vertex, Direction direction);

#endif
