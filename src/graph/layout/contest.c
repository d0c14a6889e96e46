/* No one method suits all graphs, so a small graph holds a contest: smooth, symmetric, layered and
 * lattice drawings from many starts, of which the best score wins. Effort is counted in steps,
 * never in time, so the winner is always the same. */
#include "graph/blocks.h"
#include "graph/degree.h"
#include "graph/layout/internal.h"

#include <string.h>

enum {
    CONTEST_WORK = 30000,
    MOST_ROUNDS = 32,
    MOST_MIRRORS = 3,
    MOST_POLISHED_DENSITY = 3, /* edges for each vertex */
    MOST_POLISHED_TANGLE = 6,  /* crossings for each edge */
    FEW_VERTICES = 40,         /* past this, rounds are few, and each must count */
    POLISH_TRIES = 3,
    RELAX_SWEEPS = 30,
};

typedef struct {
    const Graph *graph;
    LayoutInput input;
    Random random;
    Point *best;
    double best_score;
} Contest;

static Point *copy_of(const Contest *contest, const Point *points)
{
    return COPY_ARRAY(Point, points, contest->graph->vertex_count);
}

/* False if the drawing is unusable. */
static bool enter(Contest *contest, const Point *drawing)
{
    const Graph *graph = contest->graph;
    int crossings = layout_crossings(&contest->input.edges, drawing);
    if (crossings > 0 && contest->input.is_cactus) {
        return false;
    }

    Point *points = copy_of(contest, drawing);
    layout_make_landscape(graph, points);
    double score = layout_score(&contest->input, crossings, points);
    if (score < contest->best_score) {
        contest->best_score = score;
        memcpy(contest->best, points, graph->vertex_count * sizeof *points);
    }
    free(points);
    return isfinite(score);
}

static void enter_mirrored(Contest *contest, const Point *drawing)
{
    Point *points = copy_of(contest, drawing);
    for (int found = 0, line = 0;
         found < MOST_MIRRORS && layout_turn_mirrored(contest->graph, &line, points); found++) {
        enter(contest, points);
    }
    free(points);
}

/* The page holds from one to two and a half places for each edge. If polishing leaves a vertex on
 * an edge, it starts again with twice the room. */
static void enter_polished(Contest *contest, bool half_columns, Point *points)
{
    const Graph *graph = contest->graph;
    double places = graph->edge_count * (1 + random_below(&contest->random, 4) / 2.0);
    double page_height = floor(sqrt(places / PAGE_ASPECT));

    layout_snap(graph, half_columns, points);
    for (int tries = graph->vertex_count > FEW_VERTICES ? POLISH_TRIES : 1; tries > 0; tries--) {
        layout_polish(&contest->input, page_height, &contest->random, points);
        if (enter(contest, points)) {
            return;
        }
        layout_scale(graph, 2, points);
        page_height *= 2;
    }
}

static void enter_smooth(Contest *contest, Point *points)
{
    layout_relax(contest->graph, &contest->input.pivots, RELAX_SWEEPS, points);
    enter_mirrored(contest, points);
    layout_turn_level(contest->graph, points);
    enter(contest, points);
    if (layout_square(contest->graph, points)) {
        enter(contest, points);
    }
}

/* Rounds start from the projection, from a hanging drawing or at random, and differ in how roomy
 * they make it before it goes onto the lattice. A tangle needs more room. */
static void play_round(Contest *contest, int round, Point *points)
{
    static const double ROOMINESS[] = {1.2, 0.9, 1.0, 1.4, 0.8};
    const Graph *graph = contest->graph;
    const LayoutInput *input = &contest->input;

    if (round % 4 == 3 && !contest->input.is_cactus &&
        layout_hang(graph, &contest->random, points)) {
        enter_mirrored(contest, points);
        enter_polished(contest, true, points);
        return;
    }

    if (round == 0) {
        layout_project(graph, &input->pivots, points);
    } else {
        layout_scatter(graph, &contest->random, points);
        layout_relax(graph, &input->pivots, RELAX_SWEEPS, points);
    }
    enter_smooth(contest, points);

    double tangle = (double)layout_crossings(&input->edges, points) / graph->edge_count;
    double density = fmax(1, (double)graph->edge_count / graph->vertex_count);
    if (density > MOST_POLISHED_DENSITY || tangle > MOST_POLISHED_TANGLE) {
        return;
    }
    layout_scale(graph, ROOMINESS[round % COUNT_OF(ROOMINESS)] * density * (1 + tangle), points);
    enter_polished(contest, round % 3 == 2, points);
}

/* The plain ring always has a finite score, and so do a cactus's layers. */
static void enter_regular(Contest *contest, Point *points)
{
    contest->input.is_cactus = layout_layers(contest->graph, points);
    if (contest->input.is_cactus) {
        enter(contest, points);
        enter_polished(contest, true, points);
    }

    const int hubs[] = {NONE, graph_hub(contest->graph)};
    for (int i = 0; i < COUNT_OF(hubs); i++) {
        layout_ring(contest->graph, hubs[i], points);
        enter_mirrored(contest, points);
        enter(contest, points);
    }
}

/* A round's cost is quadratic, and a hub's long edges add to it. Larger graphs may take longer. */
static int count_rounds(const Graph *graph, double effort)
{
    int hub_degree = graph_degree(graph, graph_hub(graph));
    if (graph->vertex_count > FEW_VERTICES && hub_degree == graph->vertex_count - 1) {
        return 0; /* nothing beats the ring round the hub */
    }

    double cost =
        (double)graph->edge_count * (graph->vertex_count + graph->edge_count + hub_degree);
    double work = CONTEST_WORK * fmax(1, (double)graph->vertex_count / FEW_VERTICES);
    return max_int(1, (int)(effort * fmin(work / cost, MOST_ROUNDS)));
}

void layout_contest(const Graph *graph, double effort, Point *best)
{
    int count = graph->vertex_count;
    Forest forest = forest_grow(graph, &(IntList){0});
    Blocks blocks = blocks_find(graph, &forest);
    LayoutInput input = {.graph = graph,
                         .edges = graph_edges(graph),
                         .pivots = pivots_choose(graph, count),
                         .island_of = blocks.island_of};
    Contest contest = {
        .graph = graph, .input = input, .random = {1}, .best = best, .best_score = INFINITY};
    Point *points = NEW_ARRAY(Point, count);

    enter_regular(&contest, points);
    for (int round = 0, rounds = count_rounds(graph, effort); round < rounds; round++) {
        play_round(&contest, round, points);
    }
    free(points);
    edges_free(&input.edges);
    pivots_free(&input.pivots);
    blocks_free(&blocks);
    forest_free(&forest);
}
