#include "graph/subgraph.h"

Graph subgraph_of(const Graph *graph, const int *vertices, int count, int *number)
{
    EdgeList edges = {0};
    for (int i = 0; i < count; i++) {
        number[vertices[i]] = i;
    }
    for (int i = 0; i < count; i++) {
        FOR_EACH_NEIGHBOUR (other, graph, vertices[i]) {
            if (i < number[other]) {
                edges_add(&edges, i, number[other]);
            }
        }
    }
    Graph part = graph_build(count, &edges);
    edges_free(&edges);
    return part;
}
