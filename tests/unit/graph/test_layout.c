/* The geometry here is the tests' own, so that a slip in graph/geometry.h cannot hide itself. */
#include "graph/layout/internal.h"
#include "graph/layout/layout.h"
#include "support/samples.h"
#include "unit/harness.h"

#include <math.h>

#define SLACK 1e-3

typedef struct {
    Graph graph;
    EdgeList edges;
    Point *points;
} Drawing;

/* Takes the graph, and numbers it at random so that its order gives nothing away. */
static Drawing draw(Graph graph, int seed)
{
    Random random = {seed};
    int *number = sample_permutation(&random, graph.vertex_count);
    Drawing drawing = {.graph = sample_renumbered(&graph, number)};

    drawing.edges = graph_edges(&drawing.graph);
    drawing.points = layout_graph(&drawing.graph);
    free(number);
    graph_free(&graph);
    return drawing;
}

static void drawing_free(Drawing *drawing)
{
    graph_free(&drawing->graph);
    edges_free(&drawing->edges);
    free(drawing->points);
}

static double apart(Point a, Point b)
{
    return hypot(a.x - b.x, a.y - b.y);
}

/* How far the point is to one side of the line through a and b. */
static double beside(Point a, Point b, Point point)
{
    return ((b.x - a.x) * (point.y - a.y) - (b.y - a.y) * (point.x - a.x)) / apart(a, b);
}

static Point extent(const Drawing *drawing)
{
    Point far = {0};
    for (int vertex = 0; vertex < drawing->graph.vertex_count; vertex++) {
        Point point = drawing->points[vertex];
        REQUIRE(point.x > -SLACK && point.y > -SLACK, "vertex %d is off the page", vertex);
        far = (Point){fmax(far.x, point.x), fmax(far.y, point.y)};
    }
    return far;
}

static void assert_vertices_apart(const Drawing *drawing)
{
    for (int a = 0; a < drawing->graph.vertex_count; a++) {
        for (int b = 0; b < a; b++) {
            REQUIRE(apart(drawing->points[a], drawing->points[b]) > 1 - SLACK, "%d on %d", a, b);
        }
    }
}

static void assert_edges_clear(const Drawing *drawing, double clearance)
{
    for (int i = 0; i < drawing->edges.count; i++) {
        Edge edge = drawing->edges.items[i];
        Point a = drawing->points[edge.from];
        Point b = drawing->points[edge.to];
        for (int vertex = 0; vertex < drawing->graph.vertex_count; vertex++) {
            Point point = drawing->points[vertex];
            bool between = (point.x - a.x) * (b.x - a.x) + (point.y - a.y) * (b.y - a.y) > 0 &&
                           (point.x - b.x) * (a.x - b.x) + (point.y - b.y) * (a.y - b.y) > 0;
            REQUIRE(!between || fabs(beside(a, b, point)) > clearance - SLACK, "%d on %d-%d",
                    vertex, edge.from, edge.to);
        }
    }
}

static bool parts_ends(const Drawing *drawing, Edge line, Edge edge)
{
    Point a = drawing->points[line.from];
    Point b = drawing->points[line.to];
    return beside(a, b, drawing->points[edge.from]) * beside(a, b, drawing->points[edge.to]) <
           -SLACK * SLACK;
}

static int count_crossings(const Drawing *drawing)
{
    const Edge *edges = drawing->edges.items;
    int crossings = 0;
    for (int i = 0; i < drawing->edges.count; i++) {
        for (int j = 0; j < i; j++) {
            crossings +=
                parts_ends(drawing, edges[i], edges[j]) && parts_ends(drawing, edges[j], edges[i]);
        }
    }
    return crossings;
}

static bool has_mirror_images(const Drawing *drawing, bool sideways)
{
    Point size = extent(drawing);
    int matched = 0;
    for (int a = 0; a < drawing->graph.vertex_count; a++) {
        Point point = drawing->points[a];
        Point image =
            sideways ? (Point){size.x - point.x, point.y} : (Point){point.x, size.y - point.y};
        for (int b = 0; b < drawing->graph.vertex_count; b++) {
            matched += apart(image, drawing->points[b]) < SLACK;
        }
    }
    return matched == drawing->graph.vertex_count;
}

static const struct {
    const char *name;
    int crossings;
} SYMMETRIC[] = {
    {"path:1", 0},        {"path:2", 0},
    {"cycle:3", 0},       {"cycle:9", 0},
    {"theta0", 0},        {"cube", 0},
    {"petersen", 5},      {"prism:3", 0},
    {"star:13", 0},       {"wheel:13", 0},
    {"wheel:60", 0},      {"star:700", 0},
    {"complete:5", 5},    {"tree:7", 0},
    {"triangle:4", 0},    {"islands:5,2,5", 0},
    {"islands:6,1,3", 0}, {"theta:3,1,3", 0},
    {"tadpole:5,2", 0},   {"0-1 0-2 0-3 0-4 1-2 1-3 1-5 2-4 2-5 3-4 3-5 4-5", 0},
};

TEST_EACH(well_known_graphs_are_symmetric_and_clear, COUNT_OF(SYMMETRIC))
{
    const char *name = SYMMETRIC[row].name;
    Drawing drawing = draw(sample_named(name), row);

    assert_vertices_apart(&drawing);
    assert_edges_clear(&drawing, 0.5);
    REQUIRE(count_crossings(&drawing) <= SYMMETRIC[row].crossings, "%s is tangled", name);
    REQUIRE(has_mirror_images(&drawing, true) || has_mirror_images(&drawing, false),
            "%s is lopsided", name);
    drawing_free(&drawing);
}

static const int GRIDS[][2] = {{2, 2}, {3, 3}, {4, 4}, {2, 7}, {6, 5}, {14, 14}, {30, 60}};

