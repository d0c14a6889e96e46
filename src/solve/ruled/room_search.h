/*
 * A search whose steps are crossings between rooms and uses of tools. Boards that differ only by
 * slides within rooms are one state to it, and it drops those that routing rules out.
 */
#ifndef PEBBLES_SOLVE_RULED_ROOM_SEARCH_H
#define PEBBLES_SOLVE_RULED_ROOM_SEARCH_H

#include "rules/position.h"
#include "solve/ruled/search.h"

typedef struct RoomSearch RoomSearch;

/* Whether the board is small enough, with slides to a whole goal and no turns. */
bool room_search_applies(Position position);

/* Borrows the position. */
RoomSearch *room_search_new(Position position, const Effort *effort);
void room_search_free(RoomSearch *search);

/* Goes on until its work in all comes to `limit` boards. It can be run again if it gave up. */
SearchEnd room_search_run(RoomSearch *search, long long limit);
long long room_search_boards(const RoomSearch *search);

/* After SEARCH_FOUND: adds the steps of a whole win. They are not to be trusted until replayed. */
void room_search_retrace(RoomSearch *search, StepList *steps);

#endif
