/*
 * A theta is three paths between two forks. With its one hole on the near fork, all that can
 * happen is a lap: the hole goes out by one path and back by another.
 */
#ifndef PEBBLES_SOLVE_SHORT_CONSTRUCT_THETA_H
#define PEBBLES_SOLVE_SHORT_CONSTRUCT_THETA_H

#include "solve/short/construct/work.h"

enum {
    THETA_PATHS = 3
};

typedef struct {
    IntList paths[THETA_PATHS]; /* each from the near fork to the far one, both included */
} Theta;

/* The paths that the hole takes, out and back by turns. Read backwards, it is its own undoing. */
typedef IntList Tour;

static inline int theta_inner(const Theta *theta, int path)
{
    return theta->paths[path].count - 2;
}

/* paths.c. A ring lists a cycle's vertices in order, and an ear is a path off it
 * between two of them. All of these search only as far as they need to. */

/* Two paths from a vertex to different `ends`, which share nothing else, as one path. */
IntList paths_fan(Work *work, int vertex, const IntList *ends);

/* A short ear of a subgraph, which is given as walks that cover its edges. */
IntList paths_ear(Work *work, const IntList *walks, int walk_count);

Theta theta_from_ring(const IntList *ring, const IntList *ear);
void theta_free(Theta *theta);
bool theta_is_theta0(const Theta *theta);

/* tours.c. The hole is on the near fork, and the pebbles are given by their vertices. */

/* Takes three pebbles to three fixed places off the path `avoided`. One of the other two paths
 * must have two inner vertices or more, and neither may be a single edge. */
Tour tour_gather(const Theta *theta, int avoided, const int trio[TRIO]);

/* Sends each of three pebbles to the next one's vertex, and moves no other. Not for θ0. */
Tour tour_turn(const Theta *theta, const int trio[TRIO]);

long long tour_moves(const Theta *theta, const Tour *tour);

#endif
