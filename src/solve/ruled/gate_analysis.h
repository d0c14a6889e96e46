/* Where the gates let pebbles go, and which moves can be taken back. */
#ifndef PEBBLES_SOLVE_RULED_GATE_ANALYSIS_H
#define PEBBLES_SOLVE_RULED_GATE_ANALYSIS_H

#include "base/effort.h"
#include "rules/plan.h"
#include "rules/rules.h"

/* Whether a pebble can cross an edge of the graph this way so many times; UNLIMITED will do. */
static inline bool gates_allow(Position position, int from, int to, int crossings)
{
    const Gate *gate = gates_find(&position.rules->gates, from, to);
    return !gate || gate_crossings(gate, from) >= crossings;
}

/* The edges on a directed cycle that never crumbles. A plain edge is such a cycle. */
Graph gates_safe_part(Position position);

/* The graph without the one-way edges out of each region that has no pebble to spare, nor a way to
 * get one. No winning plan crosses those. */
Graph gates_useful_part(Position position);

/*
 * The vertex of a pebble that no path leads to a place that wants it, or NONE. It takes linear
 * time and a fixed allowance, so on a huge board it may miss one.
 */
int gates_cut_off(Position position);

/* Turns a plan for the safe part into one that obeys the arrows and wears out no edge. */
Plan gates_detour(Position position, const Plan *plan, const Effort *effort);

#endif
