#include "words/region_names.h"

#include "graph/geometry.h"

enum {
    TRIANGLE_VERTICES = 3,
    MOST_LISTED = 7,
    LISTED_OF_MANY = 4
};

/* A place is to one side when its centre is this far off the board's, as a share of the board. */
static const double OFF_CENTRE = 0.15;

static const char *shape_noun(int vertices, int edges, const char *otherwise)
{
    if (edges != vertices) {
        return otherwise;
    }
    return vertices == TRIANGLE_VERTICES ? "triangle" : "ring";
}

NamedRegion region_of_block(const Analysis *analysis, int block)
{
    const Blocks *blocks = &analysis->blocks;
    const Block *own = &blocks->items[block];
    NamedRegion region = {.noun = block_is_bridge(own)
                                      ? "edge"
                                      : shape_noun(own->vertex_count, own->edge_count, "area")};

    for (int vertex = 0; vertex < analysis->instance.graph->vertex_count; vertex++) {
        if (blocks->block_of[vertex] == block || vertex == own->head) {
            list_add(&region.vertices, vertex);
        }
    }

    int alike = 0;
    for (int i = 0; i < blocks->count; i++) {
        alike += block_is_bridge(&blocks->items[i]) == block_is_bridge(own);
    }
    region.is_only = alike == 1;
    return region;
}

/* The vertices v with part_of[v] == part. */
static NamedRegion place_of_part(const Graph *graph, const int *part_of, int part,
                                 const char *otherwise)
{
    NamedRegion region = {0};
    int edges = 0;

    for (int vertex = 0; vertex < graph->vertex_count; vertex++) {
        if (part_of[vertex] == part) {
            list_add(&region.vertices, vertex);
            FOR_EACH_NEIGHBOUR (other, graph, vertex) {
                edges += other > vertex && part_of[other] == part;
            }
        }
    }
    region.noun = shape_noun(region.vertices.count, edges, otherwise);
    return region;
}

NamedRegion region_of_island(const Analysis *analysis, int island)
{
    const Blocks *blocks = &analysis->blocks;
    NamedRegion region =
        place_of_part(analysis->instance.graph, blocks->island_of, island, "island");
    region.is_only = blocks->island_count == 1;
    return region;
}

NamedRegion region_of_component(const Analysis *analysis, int component)
{
    const Forest *forest = &analysis->forest;
    NamedRegion region =
        place_of_part(analysis->instance.graph, forest->component, component, "part");
    if (analysis->components[component].decided_by != CASE_CYCLE) {
        region.noun = "part";
    }
    region.is_only = forest->component_count == 1;
    return region;
}

int corridor_dead_ends(const Analysis *analysis, int corridor)
{
    const Sites *sites = &analysis->sites;
    const int *path = corridor_path(sites, corridor);
    return (sites->site_of[path[0]] == NONE) +
           (sites->site_of[path[sites->corridors[corridor].length]] == NONE);
}

NamedRegion region_of_corridor(const Analysis *analysis, int corridor)
{
    static const char *const nouns[] = {"bridge", "dead end", "path"};
    const Sites *sites = &analysis->sites;
    const int *path = corridor_path(sites, corridor);
    int tips = corridor_dead_ends(analysis, corridor);
    NamedRegion region = {.noun = nouns[tips], .is_corridor = true};

    for (int step = 0; step <= sites->corridors[corridor].length; step++) {
        list_add(&region.vertices, path[step]);
    }
    if (tips == 1 && sites->site_of[path[0]] != NONE) {
        list_reverse(&region.vertices);
    }

    int alike = 0;
    for (int i = 0; i < sites->corridor_count; i++) {
        alike += corridor_dead_ends(analysis, i) == tips;
    }
    region.is_only = alike == 1;
    return region;
}

void named_region_free(NamedRegion *region)
{
    list_free(&region->vertices);
}

/* 0, 1 or 2, as the value is low, central or high. */
static int side_of(double value, double low, double high)
{
    double offset = value - (low + high) / 2;
    double margin = OFF_CENTRE * (high - low);
    return high > low ? 1 + (offset > margin) - (offset < -margin) : 1;
}

void region_add_pointed(Text *text, const Puzzle *puzzle, const NamedRegion *region)
{
    static const char *const sides[3][3] = {
        {"top left", "top", "top right"},
        {"left", "middle", "right-hand"},
        {"bottom left", "bottom", "bottom right"},
    };
    if (region->is_only) {
        text_format(text, "the %s", region->noun);
        return;
    }

    const Point *points = puzzle->shape.points;
    Box board = box_around(points, puzzle->graph.vertex_count);
    Point sum = {0, 0};
    for (int i = 0; i < region->vertices.count; i++) {
        sum = point_plus(sum, points[region->vertices.items[i]]);
    }

    Point centre = point_times(sum, 1.0 / region->vertices.count);
    int row = side_of(centre.y, board.low.y, board.high.y);
    int column = side_of(centre.x, board.low.x, board.high.x);
    text_format(text, "the %s %s", sides[row][column], region->noun);
}

void region_add_listed(Text *text, const Puzzle *puzzle, const NamedRegion *region)
{
    const int *vertices = region->vertices.items;
    int count = region->vertices.count;

    text_add(text, "the ");
    text_add(text, region->noun);
    if (region->is_corridor) {
        text_add(text, " between vertices ");
        puzzle_add_vertex_id(puzzle, vertices[0], text);
        text_add(text, " and ");
        puzzle_add_vertex_id(puzzle, vertices[count - 1], text);
        return;
    }

    int listed = count > MOST_LISTED ? LISTED_OF_MANY : count;
    text_add(text, count == 1 ? " on vertex " : " on vertices ");
    for (int i = 0; i < listed; i++) {
        text_add(text, i == 0 ? "" : i + 1 == count ? " and " : ", ");
        puzzle_add_vertex_id(puzzle, vertices[i], text);
    }
    if (listed < count) {
        text_format(text, " and %d more", count - listed);
    }
}
