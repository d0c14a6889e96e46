/*
 * The best known way from a changing position to its goal.
 *
 * Taking the route's next step shortens it, and only one with fewer slides ever replaces it. So a
 * player who follows it always arrives, however often it is improved on the way.
 */
#ifndef PEBBLES_GAME_HINT_PLAN_H
#define PEBBLES_GAME_HINT_PLAN_H

#include "solve/ruled/judge.h"

/* `Route route = {0}` knows nothing. */
typedef struct {
    bool is_known;
    Steps steps; /* last first, so that the next one is on top */
    int slides;
    long long lower_bound;
} Route;

void route_free(Route *route);

/* Needs a known route of at least one step. Advancing takes that step off it. */
Step route_next(const Route *route);
void route_advance(Route *route);

/* Keeps up with any other slide, which must be one that can be taken back. */
void route_stray(Route *route, Move move);

/* Takes whatever is better in a strategy for the position as it stands, and frees the rest. */
void route_offer(Route *route, Strategy *strategy);

static inline int route_length(const Route *route)
{
    return route->slides;
}

/* The fewest slides to the goal, if that is proved; else NONE. */
static inline int route_distance(const Route *route)
{
    return route->is_known && route_length(route) == route->lower_bound ? route_length(route)
                                                                        : NONE;
}

#endif
