/* The boards that are one move away, as the metric counts: a turn, a slide, a run or a line. Every
 * such move can be taken back by one. Gates and tools are ignored. */
#ifndef PEBBLES_SOLVE_BOARD_MOVES_H
#define PEBBLES_SOLVE_BOARD_MOVES_H

#include "rules/rules.h"

/* Borrows the graph and the rules. */
typedef struct {
    const Graph *graph;
    const Rules *rules;
    IntList needed_holes; /* for each turn, and then its inverse */
    IntList reached;      /* by the pebble that is running */
    bool *is_reached;
} BoardMoves;

typedef struct {
    void (*meet)(void *context, const int *board);
    void *context;
} BoardVisitor;

BoardMoves board_moves_new(const Graph *graph, const Rules *rules);
void board_moves_free(BoardMoves *moves);

/* Makes each move on the board, shows the result, and takes it back. A board may come twice. */
void board_moves_visit(BoardMoves *moves, int *board, BoardVisitor visitor);

/* The next in dictionary order. After the last comes the first, and the result is false. */
bool board_next_arrangement(int *board, int size);

/* Whether a move is always one slide. */
static inline bool board_moves_are_slides(const Rules *rules)
{
    return rules->turns.count == 0 && !rules->has_no_slides && rules->metric == METRIC_SLIDES;
}

#endif
