/*
 * A best-first search of the state space. After each step that cannot be taken back it asks the
 * engine, which often settles all that lies beyond.
 */
#ifndef PEBBLES_SOLVE_RULED_SEARCH_H
#define PEBBLES_SOLVE_RULED_SEARCH_H

#include "base/effort.h"
#include "rules/position.h"
#include "solve/ruled/shortest_plans.h"

typedef enum {
    SEARCH_ANY,         /* steps to where proof_by_sliding says REACHABLE */
    SEARCH_OPENINGS,    /* each use of tools alone that sliding may follow up, in turn */
    SEARCH_SHORTEST,    /* steps to the goal, with the fewest moves in the metric */
    SEARCH_ALL_SHORTEST /* the same, but it goes on until it has every such plan */
} SearchAim;

typedef enum {
    SEARCH_FOUND,
    SEARCH_EXHAUSTED,
    SEARCH_GAVE_UP
} SearchEnd;

typedef struct StateSearch StateSearch;

/* Borrows the position. A board of over 64 vertices counts as several towards the limit.
 * `previous` is for SEARCH_SHORTEST: the slide of a move that is under way, or NULL. */
StateSearch *state_search_new(Position position, const Step *previous, SearchAim aim,
                              long long limit, const Effort *effort);
void state_search_free(StateSearch *search);

/* A search for shortest plans then passes over longer ones, and is exhausted if all are. */
void state_search_cap(StateSearch *search, int most_moves);

/* Replaces `steps` if it finds some. Only a search for openings may go on afterwards. */
SearchEnd state_search_run(StateSearch *search, StepList *steps);

/* Once SEARCH_ALL_SHORTEST has found them. They last as long as the search. */
const ShortestPlans *state_search_plans(const StateSearch *search);

/* Whether some tool may be needed after a slide. */
bool state_search_has_late_tools(const StateSearch *search);

long long state_search_boards(const StateSearch *search);

/* For SEARCH_SHORTEST: no plan has fewer moves. */
int state_search_lower_bound(const StateSearch *search);

#endif
