/* Blocks, islands and the forest against their definitions, by taking vertices and edges away. */
#include "graph/blocks.h"
#include "support/samples.h"
#include "unit/harness.h"

enum {
    VERTICES = 12,
    ROUNDS = 150
};

static const Edge no_edge = {NONE, NONE};

/* The vertices that `from` reaches without a vertex or an edge, as a bit mask. */
static int reach(const Graph *graph, int from, int lost_vertex, Edge lost, int seen)
{
    seen |= 1 << from;
    FOR_EACH_NEIGHBOUR (to, graph, from) {
        bool is_lost = to == lost_vertex || (from == lost.from && to == lost.to) ||
                       (from == lost.to && to == lost.from);
        if (!is_lost && !(seen >> to & 1)) {
            seen = reach(graph, to, lost_vertex, lost, seen);
        }
    }
    return seen;
}

static int end_other_than(Edge edge, int vertex)
{
    return edge.from == vertex ? edge.to : edge.from;
}

/* Two edges share a block unless the loss of some vertex leaves them apart. */
static bool share_a_block(const Graph *graph, Edge first, Edge second)
{
    bool together = true;
    for (int lost = 0; together && lost < VERTICES; lost++) {
        int reached = reach(graph, end_other_than(first, lost), lost, no_edge, 0);
        together = reached >> end_other_than(second, lost) & 1;
    }
    return together;
}

static void check_blocks(const Graph *graph, const Blocks *blocks, const EdgeList *edges)
{
    for (int i = 0; i < edges->count; i++) {
        Edge edge = edges->items[i];
        int block = blocks_of_edge(blocks, edge.from, edge.to);
        int edge_count = 0;
        unsigned vertices = 0;

        for (int j = 0; j < edges->count; j++) {
            Edge other = edges->items[j];
            bool shared = share_a_block(graph, edge, other);
            REQUIRE(shared == (blocks_of_edge(blocks, other.to, other.from) == block),
                    "wrong block");
            edge_count += shared;
            vertices |= shared ? 1U << other.from | 1U << other.to : 0;
        }
        REQUIRE(blocks->items[block].edge_count == edge_count, "wrong number of edges");
        REQUIRE(blocks->items[block].vertex_count == __builtin_popcount(vertices),
                "wrong number of vertices");
    }
}

/* A vertex's island is what it still reaches, whichever edge is lost. */
static void check_island(const Graph *graph, const Blocks *blocks, const EdgeList *edges,
                         int vertex)
{
    int island = reach(graph, vertex, NONE, no_edge, 0);
    for (int i = 0; i < edges->count; i++) {
        island &= reach(graph, vertex, NONE, edges->items[i], 0);
    }

    int found = blocks->island_of[vertex];
    REQUIRE((found == NONE) == (island == 1 << vertex), "wrong about being on an island");
    for (int other = 0; found != NONE && other < VERTICES; other++) {
        REQUIRE((blocks->island_of[other] == found) == (island >> other & 1), "wrong island");
    }
}

static void check_paths(const Graph *graph, const Forest *forest, int from)
{
    int reached = reach(graph, from, NONE, no_edge, 0);
    for (int to = 0; to < VERTICES; to++) {
        bool joined = reached >> to & 1;
        REQUIRE(joined == (forest->component[from] == forest->component[to]), "wrong component");
        if (!joined) {
            continue;
        }

        IntList path = forest_path(forest, from, to);
        int seen = 1 << from;
        REQUIRE(path.items[0] == from && path.items[path.count - 1] == to, "wrong ends");
        for (int i = 1; i < path.count; i++) {
            REQUIRE(graph_has_edge(graph, path.items[i - 1], path.items[i]), "a path jumps");
            REQUIRE(!(seen >> path.items[i] & 1), "a path turns back");
            seen |= 1 << path.items[i];
        }
        list_free(&path);
    }
}

TEST(match_their_definitions)
{
    Random random = {3};
    for (int round = 0; round < ROUNDS; round++) {
        Graph graph = sample_glued(&random, VERTICES, 1 + round % 3);
        EdgeList edges = graph_edges(&graph);
        Forest forest = forest_grow(&graph, &(IntList){0});
        Blocks blocks = blocks_find(&graph, &forest);

        check_blocks(&graph, &blocks, &edges);
        for (int vertex = 0; vertex < VERTICES; vertex++) {
            check_island(&graph, &blocks, &edges, vertex);
            check_paths(&graph, &forest, vertex);
        }

        blocks_free(&blocks);
        forest_free(&forest);
        edges_free(&edges);
        graph_free(&graph);
    }
}
