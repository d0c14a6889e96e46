/*
 * The steps of construct_plan. Each permutes a few pebbles, leaves all else as it was, and puts
 * its moves on the trail. One that is stopped part of the way leaves legal moves there.
 */
#ifndef PEBBLES_SOLVE_SHORT_CONSTRUCT_INTERNAL_H
#define PEBBLES_SOLVE_SHORT_CONSTRUCT_INTERNAL_H

#include "engine/analysis.h"
#include "solve/short/construct/work.h"

enum {
    TRIO = 3
};

/* Does the whole permutation that the analysis has left to do, and commits it. The pebbles must
 * be on the frame already. It overwrites their labels on the working board. */
void construct_sort(Work *work, const Analysis *analysis);

/* With two holes or more, off a cycle: trades two pebbles of one class. */
void construct_swap(Work *work, int first, int second);

/* With one hole: sends each of three pebbles to the next one's vertex. They are of one block,
 * which is neither a cycle nor θ0. */
void construct_turn(Work *work, int hole, const int trio[TRIO]);

/* With one hole: sends three pebbles of a θ0 block to three of its vertices, which decides where
 * its other three go. */
void construct_theta0(Work *work, int hole, const int trio[TRIO], const int targets[TRIO]);

#endif
