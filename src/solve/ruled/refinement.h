/*
 * Abstraction refinement, guided by counterexamples. It searches an easier puzzle, in which most
 * pebbles are alike and most gates are plain edges. If that has no win, nor has the puzzle. If its
 * win fails in the puzzle, a gate or a label that is to blame is restored, and it searches again.
 */
#ifndef PEBBLES_SOLVE_RULED_REFINEMENT_H
#define PEBBLES_SOLVE_RULED_REFINEMENT_H

#include "solve/ruled/room_search.h"

/* For a position to which the search over rooms applies. It adds its work to `boards`.
 * With SEARCH_FOUND it fills the empty `win` with steps that it has replayed. */
SearchEnd refinement_judge(Position position, long long limit, const Effort *effort, StepList *win,
                           long long *boards);

#endif
