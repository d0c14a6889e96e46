/* The passes of shorten_plan. Each keeps the plan legal, keeps its last board, and adds no move. */
#ifndef PEBBLES_SOLVE_SHORT_SHORTEN_SHORTEN_H
#define PEBBLES_SOLVE_SHORT_SHORTEN_SHORTEN_H

#include "base/effort.h"
#include "graph/distances.h"
#include "rules/plan.h"

/* A pebble that comes back to a vertex which no other has used meanwhile need not have left. */
void shorten_loops(const Graph *graph, const int *start, Plan *plan);

/*
 * Looks at about `breadth` boards round each board of the plan, for a short cut to a later one.
 * With 0, it only cuts out what lies between repeats.
 */
void shorten_windows(const Graph *graph, const int *start, int breadth, const Effort *effort,
                     Plan *plan);

/* Gives each pebble in turn its shortest route among the others' moves, while the work lasts. */
void shorten_routes(Distances *distances, const int *start, long long *work_left,
                    const Effort *effort, Plan *plan);

#endif
