/* The states that a search has met, and the queue of those that wait. */
#ifndef PEBBLES_SOLVE_RULED_FRONTIER_H
#define PEBBLES_SOLVE_RULED_FRONTIER_H

#include "base/key_set.h"
#include "solve/ruled/state_space.h"

typedef struct {
    int parent;
    int length; /* of the best way here, in moves */
    bool is_open;
    bool is_solved;
    bool is_stuck; /* moving from here is proved to be no use */
} Visit;

/* `Frontier frontier = {.states.words = words}` is empty. */
typedef struct {
    KeySet states;
    Visit *visits; /* by state */
    int capacity;  /* of the visits */

    IntList *ranks; /* the queue: a stack for each rank */
    int rank_count;
    int lowest; /* no lower rank holds any */
} Frontier;

static inline const StateWord *frontier_state(const Frontier *frontier, int index)
{
    return key_set_get(&frontier->states, index);
}

/* The state's index, which is the old `count` if it is new. Its visit is then the caller's to fill.
 */
int frontier_add(Frontier *frontier, const StateWord *state);

void frontier_push(Frontier *frontier, int index, int rank);

/* Closes and returns an open state of the lowest rank; NONE if there is none. */
int frontier_pop(Frontier *frontier);

void frontier_free(Frontier *frontier);

#endif
