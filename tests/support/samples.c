#include "support/samples.h"

#include "graph/bfs.h"
#include "graph/family/family.h"

#include <ctype.h>
#include <stdio.h>

typedef struct {
    Random *random;
    EdgeList edges;
    int used;
    int vertex_count;
} Builder;

static Graph finish(int vertex_count, EdgeList *edges)
{
    Graph graph = graph_build(vertex_count, edges);
    edges_free(edges);
    return graph;
}

static Graph from_edges(const char *text)
{
    EdgeList edges = {0};
    int largest = 0;
    while (*text) {
        char *end = NULL;
        int from = (int)strtol(text, &end, 10);
        int to = (int)strtol(end + 1, &end, 10);
        edges_add(&edges, from, to);
        largest = max_int(largest, max_int(from, to));
        text = end;
    }
    return finish(largest + 1, &edges);
}

Graph sample_named(const char *name)
{
    if (isdigit((unsigned char)*name)) {
        return from_edges(name);
    }

    FamilyGraph built;
    Error error;
    if (!family_build(name, &built, &error)) {
        fprintf(stderr, "%s\n", error.message);
        abort();
    }
    free(built.spec);
    free(built.shape.points);
    return built.graph;
}

/* Adds a path of new vertices, as far as there is room, and returns its last vertex. */
static int add_path(Builder *builder, int from, int length)
{
    for (; length > 0 && builder->used < builder->vertex_count; length--) {
        edges_add(&builder->edges, from, builder->used);
        from = builder->used++;
    }
    return from;
}

/* Three paths between two ends, each with so many inner vertices. θ0 is 2, 2, 1. */
static void add_theta(Builder *builder, int from, int first, int second, int third)
{
    int to = add_path(builder, from, first + 1);
    edges_add(&builder->edges, add_path(builder, from, second), to);
    edges_add(&builder->edges, add_path(builder, from, third), to);
}

static void add_piece(Builder *builder, int at)
{
    Random *random = builder->random;
    int kind = random_below(random, 10);
    int length = 1 + random_below(random, 3);

    if (kind < 3) {
        add_path(builder, at, 1);
    } else if (kind < 6) {
        add_path(builder, at, length);
    } else if (kind < 8) {
        edges_add(&builder->edges, add_path(builder, at, length + 1), at);
    } else if (kind < 9) {
        add_theta(builder, at, 2, 2, 1);
    } else {
        add_theta(builder, at, 1, 1, length - 1);
    }
}

Graph sample_glued(Random *random, int vertex_count, int parts)
{
    Builder builder = {.random = random};
    for (; parts > 0 && builder.used < vertex_count; parts--) {
        int first = builder.used++;
        int spare = vertex_count - builder.used;
        builder.vertex_count = vertex_count - (parts > 1 ? random_below(random, spare + 1) : 0);
        while (builder.used < builder.vertex_count) {
            int anywhere = first + random_below(random, builder.used - first);
            add_piece(&builder, random_below(random, 2) ? anywhere : builder.used - 1);
        }
    }

    int *number = sample_permutation(random, vertex_count);
    for (int i = builder.edges.count - 1; i >= 0; i--) {
        Edge edge = {number[builder.edges.items[i].from], number[builder.edges.items[i].to]};
        builder.edges.items[i] = edge;
        if (random_below(random, 8) == 0) {
            edges_add(&builder.edges, edge.to, edge.from);
        }
    }
    free(number);
    return finish(vertex_count, &builder.edges);
}

Graph sample_tree(Random *random, int vertex_count)
{
    int *number = sample_permutation(random, vertex_count);
    EdgeList edges = {0};
    for (int vertex = 1; vertex < vertex_count; vertex++) {
        int parent = random_below(random, 2) ? vertex - 1 : random_below(random, vertex);
        edges_add(&edges, number[parent], number[vertex]);
    }
    free(number);
    return finish(vertex_count, &edges);
}

/* Turns the edge that two triangles share into their other diagonal, unless that is an edge too. */
static void flip_diagonal(Graph *graph, int (*triangles)[3], int count, int *triangle, int side)
{
    int a = triangle[side];
    int b = triangle[(side + 1) % 3];
    int c = triangle[(side + 2) % 3];
    for (int i = 0; i < 3 * count; i++) {
        int *other = triangles[i / 3];
        int d = other[(i + 2) % 3];
        if (other[i % 3] == b && other[(i + 1) % 3] == a && d != c &&
            !graph_has_edge(graph, c, d)) {
            graph_cut(graph, a, b);
            graph_join(graph, c, d);
            triangle[(side + 1) % 3] = d;
            other[(i + 1) % 3] = c;
            return;
        }
    }
}

