/*
 * Keeps a route for a board that keeps changing, by solving in the background. A small board is
 * solved unasked, and its distance is proved if that takes little work; a large one waits to be
 * asked. No call waits for a solver.
 */
#ifndef PEBBLES_GAME_HINT_SEARCH_H
#define PEBBLES_GAME_HINT_SEARCH_H

#include "game/hint_plan.h"
#include "solve/optimal/optimal.h"

typedef struct Adviser Adviser;

/* `wake` is called from another thread when there is news to collect. Either may be NULL. */
Adviser *adviser_new(void (*wake)(void), const TableStore *store);
void adviser_free(Adviser *adviser);

/* Collects any news and catches up with the position, which it copies. Call it after a change. */
void adviser_track(Adviser *adviser, Position position);

/* While it defers, tracking starts no work that was not asked for. */
void adviser_defer(Adviser *adviser, bool is_deferring);

/* Has the board solved whatever its size, until that is done or withdrawn. */
void adviser_ask(Adviser *adviser);
void adviser_withdraw(Adviser *adviser);

/* Whether the solver has had its say on this board, or on one that the route led here from. */
bool adviser_has_answer(const Adviser *adviser);
bool adviser_is_busy(const Adviser *adviser);

/* Why an answer came with no route. */
Outcome adviser_outcome(const Adviser *adviser);
const Route *adviser_route(const Adviser *adviser);

#endif
