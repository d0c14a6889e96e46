/*
 * Partial goals under plain sliding. docs/mathematics.md gives the argument.
 *
 * Here an instance's goal holds only the pebbles that matter, and a HOLE in it is an open place,
 * which may end up holding anything.
 */
#ifndef PEBBLES_SOLVE_PARTIAL_PARTIAL_H
#define PEBBLES_SOLVE_PARTIAL_PARTIAL_H

#include "solve/partial/obstacle.h"
#include "solve/solve.h"

/* Work is counted in vertices read. A few passes over the graph are always allowed on top, which
 * is enough if one pebble matters or all are in one swappable class. */
enum {
    PARTIAL_QUICK_WORK = 1000000,
    PARTIAL_WORK_PER_BOARD = 200, /* of a limit that is counted in boards */
    PARTIAL_USUAL_WORK = 400000000
};

bool partial_is_met(Instance instance);

/*
 * Looks for a reachable board that meets the goal. If there is one, `origin` says for each vertex
 * where its pebble starts, or NONE for a hole; it may be NULL.
 */
ObstacleKind partial_complete(Instance instance, long long work, const Effort *effort, int *origin);

/* The same verdict, with as few places to blame as it can find. */
Obstacle partial_obstacle(Instance instance, long long work, const Effort *effort);

/* As bound_by_distances. */
long long partial_bound(Instance instance, const Effort *effort);

/* As solve_short. SOLVE_TOO_MANY_BOARDS means that the verdict is unknown. */
Solution partial_solve(Instance instance, const Effort *effort);

#endif