static Graph sample_triangulation(Random *random, int vertex_count)
{
    int(*triangles)[3] = (int(*)[3])NEW_ARRAY(int, 6 * vertex_count);
    Graph graph = graph_build(vertex_count, &(EdgeList){0});
    int count = 2;
    for (int i = 0; i < 3; i++) {
        triangles[0][i] = triangles[1][2 - i] = i;
        graph_join(&graph, i, (i + 1) % 3);
    }
    for (int vertex = 3; vertex < vertex_count; vertex++) {
        int *split = triangles[random_below(random, count)];
        for (int i = 0; i < 3; i++) {
            graph_join(&graph, vertex, split[i]);
            triangles[count][i] = i == 1 ? vertex : split[i];
            triangles[count + 1][i] = i == 2 ? vertex : split[i];
        }
        split[0] = vertex;
        count += 2;
    }
    for (int flips = 10 * vertex_count; flips > 0; flips--) {
        int side = random_below(random, 3 * count);
        flip_diagonal(&graph, triangles, count, triangles[side / 3], side % 3);
    }
    free(triangles);
    return graph;
}

Graph sample_planar(Random *random, int vertex_count, int edge_count)
{
    Graph graph = sample_triangulation(random, vertex_count);
    EdgeList edges = graph_edges(&graph);
    int *order = sample_permutation(random, edges.count);
    Bfs bfs = bfs_new(vertex_count);

    for (int i = 0; i < edges.count && graph.edge_count > edge_count; i++) {
        Edge edge = edges.items[order[i]];
        graph_cut(&graph, edge.from, edge.to);
        bfs_run(&bfs, &graph, 0);
        if (bfs.count < vertex_count) {
            graph_join(&graph, edge.from, edge.to);
        }
    }
    bfs_free(&bfs);
    free(order);
    edges_free(&edges);
    return graph;
}

Graph sample_renumbered(const Graph *graph, const int *number)
{
    EdgeList edges = graph_edges(graph);
    for (int i = 0; i < edges.count; i++) {
        edges.items[i] = (Edge){number[edges.items[i].from], number[edges.items[i].to]};
    }
    return finish(graph->vertex_count, &edges);
}

int *sample_permutation(Random *random, int count)
{
    int *items = NEW_ARRAY(int, count);
    for (int i = 0; i < count; i++) {
        items[i] = i;
    }
    random_shuffle(random, items, count);
    return items;
}

int *sample_sorted_board(int vertex_count, int holes)
{
    int *board = NEW_ARRAY(int, vertex_count);
    for (int vertex = 0; vertex < vertex_count - holes; vertex++) {
        board[vertex] = vertex + 1;
    }
    return board;
}

int *sample_board(Random *random, int vertex_count, int holes, int labels)
{
    int *board = NEW_ARRAY(int, vertex_count);
    for (int vertex = 0; vertex < vertex_count - holes; vertex++) {
        board[vertex] = vertex % labels + 1;
    }
    random_shuffle(random, board, vertex_count);
    return board;
}

void sample_walk(Random *random, const Graph *graph, int *board, int tries)
{
    EdgeList edges = graph_edges(graph);
    for (; tries > 0 && edges.count > 0; tries--) {
        Edge edge = edges.items[random_below(random, edges.count)];
        if (!board[edge.from] || !board[edge.to]) {
            swap_ints(&board[edge.from], &board[edge.to]);
        }
    }
    edges_free(&edges);
}

static void describe_board(const char *key, const int *board, int vertex_count, Text *text)
{
    text_format(text, ",\"%s\":[", key);
    for (int vertex = 0; vertex < vertex_count; vertex++) {
        text_format(text, "%s%d", vertex ? "," : "", board[vertex]);
    }
    text_add(text, "]");
}

void sample_describe(const Graph *graph, const int *start, const int *goal, Text *text)
{
    EdgeList edges = graph_edges(graph);
    text_format(text, "{\"graph\":{\"vertices\":%d,\"edges\":[", graph->vertex_count);
    for (int i = 0; i < edges.count; i++) {
        text_format(text, "%s[%d,%d]", i ? "," : "", edges.items[i].from, edges.items[i].to);
    }
    text_add(text, "]}");
    edges_free(&edges);

    describe_board("start", start, graph->vertex_count, text);
    describe_board("goal", goal, graph->vertex_count, text);
    text_add(text, "}");
}
