/*
 * The paper's reduction to pebble motion on a tree. The verdict does not use it, since sites.h
 * reads the same classes off the graph itself, and so it is no part of libpebbles.
 *
 * The start's pebbles slide until no island has two holes: the filled board. Each island then
 * becomes an edge. One end, the hub, takes over the island's bridges and stands for one of its
 * vertices. The other end is a leaf, whose composite pebble stands for the pebbles on all the rest.
 * The vertices of a tree are called nodes here.
 */
#ifndef PEBBLES_ENGINE_CONTRACTION_H
#define PEBBLES_ENGINE_CONTRACTION_H

#include "engine/analysis.h"

typedef struct {
    int component;
    Graph graph;
    int *start;           /* its pebbles are numbered from 1, in the order of their nodes */
    IntList first_vertex; /* by node: the lowest vertex that it stands for */
    IntList hubs;         /* one for each island; none if the component is a tree already */
    Analysis *analysis;   /* of the tree, with its start for a goal */
} TreeInstance;

typedef struct {
    /* By vertex. The last two are NONE in a component that has no tree instance. */
    int *origin;      /* where the pebble of the filled board started; NONE at its holes */
    int *node_of;     /* in its component's tree */
    int *next_vertex; /* that the same node stands for; NONE after the last */

    int *tree_of; /* by component, or NONE */
    TreeInstance *trees;
    int count;
} Contraction;

/* Declares `vertex`, and runs the next statement for each vertex that the node stands for. */
#define FOR_EACH_VERTEX_OF_NODE(vertex, contraction, tree, node)                                   \
    for (int(vertex) = (tree)->first_vertex.items[node]; (vertex) != NONE;                         \
         (vertex) = (contraction)->next_vertex[vertex])

static inline int leaf_of_hub(int hub)
{
    return hub + 1;
}

/* A tree instance for each component that the paper decides on a tree. O(V + E) for them all. */
Contraction contraction_new(const Analysis *analysis);
void contraction_free(Contraction *contraction);

/* NULL if the component has none. */
const TreeInstance *contraction_tree(const Contraction *contraction, int component);

/* The components by their lowest vertices, which is how users number the parts of a board. */
IntList parts_in_order(const Analysis *analysis);

#endif