TEST_EACH(a_bare_grid_is_square_and_landscape, COUNT_OF(GRIDS))
{
    char *name = text_new("grid:%dx%d", GRIDS[row][0], GRIDS[row][1]);
    Drawing drawing = draw(sample_named(name), row);

    ck_assert_double_eq_tol(extent(&drawing).x + 1, max_int(GRIDS[row][0], GRIDS[row][1]), SLACK);
    ck_assert_double_eq_tol(extent(&drawing).y + 1, min_int(GRIDS[row][0], GRIDS[row][1]), SLACK);
    assert_vertices_apart(&drawing);
    drawing_free(&drawing);
    free(name);
}

TEST_EACH(a_grid_listed_row_by_row_reads_that_way, 5)
{
    int side = row + 2;
    char *name = text_new("grid:%dx%d", side, side);
    Graph graph = sample_named(name);
    Point *points = layout_graph(&graph);

    for (int vertex = 0; vertex < graph.vertex_count; vertex++) {
        div_t place = div(vertex, side);
        REQUIRE(apart(points[vertex], (Point){place.rem, place.quot}) < SLACK, "%s: %d strays",
                name, vertex);
    }
    free(points);
    graph_free(&graph);
    free(name);
}

TEST(a_ring_is_round)
{
    Drawing drawing = draw(sample_named("cycle:12"), 1);
    Point centre = {extent(&drawing).x / 2, extent(&drawing).y / 2};

    for (int vertex = 0; vertex < 12; vertex++) {
        ck_assert_double_eq_tol(apart(drawing.points[vertex], centre), centre.x, SLACK);
    }
    drawing_free(&drawing);
}

TEST(trees_have_no_crossings)
{
    Random random = {1};
    for (int count = 4; count < 1000; count *= count < 100 ? 2 : 5) {
        Drawing drawing = draw(sample_tree(&random, count), count);
        assert_vertices_apart(&drawing);
        assert_edges_clear(&drawing, 0.25);
        REQUIRE(count_crossings(&drawing) == 0, "the tree of %d is tangled", count);
        drawing_free(&drawing);
    }
}

/* Tiles of 3 by 1 cells stand 4 by 2 apart, so a board of 52 by 18 cells has 13 by 9 places. */
TEST(small_graphs_are_clear_and_fit_the_screen)
{
    Random random = {2};
    for (int count = 2; count <= 24; count++) {
        Drawing drawing = draw(sample_glued(&random, count, 1 + count % 3), count);
        assert_vertices_apart(&drawing);
        assert_edges_clear(&drawing, 0.5);
        REQUIRE(extent(&drawing).x <= 12 && extent(&drawing).y <= 8, "%d vertices sprawl", count);
        drawing_free(&drawing);
    }
}

TEST_EACH(planar_graphs_have_no_crossings, 6)
{
    Random random = {row};
    int count = 6 + 5 * row;
    int edges = row % 2 == 0 ? 3 * count - 6 : 3 * count / 2;
    Drawing drawing = draw(sample_planar(&random, count, edges), row);

    ck_assert_int_eq(drawing.edges.count, edges);
    assert_vertices_apart(&drawing);
    assert_edges_clear(&drawing, 0.5);
    ck_assert_int_eq(count_crossings(&drawing), 0);
    drawing_free(&drawing);
}

/* A drawing without crossings proves each yes. A triangulation with one more edge is not planar,
 * and nor is it with that edge drawn out into a path, which the count of edges does not give away.
 */
TEST(embedding_tells_planar_graphs_from_the_others)
{
    Random random = {5};
    for (int trial = 0; trial < 60; trial++) {
        int count = 6 + trial % 9;
        Graph graph =
            sample_planar(&random, count, count - 1 + random_below(&random, 2 * count - 4));
        Drawing drawing = {graph, graph_edges(&graph), NEW_ARRAY(Point, count + 1)};
        REQUIRE(layout_embed(&graph, &random, drawing.points), "graph %d is planar", trial);
        REQUIRE(count_crossings(&drawing) == 0, "graph %d is tangled", trial);

        Graph full = sample_planar(&random, count, 3 * count - 6);
        EdgeList edges = graph_edges(&full);
        int pair = 0;
        while (pair / count == pair % count || graph_has_edge(&full, pair / count, pair % count)) {
            pair++;
        }
        edges_add(&edges, pair / count, count);
        edges_add(&edges, pair % count, count);
        Graph bridged = graph_build(count + 1, &edges);
        REQUIRE(!layout_embed(&bridged, &random, drawing.points), "graph %d is not planar", trial);

        graph_free(&bridged);
        edges_free(&edges);
        graph_free(&full);
        drawing_free(&drawing);
    }
}

TEST(large_graphs_keep_their_vertices_apart)
{
    Random random = {3};
    for (int count = 100; count < 2000; count *= 12) {
        Drawing drawing = draw(sample_glued(&random, count, 3), count);
        assert_vertices_apart(&drawing);
        drawing_free(&drawing);
    }
}

TEST(lone_vertices_fill_a_landscape_page)
{
    Drawing drawing = draw(graph_build(40, &(EdgeList){0}), 1);
    Point size = extent(&drawing);

    assert_vertices_apart(&drawing);
    REQUIRE(size.x > size.y && size.x < 3 * size.y, "the page is %g by %g", size.x, size.y);
    drawing_free(&drawing);
}

TEST(a_graph_always_gets_the_same_drawing)
{
    Random random = {4};
    Drawing drawing = draw(sample_glued(&random, 25, 2), 1);
    Point *again = layout_graph(&drawing.graph);

    ck_assert_mem_eq(again, drawing.points, 25 * sizeof *again);
    free(again);
    drawing_free(&drawing);
}
