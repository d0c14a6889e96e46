/* A beam search between two whole boards of a small graph, built to be very wide. */
#ifndef PEBBLES_SOLVE_IMPROVE_WIDE_BEAM_H
#define PEBBLES_SOLVE_IMPROVE_WIDE_BEAM_H

#include "rules/plan.h"
#include "solve/improve/score.h"

typedef struct {
    Instance instance;
    const Geodesics *geodesics;
    const int *homes; /* by vertex: where the start's pebble there is heading */
    Weights weights;
    int width;
    int most_moves;
    double finish_by; /* if not 0, the beam narrows so as to end by this time */

    /* Told of the work done, in moves tried, every millisecond or so. False stops the search. */
    bool (*spend)(void *context, long long work);
    void *context;
} BeamTask;

/* The most memory that a search on this instance takes for each unit of width. */
size_t wide_beam_bytes(Instance instance);

/* Past this width its counts would overflow. */
int wide_beam_most_width(Instance instance);

/* Fills an empty plan with the moves to the goal, or else to the best board that it met. */
bool wide_beam_search(const BeamTask *task, Plan *plan);

#endif
