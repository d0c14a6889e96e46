#include "solve/state_map.h"

#include "graph/geometry.h"
#include "graph/layout/layout.h"

#include <limits.h>

enum {
    MOST_WORDS = 1 << 22, /* of packed boards */
    GLIMPSE_SHARE = 10    /* of the bound, for an orbit that is known to be past it */
};

int state_map_find(const StateMap *state_map, const int *board)
{
    size_t size = (size_t)state_map->board_size * sizeof *board;
    for (int node = 0; node < state_map->node_count; node++) {
        if (memcmp(state_map_board(state_map, node), board, size) == 0) {
            return node;
        }
    }
    return NONE;
}

int state_map_distance(const StateMap *state_map, const int *board)
{
    int number = distance_layers_find(state_map->layers, board);
    return number != NONE ? distance_layers_distance(state_map->layers, number) : NONE;
}

static int find_or_add(StateMap *state_map, const int *board)
{
    int node = state_map_find(state_map, board);
    if (node == NONE) {
        node = state_map->node_count++;
        memcpy(state_map->boards + (size_t)node * (size_t)state_map->board_size, board,
               (size_t)state_map->board_size * sizeof *board);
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
static void add_orbit(StateMap *state_map, const Graph *graph, const int *seed, EdgeList *slides)
{
    int first = find_or_add(state_map, seed);
    EdgeList own = {0};
    for (int node = first; node < state_map->node_count; node++) {
        int *board = COPY_ARRAY(int, state_map_board(state_map, node), state_map->board_size);
        for (int from = 0; from < graph->vertex_count; from++) {
            FOR_EACH_NEIGHBOUR (to, graph, from) {
                if (board[from] != HOLE && board[to] == HOLE) {
                    swap_ints(&board[from], &board[to]);
                    int next = find_or_add(state_map, board);
                    edges_add(slides, node, next);
                    edges_add(&own, node - first, next - first);
                    swap_ints(&board[from], &board[to]);
                }
            }
        }
        free(board);
    }

    Graph orbit = graph_build(state_map->node_count - first, &own);
    lay_out(&orbit, state_map->points + first);
    list_add(&state_map->orbit_ends, state_map->node_count);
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

static void list_every_board(StateMap *state_map, const Graph *graph, const int *goal)
{
    int total = (int)state_map->count.all.exact;
    state_map->board_size = graph->vertex_count;
    state_map->boards = NEW_ARRAY(int, (size_t)total *(size_t)graph->vertex_count);
    state_map->points = NEW_ARRAY(Point, total);

    EdgeList slides = {0};
    int *board = COPY_ARRAY(int, goal, graph->vertex_count);
    for (; state_map->node_count < total; next_board(board, graph->vertex_count)) {
        if (state_map_find(state_map, board) == NONE) {
            add_orbit(state_map, graph, board, &slides);
        }
    }
    state_map->slides = graph_build(total, &slides);
    state_map->count.orbits = amount_of(state_map->orbit_ends.count);
    edges_free(&slides);
    free(board);
}

static bool is_within(Amount amount, int most)
{
    return amount.exact != NONE && amount.exact <= most;
}

StateMap *state_map_new(const Graph *graph, const int *goal, int most, const Effort *effort)
{
    StateMap *state_map = NEW(StateMap);
    BoardCounts *count = &state_map->count;
    *count = count_all_boards(graph, goal);
    state_map->layers = distance_layers_new(graph, goal);

    most = min_int(most, distance_layers_room(state_map->layers, MOST_WORDS));
    bool may_fit = !count->is_split || is_within(count->reachable, most);
    distance_layers_extend(state_map->layers, INT_MAX, may_fit ? most : most / GLIMPSE_SHARE,
                           effort);
    if (distance_layers_is_whole(state_map->layers)) {
        board_counts_split(count, amount_of(distance_layers_count(state_map->layers)));
    }
    if (is_within(count->all, STATE_MAP_MOST_NODES) && graph->vertex_count > 0) {
        list_every_board(state_map, graph, goal);
    }
    return state_map;
}

void state_map_free(StateMap *state_map)
{
    if (state_map) {
        distance_layers_free(state_map->layers);
        free(state_map->boards);
        graph_free(&state_map->slides);
        list_free(&state_map->orbit_ends);
        free(state_map->points);
        free(state_map);
    }
}
