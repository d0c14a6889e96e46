#include "graph/bfs.h"

Bfs bfs_new(int node_count)
{
    return (Bfs){.order = RESIZE_ARRAY(int, NULL, node_count),
                 .depth = alloc_filled(node_count, NONE),
                 .parent = RESIZE_ARRAY(int, NULL, node_count)};
}

void bfs_free(Bfs *bfs)
{
    free(bfs->order);
    free(bfs->depth);
    free(bfs->parent);
}

void bfs_clear(Bfs *bfs)
{
    for (int i = bfs->count - 1; i >= 0; i--) {
        bfs->depth[bfs->order[i]] = NONE;
    }
    bfs->count = bfs->next = 0;
}

void bfs_start(Bfs *bfs, int source)
{
    bfs_clear(bfs);
    bfs_reach(bfs, source, NONE);
}

int bfs_run(Bfs *bfs, const Graph *graph, int source)
{
    bfs_start(bfs, source);
    Bfs own = *bfs; /* no array can overlap a copy, so its counts stay in registers */
    while (own.next < own.count && own.count < graph->vertex_count) {
        bfs_expand(&own, graph, bfs_take(&own));
    }
    own.next = own.count;
    *bfs = own;
    return own.order[own.count - 1];
}

void bfs_trace(const Bfs *bfs, int node, IntList *path)
{
    for (; node != NONE; node = bfs->parent[node]) {
        list_add(path, node);
    }
}
