/*
 * A proof by counting crossings. In a win each pebble follows a path to its home, and together the
 * paths cross no gate more often than it bears. This looks for such paths as if pebbles could pass
 * through each other: an integer flow with one commodity for each label.
 */
#ifndef PEBBLES_SOLVE_RULED_ROUTING_H
#define PEBBLES_SOLVE_RULED_ROUTING_H

#include "solve/ruled/rooms.h"
#include "solve/ruled/state_space.h"

typedef struct {
    bool is_impossible; /* proved */
    int crossings;      /* of gates, in the paths found, or a guess if the work ran out */
    int work;           /* in boards */
} Routing;

/* It allows for the tools that may be needed after a slide, and ignores the others. The goal must
 * be whole, there must be no turns, and the board must be small enough for rooms. */
Routing routing_find(const StateSpace *space, const StateWord *state, int most_work);

#endif
