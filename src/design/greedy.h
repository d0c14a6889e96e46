/*
 * The greedy player, which tells a level that resists from one that solves itself.
 *
 * A pebble's distance is the fewest slides and turns that would take it, alone on the board, to a
 * place that wants its label. The player takes a step that most lowers the total of these, and
 * never one that raises it. It breaks every tie as luckily as it can.
 */
#ifndef PEBBLES_DESIGN_GREEDY_H
#define PEBBLES_DESIGN_GREEDY_H

#include "base/effort.h"
#include "rules/rules.h"

typedef enum {
    GREEDY_WINS,
    GREEDY_STUCK,    /* however it breaks its ties */
    GREEDY_UNDECIDED /* it can reach more than `most_positions`, or the effort ran out */
} GreedyResult;

/* Under any rules. For boards of a level's size: it measures distances in O(V³). */
GreedyResult greedy_play(Position position, int most_positions, const Effort *effort);

#endif
