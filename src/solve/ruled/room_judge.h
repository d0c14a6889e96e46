/* Verdicts from searches over rooms: forwards, backwards, and in easier versions. */
#ifndef PEBBLES_SOLVE_RULED_ROOM_JUDGE_H
#define PEBBLES_SOLVE_RULED_ROOM_JUDGE_H

#include "solve/ruled/room_search.h"

/* For a position that room_search_applies to. Adds its work to `boards`. `win` must be empty; after
 * SEARCH_FOUND it leads to the goal, and has been replayed. */
SearchEnd rooms_judge(Position position, long long limit, const Effort *effort, StepList *win,
                      long long *boards);

#endif
