#include "solve/state_map.h"

#include "graph/geometry.h"
#include "graph/layout/layout.h"

#include <limits.h>

enum {
    MOST_WORDS = 1 << 22, /* of packed boards */
    GLIMPSE_SHARE = 10    /* of the bound, for an orbit that is known to be past it */
};

int terrain_find(const Terrain *terrain, const int *board)
{
    size_t size = (size_t)terrain->board_size * sizeof *board;
    for (int node = 0; node < terrain->node_count; node++) {
        if (memcmp(terrain_board(terrain, node), board, size) == 0) {
            return node;
        }
    }
    return NONE;
}

int terrain_distance(const Terrain *terrain, const int *board)
{
    int number = atlas_find(terrain->atlas, board);
    return number != NONE ? atlas_distance(terrain->atlas, number) : NONE;
}

static int find_or_add(Terrain *terrain, const int *board)
{
    int node = terrain_find(terrain, board);
    if (node == NONE) {
        node = terrain->node_count++;
        memcpy(terrain->boards + (size_t)node * (size_t)terrain->board_size, board,
               (size_t)terrain->board_size * sizeof *board);
    }
    return node;
}

/* An even ring goes round a rectangle, whose straight sides leave most room for little boards. */
static Point point_on_ring(int index, int count)
{
    int half = count / 2;
    int across = half / 2;
    int down = half - across;
    if (count % 2 != 0) {
        return point_on_circle(1, (double)index / count);
    }

    int along = index % half;
    Point point = {min_int(along, across), max_int(0, along - across)};
    return index < half ? point : point_minus((Point){across, down}, point);
}

static void lay_out_ring(const Graph *ring, Point *points)
{
    for (int i = 0, before = NONE, node = 0; i < ring->vertex_count; i++) {
        const int *next = ring->neighbours + ring->first[node];
        int after = next[next[0] == before];
        points[node] = point_on_ring(i, ring->vertex_count);
        before = node;
        node = after;
    }
}

static void lay_out(const Graph *orbit, Point *points)
{
    bool is_ring = true;
    for (int node = 0; node < orbit->vertex_count; node++) {
        is_ring &= graph_degree(orbit, node) == 2;
    }

    if (is_ring) {
        lay_out_ring(orbit, points);
    } else {
        Point *laid = layout_graph(orbit);
        memcpy(points, laid, (size_t)orbit->vertex_count * sizeof *laid);
        free(laid);
    }
}

/* Breadth first, from a board that is not listed yet. */
static void add_orbit(Terrain *terrain, const Graph *graph, const int *seed, EdgeList *slides)
{
    int first = find_or_add(terrain, seed);
    EdgeList own = {0};
    for (int node = first; node < terrain->node_count; node++) {
        int *board = COPY_ARRAY(int, terrain_board(terrain, node), terrain->board_size);
        for (int from = 0; from < graph->vertex_count; from++) {
            FOR_EACH_NEIGHBOUR (to, graph, from) {
                if (board[from] != HOLE && board[to] == HOLE) {
                    swap_ints(&board[from], &board[to]);
                    int next = find_or_add(terrain, board);
                    edges_add(slides, node, next);
                    edges_add(&own, node - first, next - first);
                    swap_ints(&board[from], &board[to]);
                }
            }
        }
        free(board);
    }

    Graph orbit = graph_build(terrain->node_count - first, &own);
    lay_out(&orbit, terrain->points + first);
    list_add(&terrain->orbit_ends, terrain->node_count);
    graph_free(&orbit);
    edges_free(&own);
}

/* The next board in dictionary order; after the last comes the first. */
static void next_board(int *board, int size)
{
    int rise = size - 2;
    while (rise >= 0 && board[rise] >= board[rise + 1]) {
        rise--;
    }
    if (rise >= 0) {
        int larger = size - 1;
        while (board[larger] <= board[rise]) {
            larger--;
        }
        swap_ints(&board[rise], &board[larger]);
    }
    for (int low = rise + 1, high = size - 1; low < high; low++, high--) {
        swap_ints(&board[low], &board[high]);
    }
}

static void list_every_board(Terrain *terrain, const Graph *graph, const int *goal)
{
    int total = (int)terrain->count.all.exact;
    terrain->board_size = graph->vertex_count;
    terrain->boards = NEW_ARRAY(int, (size_t)total *(size_t)graph->vertex_count);
    terrain->points = NEW_ARRAY(Point, total);

    EdgeList slides = {0};
    int *board = COPY_ARRAY(int, goal, graph->vertex_count);
    for (; terrain->node_count < total; next_board(board, graph->vertex_count)) {
        if (terrain_find(terrain, board) == NONE) {
            add_orbit(terrain, graph, board, &slides);
        }
    }
    terrain->slides = graph_build(total, &slides);
    terrain->count.orbits = amount_of(terrain->orbit_ends.count);
    edges_free(&slides);
    free(board);
}

static bool is_within(Amount amount, int most)
{
    return amount.exact != NONE && amount.exact <= most;
}

Terrain *terrain_new(const Graph *graph, const int *goal, int most, const Effort *effort)
{
    Terrain *terrain = NEW(Terrain);
    Headcount *count = &terrain->count;
    *count = headcount_of(graph, goal);
    terrain->atlas = atlas_new(graph, goal);

    most = min_int(most, atlas_room(terrain->atlas, MOST_WORDS));
    bool may_fit = !count->is_split || is_within(count->reachable, most);
    atlas_extend(terrain->atlas, INT_MAX, may_fit ? most : most / GLIMPSE_SHARE, effort);
    if (atlas_is_whole(terrain->atlas)) {
        headcount_split(count, amount_of(atlas_count(terrain->atlas)));
    }
    if (is_within(count->all, TERRAIN_MOST_NODES) && graph->vertex_count > 0) {
        list_every_board(terrain, graph, goal);
    }
    return terrain;
}

void terrain_free(Terrain *terrain)
{
    if (terrain) {
        atlas_free(terrain->atlas);
        free(terrain->boards);
        graph_free(&terrain->slides);
        list_free(&terrain->orbit_ends);
        free(terrain->points);
        free(terrain);
    }
}
