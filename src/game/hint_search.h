/*
 * Keeps a plan for a board that keeps changing, by solving in the background. A small board is
 * solved unasked, and its distance is proved if that takes little work; a large one waits to be
 * asked. A plan that is not proved shortest is shortened for a moment. No call waits for a solver.
 */
#ifndef PEBBLES_GAME_HINT_SEARCH_H
#define PEBBLES_GAME_HINT_SEARCH_H

#include "game/hint_plan.h"
#include "solve/optimal/optimal.h"

typedef struct HintSearch HintSearch;

/* The platform is woken when there is news to collect. `store` may be NULL. */
HintSearch *hint_search_new(const TableStore *store);
void hint_search_free(HintSearch *hint_search);

/* Collects any news and catches up with the position, which it copies. Call it after a change. */
void hint_search_track(HintSearch *hint_search, Position position);

/* The same in a game, where the last step, or NULL, may have begun a run or a line. */
void hint_search_track_after(HintSearch *hint_search, Position position, const Step *previous);

/* While it defers, tracking starts no work that was not asked for. */
void hint_search_defer(HintSearch *hint_search, bool is_deferring);

/* Has the board solved whatever its size, until that is done or withdrawn. */
void hint_search_ask(HintSearch *hint_search);
void hint_search_withdraw(HintSearch *hint_search);

/* Whether the solver has had its say on this board, or on one that the plan led here from. */
bool hint_search_has_answer(const HintSearch *hint_search);
bool hint_search_is_busy(const HintSearch *hint_search);

/* Why an answer came with no plan. */
Outcome hint_search_outcome(const HintSearch *hint_search);
const HintPlan *hint_search_plan(const HintSearch *hint_search);

#endif
