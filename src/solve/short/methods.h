/*
 * What solve_short is made of. Each takes a reachable instance on a connected graph, and appends
 * legal moves to an empty plan. As sliding never changes the verdict, any may hand over to another.
 */
#ifndef PEBBLES_SOLVE_SHORT_METHODS_H
#define PEBBLES_SOLVE_SHORT_METHODS_H

#include "base/effort.h"
#include "graph/distances.h"
#include "rules/plan.h"

/* Always reaches the goal, unless the effort runs out or the plan overflows. No state search. */
void construct_plan(Instance instance, const Effort *effort, Plan *plan);

/* Its first step: fills the vertices that the goal fills, with whichever pebbles are near. */
void construct_carry(Instance instance, const Effort *effort, Plan *plan);

/* These go as far as they can by short ways: with few holes, and with room to move. */
void few_holes_plan(Instance instance, const Effort *effort, Plan *plan);
void many_holes_plan(Instance instance, const Effort *effort, Plan *plan);

/* So does this, where most pebbles are a hub or two from home. Elsewhere it makes no move. */
void hubs_plan(Instance instance, const Effort *effort, Plan *plan);

enum {
    PLAIN_DEGREE = 8
};

/* What looking round a vertex costs a budget of work: 1, and 1 for each edge beyond so many. */
static inline int work_of_vertex(const Graph *graph, int vertex)
{
    return max_int(1, graph_degree(graph, vertex) - PLAIN_DEGREE + 1);
}

/* Replaces a whole plan with one that is no longer, in about linear time. */
void shorten_plan(Instance instance, const Effort *effort, Plan *plan);

/* Its passes. Each keeps the plan legal, keeps its last board, and adds no move. */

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
