#include "graph/bfs.h"
#include "unit/harness.h"

enum {
    RING = 9
};

/* A ring, and a last vertex that stands alone. */
TEST(each_search_finds_shortest_ways_and_forgets_the_last)
{
    EdgeList edges = {0};
    for (int vertex = 0; vertex < RING; vertex++) {
        edges_add(&edges, vertex, (vertex + 1) % RING);
    }
    Graph graph = graph_build(RING + 1, &edges);
    Bfs bfs = bfs_new(RING + 1);

    for (int source = 0; source < RING; source++) {
        ck_assert_int_eq(bfs_run(&bfs, &graph, RING), RING);
        int last = bfs_run(&bfs, &graph, source);
        ck_assert_int_eq(bfs.depth[last], RING / 2);
        ck_assert(!bfs_has_reached(&bfs, RING));
        for (int vertex = 0; vertex < RING; vertex++) {
            int distance = min_int(abs(vertex - source), RING - abs(vertex - source));
            IntList path = {0};
            bfs_trace(&bfs, vertex, &path);
            ck_assert_int_eq(bfs.depth[vertex], distance);
            ck_assert_int_eq(path.count, distance + 1);
            ck_assert_int_eq(list_find(&path, source), distance);
            list_free(&path);
        }
    }
    bfs_free(&bfs);
    graph_free(&graph);
    edges_free(&edges);
}
