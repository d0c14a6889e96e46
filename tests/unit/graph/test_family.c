#include "graph/family/family.h"
#include "unit/harness.h"

#include <math.h>
#include <string.h>

static FamilyGraph build(const char *spec)
{
    FamilyGraph built = {0};
    Error error;
    REQUIRE(family_build(spec, &built, &error), "%s", error.message);
    return built;
}

static void built_free(FamilyGraph *built)
{
    free(built->spec);
    free(built->shape.points);
    graph_free(&built->graph);
}

static const struct {
    const char *spec;
    int vertices;
    int edges;
    int least_degree;
    int most_degree;
} COUNTS[] = {
    {"grid:1x1", 1, 0, 0, 0},      {"grid:4x3", 12, 17, 2, 4},     {"torus:4x3", 12, 24, 4, 4},
    {"torus:2x3", 6, 9, 3, 3},     {"torus:1x2", 2, 1, 1, 1},      {"hex:4x3", 12, 23, 2, 6},
    {"triangle:4", 10, 18, 2, 6},  {"cycle:8", 8, 8, 2, 2},        {"path:9", 9, 8, 1, 2},
    {"star:6", 6, 5, 1, 5},        {"tree:10", 10, 9, 1, 3},       {"wheel:7", 7, 12, 3, 6},
    {"complete:5", 5, 10, 4, 4},   {"bipartite:2,5", 7, 10, 2, 5}, {"theta0", 7, 8, 2, 3},
    {"theta:3,1,4", 10, 11, 2, 3}, {"theta:0,1,1", 4, 5, 2, 3},    {"petersen", 10, 15, 3, 3},
    {"cube", 8, 12, 3, 3},         {"prism:5", 10, 15, 3, 3},      {"islands:5,2,4", 10, 11, 2, 3},
    {"islands:3,0,3", 5, 6, 2, 4}, {"tadpole:6,2", 8, 8, 1, 3},
};

TEST_EACH(counts_and_degrees, COUNT_OF(COUNTS))
{
    FamilyGraph built = build(COUNTS[row].spec);
    int least = built.graph.vertex_count;
    int most = 0;
    for (int vertex = 0; vertex < built.graph.vertex_count; vertex++) {
        least = min_int(least, graph_degree(&built.graph, vertex));
        most = max_int(most, graph_degree(&built.graph, vertex));
    }

    ck_assert_int_eq(built.graph.vertex_count, COUNTS[row].vertices);
    ck_assert_int_eq(built.graph.edge_count, COUNTS[row].edges);
    ck_assert_int_eq(least, COUNTS[row].least_degree);
    ck_assert_int_eq(most, COUNTS[row].most_degree);
    built_free(&built);
}

/* This tells it from the prism, which has the same counts. */
TEST(petersen_has_no_cycle_shorter_than_five)
{
    FamilyGraph built = build("petersen");
    for (int a = 0; a < 10; a++) {
        for (int b = 0; b < a; b++) {
            int ways = graph_has_edge(&built.graph, a, b);
            FOR_EACH_NEIGHBOUR (middle, &built.graph, a) {
                ways += graph_has_edge(&built.graph, middle, b);
            }
            ck_assert_int_eq(ways, 1);
        }
    }
    built_free(&built);
}

TEST(a_grid_is_a_tray_numbered_row_by_row)
{
    FamilyGraph built = build("GRID:04X3");

    ck_assert_str_eq(built.spec, "grid:4x3");
    ck_assert(built.shape.kind == SHAPE_TRAY && built.shape.columns == 4 && built.shape.rows == 3);
    ck_assert(built.shape.points[6].x == 2 && built.shape.points[6].y == 1);
    ck_assert(graph_has_edge(&built.graph, 2, 6) && !graph_has_edge(&built.graph, 3, 4));
    built_free(&built);
}

/* By how much a way through `point` is longer than the straight one. */
static double detour(Point from, Point point, Point to)
{
    return hypot(from.x - point.x, from.y - point.y) + hypot(to.x - point.x, to.y - point.y) -
           hypot(to.x - from.x, to.y - from.y);
}

static void assert_clear(const FamilyGraph *built)
{
    const Point *points = built->shape.points;
    for (int a = 0; a < built->graph.vertex_count; a++) {
        for (int other = 0; other < built->graph.vertex_count; other++) {
            REQUIRE(other == a || detour(points[a], points[other], points[a]) > 0.5, "%s: %d on %d",
                    built->spec, other, a);
            FOR_EACH_NEIGHBOUR (b, &built->graph, a) {
                REQUIRE(other == a || other == b || built->shape.kind == SHAPE_TORUS ||
                            detour(points[a], points[other], points[b]) > 0.01,
                        "%s: %d on %d-%d", built->spec, other, a, b);
            }
        }
    }
}

/* Puts the digits of `sizes` in place of the syntax's capitals. False if some are left over. */
static bool fill_in(char *syntax, int sizes, int base)
{
    for (char *at = syntax; *at; at++) {
        if (*at >= 'A' && *at <= 'Z') {
            *at = (char)('0' + sizes % base);
            sizes /= base;
        }
    }
    return sizes == 0;
}

TEST(every_family_is_drawn_clearly_at_small_sizes)
{
    for (int i = 0; i < family_count(); i++) {
        FamilyGraph built = build(family_info(i)->example);
        ck_assert_str_eq(built.spec, family_info(i)->example);
        built_free(&built);

        bool more = true;
        for (int sizes = 0; more; sizes++) {
            char *spec = alloc_string(family_info(i)->syntax);
            Error error;
            more = fill_in(spec, sizes, 8);
            if (more && family_build(spec, &built, &error)) {
                assert_clear(&built);
                built_free(&built);
            }
            free(spec);
        }
    }
}

static const char *const REFUSALS[][2] = {
    {"gird:3x3", "did you mean \"grid\"?"},
    {"zzzzzz", "\"pebbles list\" shows them all"},
    {"grid", "grid: write grid:WxH with whole numbers, such as grid:4x4"},
    {"grid:3", "write grid:WxH"},
    {"grid:3x", "write grid:WxH"},
    {"grid:3x3x3", "write grid:WxH"},
    {"cycle:-4", "write cycle:N"},
    {"cycle:4.5", "write cycle:N"},
    {"cube:3", "write just cube"},
    {"cycle:2", "cycle:2: N in cycle:N must be from 3 to 20000000"},
    {"grid:3x0", "H in grid:WxH must be from 1"},
    {"path:20000001", "must be from 1 to 20000000"},
    {"path:99999999999999999999999", "must be from 1 to 20000000"},
    {"grid:20000000x20000000", "that is 400000000000000 vertices, and the limit is 20000000"},
    {"complete:20000", "that is 199990000 edges, and the limit is 50000000"},
    {"bipartite:100000,100000", "that is 10000000000 edges"},
    {"theta:20000000,20000000,20000000", "that is 60000002 vertices"},
    {"triangle:20000000", "vertices, and the limit is"},
};

TEST_EACH(a_bad_spec_is_refused_with_its_cause, COUNT_OF(REFUSALS))
{
    FamilyGraph built;
    Error error;

    ck_assert(!family_build(REFUSALS[row][0], &built, &error));
    REQUIRE(strstr(error.message, REFUSALS[row][1]), "it says: %s", error.message);
}

TEST(only_a_whole_name_is_a_family)
{
    ck_assert(family_is_named("Grid:oops") && family_is_named("theta0"));
    ck_assert(!family_is_named("gri:3x3") && !family_is_named("grid.json") && !family_is_named(""));
}
