/* Usage: layout KIND VERTICES FILE. Lays out random graphs of the kind, prints the processor time
 * of the slowest in microseconds, and writes that graph to FILE as a puzzle with no positions.
 *
 * Usage: layout planar. Draws 200 random planar graphs of 8 to 20 vertices in the board's part of
 * an 80x24 screen, and prints on how many no edges cross, on how many no edge grazes a tile, on how
 * many no tile hides an edge, and the processor time of the slowest layout in microseconds. */
#include "graph/layout/layout.h"

#include "draw/board/board.h"
#include "graph/geometry.h"
#include "support/named.h"
#include "support/samples.h"
#include "ui/screen_layout.h"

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

static Graph make_planar(Random *random, int count)
{
    return sample_planar(random, count, count + random_below(random, 2 * count - 5));
}

typedef struct {
    const char *name;
    Graph (*make)(Random *random, int count);
} Kind;

static const Kind KINDS[] = {{"tree", sample_tree},
                             {"glued", make_glued},
                             {"tangle", make_tangle},
                             {"grid", make_grid},
                             {"planar", make_planar}};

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

static Point middle_of(const BoardView *view, int vertex)
{
    Rect tile = board_view_tile(view, vertex);
    return (Point){tile.x + tile.width / 2.0, tile.y + tile.height / 2.0};
}

static bool has_crossing(const BoardView *view, const EdgeList *edges)
{
    for (const Edge *a = edges->items; a < edges->items + edges->count; a++) {
        for (const Edge *b = edges->items; b < a; b++) {
            if (segments_cross(middle_of(view, a->from), middle_of(view, a->to),
                               middle_of(view, b->from), middle_of(view, b->to))) {
                return true;
            }
        }
    }
    return false;
}

/* How near any edge comes to a tile that is not its own, in columns. A row is two columns high. */
static double least_gap(const BoardView *view, const EdgeList *edges, int count)
{
    const int steps = 400;
    double least = INFINITY;
    for (const Edge *edge = edges->items; edge < edges->items + edges->count; edge++) {
        Point from = middle_of(view, edge->from);
        Point along = point_minus(middle_of(view, edge->to), from);
        for (int vertex = 0; vertex < count; vertex++) {
            Rect tile = board_view_tile(view, vertex);
            for (int step = 0; step < steps && vertex != edge->from && vertex != edge->to; step++) {
                Point at = point_plus(from, point_times(along, (double)step / steps));
                Point gap = {fmax(0, fmax(tile.x - at.x, at.x - tile.x - tile.width)),
                             2 * fmax(0, fmax(tile.y - at.y, at.y - tile.y - tile.height))};
                least = fmin(least, point_length(gap));
            }
        }
    }
    return least;
}

/* Below the title bar and above the footer. */
static Rect board_area(void)
{
    Theme theme = theme_plain();
    Canvas canvas = canvas_new(80, 24, &theme, false);
    Rect area = screen_divide(&canvas, (Rect){0, 1, 80, 22}, NULL).board;
    canvas_free(&canvas);
    return area;
}

/* A board that scrolls fails on every count. */
static int judge_planar(void)
{
    const int samples = 200;
    const double graze = 0.5; /* one Braille dot */
    Random random = {1};
    int uncrossed = 0;
    int ungrazed = 0;
    int uncovered = 0;
    double slowest = 0;

    for (int i = 0; i < samples; i++) {
        int count = 8 + i % 13;
        Puzzle *puzzle = named_by_number(make_planar(&random, count), sample_sorted_board(count, 1),
                                         sample_sorted_board(count, 1), "");
        clock_t start = clock();
        puzzle_lay_out(puzzle);
        slowest = fmax(slowest, (double)(clock() - start) / CLOCKS_PER_SEC);

        BoardView *view = board_view_new(puzzle, VIEW_BOARD);
        board_view_place(view, board_area());
        EdgeList edges = graph_edges(&puzzle->graph);
        if (!board_view_scrolls(view)) {
            double gap = least_gap(view, &edges, count);
            uncrossed += !has_crossing(view, &edges);
            ungrazed += gap >= graze;
            uncovered += gap > 0;
        }
        edges_free(&edges);
        board_view_free(view);
        puzzle_free(puzzle);
    }
    printf("%d %d %d %.0f\n", uncrossed, ungrazed, uncovered, 1e6 * slowest);
    return EXIT_SUCCESS;
}

int main(int argc, char **argv)
{
    if (argc == 2 && strcmp(argv[1], "planar") == 0) {
        return judge_planar();
    }

    const int fewest = 10;
    int count = argc == 4 ? (int)strtol(argv[2], NULL, 10) : 0;
    for (int kind = 0; count >= fewest && kind < COUNT_OF(KINDS); kind++) {
        if (strcmp(argv[1], KINDS[kind].name) == 0) {
            return time_layouts(&KINDS[kind], count, argv[3]);
        }
    }
    fputs("Usage: layout tree|glued|tangle|grid|planar VERTICES FILE, or layout planar\n", stderr);
    return EXIT_FAILURE;
}
