/*
 * Breadth-first search. The caller takes each node from the queue and says which nodes it leads to,
 * so it may pass over edges or stop early. A search that is used again costs only what it visits.
 */
#ifndef PEBBLES_GRAPH_BFS_H
#define PEBBLES_GRAPH_BFS_H

#include "graph/graph.h"

typedef struct {
    int *order;  /* the nodes reached, nearest first */
    int count;   /* of those */
    int next;    /* the queue is order[next .. count - 1] */
    int *depth;  /* by node; NONE until it is reached */
    int *parent; /* by reached node; NONE at a source */
} Bfs;

/* Declares `node`, and runs the next statement with each node that it takes from the queue. */
#define FOR_EACH_QUEUED(node, bfs)                                                                 \
    for (int(node) = 0; (bfs)->next < (bfs)->count && ((node) = bfs_take(bfs), true);)

Bfs bfs_new(int node_count);
void bfs_free(Bfs *bfs);

/* Each forgets the last search. The second queues a source, and the third then searches from it to
 * the end and returns the last vertex reached. */
void bfs_clear(Bfs *bfs);
void bfs_start(Bfs *bfs, int source);
int bfs_run(Bfs *bfs, const Graph *graph, int source);

/* Appends the way from a node back to its source, both included. */
void bfs_trace(const Bfs *bfs, int node, IntList *path);

static inline bool bfs_has_reached(const Bfs *bfs, int node)
{
    return bfs->depth[node] != NONE;
}

/* Queues the node, unless it has been reached before. A parent of NONE makes it a source. */
static inline void bfs_reach(Bfs *bfs, int node, int parent)
{
    if (!bfs_has_reached(bfs, node)) {
        bfs->depth[node] = parent == NONE ? 0 : bfs->depth[parent] + 1;
        bfs->parent[node] = parent;
        bfs->order[bfs->count++] = node;
    }
}

/* Reaches every neighbour of the vertex. */
static inline void bfs_expand(Bfs *bfs, const Graph *graph, int vertex)
{
    FOR_EACH_NEIGHBOUR (other, graph, vertex) {
        bfs_reach(bfs, other, vertex);
    }
}

/* The queue must not be empty. */
static inline int bfs_take(Bfs *bfs)
{
    return bfs->order[bfs->next++];
}

#endif
