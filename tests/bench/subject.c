#include "bench/subject.h"

#include "group/shuffle.h"
#include "support/samples.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum {
    LINK_VERTICES = 5
};

static Graph make_family(char *name)
{
    Graph graph = sample_named(name);
    free(name);
    return graph;
}

static Graph make_grid(int count)
{
    int rows = (int)sqrt(count);
    while (count % rows != 0) {
        rows--;
    }
    return make_family(text_new("grid:%dx%d", count / rows, rows));
}

static Graph make_renumbered(Random *random, int count)
{
    Graph grid = make_grid(count);
    int *number = sample_permutation(random, grid.vertex_count);
    Graph graph = sample_renumbered(&grid, number);
    free(number);
    graph_free(&grid);
    return graph;
}

/* Hexagons with a diagonal, which are 3×2 grids. Each shares one vertex with the next. */
static Graph make_chain(int count)
{
    EdgeList edges = {0};
    for (int vertex = 1; vertex < count; vertex++) {
        edges_add(&edges, vertex - 1, vertex);
        if (vertex % LINK_VERTICES == 0) {
            edges_add(&edges, vertex - LINK_VERTICES, vertex);
            edges_add(&edges, vertex - LINK_VERTICES + 1, vertex - 1);
        }
    }
    Graph graph = graph_build(count, &edges);
    edges_free(&edges);
    return graph;
}

static Graph make_graph(Random *random, const char *kind, int count)
{
    if (strcmp(kind, "grid") == 0) {
        return make_grid(count);
    }
    if (strcmp(kind, "renumbered") == 0) {
        return make_renumbered(random, count);
    }
    if (strcmp(kind, "chain") == 0) {
        return make_chain(count);
    }
    if (strcmp(kind, "tree") == 0) {
        return sample_tree(random, count);
    }
    if (strcmp(kind, "glued") == 0) {
        return sample_glued(random, count, 1);
    }
    return make_family(text_new("%s:%d", kind, count));
}

Subject subject_from_arguments(int argc, char **argv)
{
    if (argc != 4) {
        fprintf(stderr, "Usage: %s KIND VERTICES HOLES\n", argv[0]);
        exit(EXIT_FAILURE);
    }

    Subject subject = {.random = {1}};
    subject.graph = make_graph(&subject.random, argv[1], (int)strtol(argv[2], NULL, 10));
    int count = subject.graph.vertex_count;
    subject.goal = sample_board(&subject.random, count, (int)strtol(argv[3], NULL, 10), count);
    subject.start = NEW_ARRAY(int, count);
    shuffle_reachable(&subject.graph, subject.goal, &subject.random, subject.start);
    return subject;
}

void subject_free(Subject *subject)
{
    graph_free(&subject->graph);
    free(subject->start);
    free(subject->goal);
}
