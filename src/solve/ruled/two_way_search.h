/*
 * Searches over rooms from the start and from the goal, which take turns. A trap near the goal
 * costs the first dear, and the second almost nothing.
 */
#ifndef PEBBLES_SOLVE_RULED_TWO_WAY_SEARCH_H
#define PEBBLES_SOLVE_RULED_TWO_WAY_SEARCH_H

#include "solve/ruled/room_search.h"

typedef struct TwoWaySearch TwoWaySearch;

/* Borrows the position. */
TwoWaySearch *two_way_search_new(Position position, const Effort *effort);
void two_way_search_free(TwoWaySearch *search);

/* Goes on until its work in all comes to `limit` boards. It can be run again if it gave up.
 * With SEARCH_FOUND it fills the empty `win` with steps that it has replayed. */
SearchEnd two_way_search_run(TwoWaySearch *search, long long limit, StepList *win);
long long two_way_search_boards(const TwoWaySearch *search);

#endif
