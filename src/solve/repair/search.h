/*
 * The three searches behind repair.h, for an instance that is known to be unreachable. Each leaves
 * `at_least` and `steps` as bounds on the fewest steps, so it also answers "will so many do?".
 */
#ifndef PEBBLES_SOLVE_REPAIR_SEARCH_H
#define PEBBLES_SOLVE_REPAIR_SEARCH_H

#include "engine/analysis.h"
#include "solve/repair/repair.h"

/* Work is counted in vertices and edges read. A caller with more time may raise it. */
typedef struct {
    long long work;
    const Effort *effort;
} RepairBudget;

/* Enough to ask the engine thousands of times about a small graph, and a few about a huge one. */
RepairBudget repair_budget_for(const Graph *graph, const Effort *effort);

/* What it costs to ask the engine once. */
long long repair_budget_price(const Graph *graph);

/* False, and nothing is spent, if the work has run out or the search is cancelled. */
bool repair_budget_spend(RepairBudget *budget, long long work);

/* For any instance, and checked by the engine. */
Repair repair_search(RepairKind kind, const Analysis *analysis, const Point *points,
                     RepairBudget budget);

Repair repair_search_swaps(Instance instance, RepairBudget *budget);
Repair repair_search_edge(const Analysis *analysis, const Point *points, RepairBudget *budget);
Repair repair_search_removal(Instance instance, RepairBudget *budget);

/* Whether the engine finds the goal reachable after these steps. */
bool repair_works(RepairKind kind, const EdgeList *steps, Instance instance);

/* Changes the boards by swaps or removals. */
void repair_change_boards(RepairKind kind, const EdgeList *steps, int *start, int *goal);

/* A new graph, with these edges too. */
Graph graph_with(const Graph *graph, const EdgeList *more);

/*
 * On a connected path or ring, the most pebbles that can stay, as pairs of a start vertex and a
 * goal vertex. The boards may hold different labels, all below `label_limit`. Returns whether no
 * more can stay; on a huge board the pairs may be fewer than that, or none.
 */
bool repair_keep_in_order(Instance instance, int label_limit, RepairBudget *budget, EdgeList *kept);

#endif
