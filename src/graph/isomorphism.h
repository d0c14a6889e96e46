/* Isomorphism of directed graphs with coloured arcs. A loop gives its node a colour. */
#ifndef PEBBLES_GRAPH_ISOMORPHISM_H
#define PEBBLES_GRAPH_ISOMORPHISM_H

#include "base/effort.h"
#include "base/key_set.h"

/* `ColouredGraph graph = {0}` is empty. The caller counts the nodes. */
typedef struct {
    int node_count;
    KeySet arcs;
} ColouredGraph;

/* An arc's colour is the pair of `kind` and `value`. Repeats are dropped. */
void coloured_graph_add(ColouredGraph *graph, int from, int to, int kind, int value);
void coloured_graph_free(ColouredGraph *graph);

/* Equal for isomorphic graphs, and seldom for others. */
uint64_t coloured_graph_invariant(const ColouredGraph *graph);

typedef enum {
    ISOMORPHISM_NONE,
    ISOMORPHISM_FOUND,  /* and checked, arc by arc */
    ISOMORPHISM_UNKNOWN /* the effort ran out */
} Isomorphism;

Isomorphism coloured_graphs_match(const ColouredGraph *first, const ColouredGraph *second,
                                  const Effort *effort);

#endif
