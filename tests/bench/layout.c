/* Usage: layout KIND VERTICES FILE. Lays out random graphs of the kind, prints the processor time
 * of the slowest in microseconds, and writes that graph to FILE as a puzzle with no positions. */
#include "graph/layout/layout.h"

#include "support/samples.h"

#include <math.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

enum {
    MOST_SAMPLES = 10,
    SAMPLED_VERTICES = 30000 /* for each figure, so that large graphs are drawn just once */
};

static Graph make_glued(Random *random, int count)
{
    return sample_glued(random, count, 1);
}

/* A tree, and a quarter as many edges again between any two vertices. */
static Graph make_tangle(Random *random, int count)
{
    EdgeList edges = {0};
    for (int vertex = 1; vertex < count; vertex++) {
        edges_add(&edges, vertex, random_below(random, vertex));
        if (vertex % 4 == 0) {
            edges_add(&edges, vertex, random_below(random, count));
        }
    }
    Graph graph = graph_build(count, &edges);
    edges_free(&edges);
    return graph;
}

static Graph make_grid(Random *random, int count)
{
    int rows = (int)sqrt(count) - random_below(random, 2);
    char *name = text_new("grid:%dx%d", count / rows, rows);
    Graph graph = sample_named(name);
    free(name);
    return graph;
}

typedef struct {
    const char *name;
    Graph (*make)(Random *random, int count);
} Kind;

static const Kind KINDS[] = {
    {"tree", sample_tree}, {"glued", make_glued}, {"tangle", make_tangle}, {"grid", make_grid}};

/* Two holes, and the first two pebbles out of order. */
static bool write_puzzle(const Graph *graph, const char *path)
{
    FILE *file = fopen(path, "w");
    if (!file) {
        return false;
    }
    const char *comma = "";
    fprintf(file, "{\"graph\": {\"vertices\": %d, \"edges\": [", graph->vertex_count);
    for (int vertex = 0; vertex < graph->vertex_count; vertex++) {
        FOR_EACH_NEIGHBOUR (other, graph, vertex) {
            if (vertex < other) {
                fprintf(file, "%s[%d, %d]", comma, vertex, other);
                comma = ", ";
            }
        }
    }
    for (int board = 0; board < 2; board++) {
        fputs(board == 0 ? "]}, \"start\": [0, 0, 2, 1" : "], \"goal\": [0, 0, 1, 2", file);
        for (int label = 3; label <= graph->vertex_count - 2; label++) {
            fprintf(file, ", %d", label);
        }
    }
    fputs("]}\n", file);
    return fclose(file) == 0;
}

static int time_layouts(const Kind *kind, int count, const char *path)
{
    Random random = {1};
    double slowest = -1;
    bool is_written = true;

    for (int i = clamp_int(SAMPLED_VERTICES / count, 1, MOST_SAMPLES); i > 0 && is_written; i--) {
        Graph graph = kind->make(&random, count);
        clock_t start = clock();
        free(layout_graph(&graph));
        double seconds = (double)(clock() - start) / CLOCKS_PER_SEC;
        if (seconds > slowest) {
            slowest = seconds;
            is_written = write_puzzle(&graph, path);
        }
        graph_free(&graph);
    }
    if (!is_written) {
        perror(path);
        return EXIT_FAILURE;
    }
    printf("%.0f\n", 1e6 * slowest);
    return EXIT_SUCCESS;
}

int main(int argc, char **argv)
{
    const int fewest = 10;
    int count = argc == 4 ? (int)strtol(argv[2], NULL, 10) : 0;
    for (int kind = 0; count >= fewest && kind < COUNT_OF(KINDS); kind++) {
        if (strcmp(argv[1], KINDS[kind].name) == 0) {
            return time_layouts(&KINDS[kind], count, argv[3]);
        }
    }
    fputs("Usage: layout tree|glued|tangle|grid VERTICES FILE\n", stderr);
    return EXIT_FAILURE;
}
