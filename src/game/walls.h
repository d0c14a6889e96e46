/* Walls: the edges of a puzzle's tray, chessboard or family that its graph leaves out. */
#ifndef PEBBLES_GAME_WALLS_H
#define PEBBLES_GAME_WALLS_H

#include "game/puzzle.h"

/* Each with from < to, in increasing order. An edge that has crumbled counts. O(V + E). */
EdgeList puzzle_walls(const Puzzle *puzzle);
bool puzzle_has_walls(const Puzzle *puzzle);

/* Whether the puzzle's graph is `whole` but for walls: the same vertices, and no other edge. */
bool puzzle_lies_within(const Puzzle *puzzle, const Graph *whole);

#endif
