#include "base/random.h"
#include "graph/graph.h"
#include "unit/harness.h"

enum {
    SIZE = 9
};

static void assert_matches(const Graph *graph, bool joined[SIZE][SIZE])
{
    int ends = 0;
    for (int from = 0; from < SIZE; from++) {
        for (int to = 0; to < SIZE; to++) {
            REQUIRE(graph_has_edge(graph, from, to) == joined[from][to], "edge %d-%d", from, to);
            ends += joined[from][to];
        }
        int last = NONE;
        FOR_EACH_NEIGHBOUR (to, graph, from) {
            REQUIRE(to > last && joined[from][to], "neighbour %d of %d", to, from);
            last = to;
        }
    }
    ck_assert_int_eq(2 * graph->edge_count, ends);
}

TEST(loops_and_repeats_are_dropped)
{
    Random random = {1};
    for (int count = 0; count < 100; count++) {
        bool joined[SIZE][SIZE] = {{false}};
        EdgeList edges = {0};
        for (int i = 0; i < count; i++) {
            int from = random_below(&random, SIZE);
            int to = random_below(&random, SIZE);
            edges_add(&edges, from, to);
            joined[from][to] = joined[to][from] = from != to;
        }

        Graph graph = graph_build(SIZE, &edges);
        Graph copy = graph_copy(&graph);
        edges_free(&edges);
        graph_free(&graph);
        assert_matches(&copy, joined);

        edges = graph_edges(&copy);
        ck_assert_int_eq(edges.count, copy.edge_count);
        graph = graph_build(SIZE, &edges);
        assert_matches(&graph, joined);
        edges_free(&edges);
        graph_free(&graph);
        graph_free(&copy);
    }
}
