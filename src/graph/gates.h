/* Edges that are one-way, or that crumble. The graph holds each of them too, as a plain edge. */
#ifndef PEBBLES_GRAPH_GATES_H
#define PEBBLES_GRAPH_GATES_H

#include "graph/graph.h"

#include <limits.h>

enum {
    UNLIMITED = INT_MAX,
    MAX_USES = 1000000000 /* so that two counts add up to less than UNLIMITED */
};

/*
 * All the edges between two vertices, where together they are not a plain one. Each count is of
 * crossings left. A crossing spends one for its own direction before one of `either`, which is
 * never the worse choice.
 */
typedef struct {
    int from;
    int to;
    int forth; /* from `from` to `to` */
    int back;
    int either;
} Gate;

/* In order of their vertices, with from < to. `Gates gates = {0}` is empty. */
typedef struct {
    Gate *items;
    int count;
    int capacity;
} Gates;

/* An edge as a file spells it. */
typedef struct {
    int from;
    int to;
    bool is_one_way;
    int uses; /* or UNLIMITED */
} Passage;

enum {
    GATE_MOST_PASSAGES = 3
};

static inline bool passage_is_plain(Passage passage)
{
    return !passage.is_one_way && passage.uses == UNLIMITED;
}

/* Call gates_settle after the last one. */
void gates_add(Gates *gates, Passage passage);

/* Merges the passages between each two vertices, adding up their uses. No gate is left for a loop,
 * beside one of the `plain` edges (or NULL), or where both directions are open for ever. */
void gates_settle(Gates *gates, const EdgeList *plain);

/* The fewest passages that make this gate, and how many they are. */
int gate_passages(const Gate *gate, Passage passages[GATE_MOST_PASSAGES]);

/* Each keeps the order, in O(count). The first replaces any gate between the same vertices. */
void gates_put(Gates *gates, Gate gate);
void gates_remove(Gates *gates, int from, int to);

Gates gates_copy(const Gates *gates);
void gates_free(Gates *gates);
bool gates_equal(const Gates *a, const Gates *b);

/* NULL for a plain edge, or for none. O(log count). */
const Gate *gates_find(const Gates *gates, int from, int to);

/* How often a pebble can still go from this end to the other; perhaps UNLIMITED. */
int gate_crossings(const Gate *gate, int from);

/* Spends one crossing from this end, which must have one. */
void gate_cross(Gate *gate, int from);

/* It has crumbled: the graph has lost the edge, and the gate is left to be drawn as rubble. */
static inline bool gate_is_gone(const Gate *gate)
{
    return gate->forth == 0 && gate->back == 0 && gate->either == 0;
}

/* Some way through it has a last crossing, or has had it. */
static inline bool gate_crumbles(const Gate *gate)
{
    return gate->either > 0 || (gate->forth != UNLIMITED && gate->back != UNLIMITED) ||
           (gate->forth > 0 && gate->back > 0);
}

#endif
