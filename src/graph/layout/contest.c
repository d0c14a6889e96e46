/* No one method suits all graphs, so a small graph holds a contest: smooth, symmetric, layered and
 * lattice drawings from many starts, of which the best score wins. If that one has crossings or is
 * crowded, drawings of a plane embedding follow. Effort is counted in steps, never in time, so the
 * winner is always the same. */
#include "graph/blocks.h"
#include "graph/degree.h"
#include "graph/layout/internal.h"

#include <limits.h>
#include <string.h>

enum {
    CONTEST_WORK = 30000,
    MOST_ROUNDS = 32,
    MOST_MIRRORS = 3,
    MOST_POLISHED_DENSITY = 3, /* edges for each vertex */
    MOST_POLISHED_TANGLE = 6,  /* crossings for each edge */
    POLISH_TRIES = 3,
    RELAX_SWEEPS = 30,
    MOST_EMBEDDED_VERTICES = 60,
    SPREAD_WORK = 600000, /* sweeps times vertices times edges, over all rounds */
    FEWEST_SPREAD_SWEEPS = 40,
    MOST_SPREAD_SWEEPS = 200,
    MOST_SPREAD_ROUNDS = 4,
};

typedef struct {
    const Graph *graph;
    LayoutInput input;
    Random random;
    Point *best;
    double best_score;
    int best_crossings;
    bool is_planar; /* known to be: then any drawing without crossings beats all that have some */
} Contest;

static Point *copy_of(const Contest *contest, const Point *points)
{
    return COPY_ARRAY(Point, points, contest->graph->vertex_count);
}

/* A drawing that is tight in one spot is scaled up until its vertices are lost on an empty page. */
static bool has_fair_size(const Graph *graph, const Point *points)
{
    const double most_places = 2; /* along a side, for each vertex */
    Point size = box_size(box_around(points, graph->vertex_count));
    return fmax(size.x, size.y) <= most_places * graph->vertex_count;
}

/* False if the drawing is unusable. */
static bool enter(Contest *contest, const Point *drawing)
{
    const Graph *graph = contest->graph;
    int crossings = layout_crossings(&contest->input.edges, drawing);
    if (crossings > 0 && (contest->input.is_cactus || contest->is_planar)) {
        return false;
    }

    Point *points = copy_of(contest, drawing);
    layout_make_landscape(graph, points);
    double score = layout_score(&contest->input, crossings, points);
    bool untangles =
        contest->is_planar && contest->best_crossings > 0 && has_fair_size(graph, points);
    if (isfinite(score) && (score < contest->best_score || untangles)) {
        contest->best_crossings = crossings;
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

/* A square page, whose lattice is finer for more edges. Its rows and columns divide those of a
 * small window, so that rounding to cells loses no room there. */
static LayoutPage page_for(const Graph *graph, int round)
{
    static const double PLACES[] = {1.7, 1.3}; /* for each edge */
    static const struct {
        int most_edges;
        Point steps;
    } LATTICES[] = {{18, {14, 6}}, {26, {22, 9}}, {60, {44, 18}}, {INT_MAX, {88, 36}}};

    int fit = 0;
    while (graph->edge_count > LATTICES[fit].most_edges) {
        fit++;
    }
    double side = sqrt(PLACES[round % COUNT_OF(PLACES)] * graph->edge_count);
    return (LayoutPage){{side, side}, {side / LATTICES[fit].steps.x, side / LATTICES[fit].steps.y}};
}

/* A graph that is still tangled or crowded starts again from its plane embeddings. If it has none,
 * its best drawing is spread out. */
static void enter_spread(Contest *contest, double effort, Point *points)
{
    const double widening = 1.25; /* since tiles are wider than they are high */
    const Graph *graph = contest->graph;
    int all_sweeps = (int)(effort * SPREAD_WORK / (graph->vertex_count * graph->edge_count));
    int sweeps = clamp_int(all_sweeps, FEWEST_SPREAD_SWEEPS, MOST_SPREAD_SWEEPS);
    int rounds = clamp_int(all_sweeps / sweeps, 1, MOST_SPREAD_ROUNDS);

    for (int round = 0; round < rounds; round++) {
        contest->is_planar = layout_embed(graph, &contest->random, points);
        if (contest->is_planar) {
            enter_mirrored(contest, points);
        } else if (layout_crowding(&contest->input, contest->best) > 1) {
            memcpy(points, contest->best, graph->vertex_count * sizeof *points);
        } else {
            return;
        }
        layout_spread(&contest->input, page_for(graph, round), sweeps, &contest->random, points);
        for (int vertex = 0; vertex < graph->vertex_count; vertex++) {
            points[vertex].x *= widening;
        }
        enter(contest, points);
        enter_mirrored(contest, points);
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
    if (count <= MOST_EMBEDDED_VERTICES && graph->edge_count <= MOST_POLISHED_DENSITY * count &&
        (contest.best_crossings > 0 || layout_crowding(&contest.input, best) > 1)) {
        enter_spread(&contest, effort, points);
    }
    free(points);
    edges_free(&input.edges);
    pivots_free(&input.pivots);
    blocks_free(&blocks);
    forest_free(&forest);
}
