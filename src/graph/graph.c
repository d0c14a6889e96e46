#include "graph/graph.h"

#include <string.h>

void edges_add(EdgeList *edges, int from, int to)
{
    RESERVE(edges->items, edges->count, edges->capacity);
    edges->items[edges->count++] = (Edge){from, to};
}

void edges_free(EdgeList *edges)
{
    free(edges->items);
    *edges = (EdgeList){0};
}

/* Both ends of every edge, gathered by vertex but in no order, with loops and repeats. */
static Graph gather(int vertex_count, const EdgeList *edges)
{
    int *first = NEW_ARRAY(int, vertex_count + 1);
    int *neighbours = NEW_ARRAY(int, 2 * edges->count);

    for (int i = 0; i < edges->count; i++) {
        first[edges->items[i].from]++;
        first[edges->items[i].to]++;
    }
    for (int vertex = 1; vertex <= vertex_count; vertex++) {
        first[vertex] += first[vertex - 1];
    }
    for (int i = 0; i < edges->count; i++) {
        Edge edge = edges->items[i];
        neighbours[--first[edge.from]] = edge.to;
        neighbours[--first[edge.to]] = edge.from;
    }
    return (Graph){vertex_count, edges->count, first, neighbours};
}

/* Handing each vertex in turn to its neighbours sorts every list at once. */
static void sort_neighbours(Graph *graph)
{
    int *sorted = NEW_ARRAY(int, 2 * graph->edge_count);
    int *next = COPY_ARRAY(int, graph->first, graph->vertex_count);

    for (int vertex = 0; vertex < graph->vertex_count; vertex++) {
        FOR_EACH_NEIGHBOUR (other, graph, vertex) {
            sorted[next[other]++] = vertex;
        }
    }
    free(next);
    free(graph->neighbours);
    graph->neighbours = sorted;
}

static void drop_loops_and_repeats(Graph *graph)
{
    int kept = 0;
    for (int vertex = 0; vertex < graph->vertex_count; vertex++) {
        int start = kept;
        int previous = NONE;

        FOR_EACH_NEIGHBOUR (other, graph, vertex) {
            if (other != vertex && other != previous) {
                graph->neighbours[kept++] = other;
            }
            previous = other;
        }
        graph->first[vertex] = start;
    }
    graph->first[graph->vertex_count] = kept;
    graph->edge_count = kept / 2;
}

Graph graph_build(int vertex_count, const EdgeList *edges)
{
    Graph graph = gather(vertex_count, edges);
    sort_neighbours(&graph);
    drop_loops_and_repeats(&graph);
    return graph;
}

Graph graph_copy(const Graph *graph)
{
    Graph copy = *graph;
    copy.first = COPY_ARRAY(int, graph->first, graph->vertex_count + 1);
    copy.neighbours = COPY_ARRAY(int, graph->neighbours, 2 * graph->edge_count);
    return copy;
}

void graph_free(Graph *graph)
{
    free(graph->first);
    free(graph->neighbours);
    *graph = (Graph){0};
}

EdgeList graph_edges(const Graph *graph)
{
    EdgeList edges = {0};
    for (int vertex = 0; vertex < graph->vertex_count; vertex++) {
        FOR_EACH_NEIGHBOUR (other, graph, vertex) {
            if (vertex < other) {
                edges_add(&edges, vertex, other);
            }
        }
    }
    return edges;
}

/* Where `to` is, or would go, among the neighbours of `from`. */
static int neighbour_slot(const Graph *graph, int from, int to)
{
    int low = graph->first[from];
    int high = graph->first[from + 1];

    while (low < high) {
        int middle = low + (high - low) / 2;
        if (graph->neighbours[middle] < to) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

bool graph_has_edge(const Graph *graph, int from, int to)
{
    int slot = neighbour_slot(graph, from, to);
    return slot < graph->first[from + 1] && graph->neighbours[slot] == to;
}

/* Adds `to` to the neighbours of `from` if `change` is 1, and takes it away if that is -1. */
static void change_neighbour(Graph *graph, int from, int to, int change)
{
    int slot = neighbour_slot(graph, from, to);
    int tail = slot + (change < 0);
    int count = graph->vertex_count;

    memmove(graph->neighbours + tail + change, graph->neighbours + tail,
            sizeof(int) * (size_t)(graph->first[count] - tail));
    if (change > 0) {
        graph->neighbours[slot] = to;
    }
    for (int vertex = from + 1; vertex <= count; vertex++) {
        graph->first[vertex] += change;
    }
}

void graph_join(Graph *graph, int from, int to)
{
    graph->edge_count++;
    graph->neighbours = RESIZE_ARRAY(int, graph->neighbours, 2 * graph->edge_count);
    change_neighbour(graph, from, to, 1);
    change_neighbour(graph, to, from, 1);
}

void graph_cut(Graph *graph, int from, int to)
{
    graph->edge_count--;
    change_neighbour(graph, from, to, -1);
    change_neighbour(graph, to, from, -1);
}

bool graph_equals(const Graph *a, const Graph *b)
{
    return a->vertex_count == b->vertex_count && a->edge_count == b->edge_count &&
           (a->edge_count == 0 ||
            (memcmp(a->first, b->first, sizeof(int) * (size_t)a->vertex_count) == 0 &&
             memcmp(a->neighbours, b->neighbours, sizeof(int) * 2 * (size_t)a->edge_count) == 0));
}

EdgeList graph_edges_beyond(const Graph *graph, const Graph *other)
{
    EdgeList edges = {0};
    for (int from = 0; from < graph->vertex_count; from++) {
        FOR_EACH_NEIGHBOUR (to, graph, from) {
            if (from < to && !graph_has_edge(other, from, to)) {
                edges_add(&edges, from, to);
            }
        }
    }
    return edges;
}
