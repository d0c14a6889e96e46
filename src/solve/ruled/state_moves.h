/* Whole moves in a metric, such as a run or a line, where there are no gates and no tools. */
#ifndef PEBBLES_SOLVE_RULED_STATE_MOVES_H
#define PEBBLES_SOLVE_RULED_STATE_MOVES_H

#include "graph/bfs.h"
#include "solve/ruled/state_space.h"

typedef struct {
    const StateSpace *space; /* made for METRIC_SLIDES: moves are in the metric of its position */
    Bfs bfs;
    StepList steps; /* of the move at which a visitor stopped */
} Mover;

Mover mover_new(const StateSpace *space);
void mover_free(Mover *mover);

/* Each returns false if the visitor did. The visitor is told a move's last step. */
bool mover_offer_moves(Mover *mover, const StateWord *state, const Visitor *visitor);

/* Offers the ways to go on with the run or the line of the slide that led to the state. */
bool mover_offer_rest(Mover *mover, const StateWord *state, Step previous, const Visitor *visitor);

#endif
