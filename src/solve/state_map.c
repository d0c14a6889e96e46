#include "solve/state_map.h"

#include "graph/geometry.h"
#include "graph/layout/layout.h"
#include "group/labels.h"
#include "group/turn_group.h"
#include "solve/board_moves.h"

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
    int number = state_map->layers ? distance_layers_find(state_map->layers, board) : NONE;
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

typedef struct {
    StateMap *state_map;
    int first; /* of the orbit's nodes */
    int node;
    EdgeList own; /* with the nodes numbered from that one */
} Orbit;

static void add_move(void *context, const int *board)
{
    Orbit *orbit = context;
    int next = find_or_add(orbit->state_map, board);
    if (next != orbit->node) { /* a turn may only exchange identical pebbles */
        edges_add(&orbit->own, orbit->node - orbit->first, next - orbit->first);
    }
}

/* Breadth first, from a board that is not listed yet. */
static void add_orbit(StateMap *state_map, BoardMoves *moves, const int *seed, EdgeList *edges)
{
    Orbit orbit = {.state_map = state_map, .first = find_or_add(state_map, seed)};
    for (orbit.node = orbit.first; orbit.node < state_map->node_count; orbit.node++) {
        int *board = COPY_ARRAY(int, state_map_board(state_map, orbit.node), state_map->board_size);
        board_moves_visit(moves, board, (BoardVisitor){add_move, &orbit});
        free(board);
    }
    for (int i = 0; i < orbit.own.count; i++) {
        edges_add(edges, orbit.first + orbit.own.items[i].from,
                  orbit.first + orbit.own.items[i].to);
    }

    Graph graph = graph_build(state_map->node_count - orbit.first, &orbit.own);
    lay_out(&graph, state_map->points + orbit.first);
    list_add(&state_map->orbit_ends, state_map->node_count);
    graph_free(&graph);
    edges_free(&orbit.own);
}

static void list_every_board(StateMap *state_map, const Graph *graph, const int *goal,
                             const Rules *rules)
{
    int total = (int)state_map->count.all.exact;
    state_map->board_size = graph->vertex_count;
    state_map->boards = NEW_ARRAY(int, (size_t)total *(size_t)graph->vertex_count);
    state_map->points = NEW_ARRAY(Point, total);

    EdgeList edges = {0};
    BoardMoves moves = board_moves_new(graph, rules);
    int *board = COPY_ARRAY(int, goal, graph->vertex_count);
    for (; state_map->node_count < total; board_next_arrangement(board, graph->vertex_count)) {
        if (state_map_find(state_map, board) == NONE) {
            add_orbit(state_map, &moves, board, &edges);
        }
    }
    state_map->moves = graph_build(total, &edges);
    state_map->count.orbits = amount_of(state_map->orbit_ends.count);
    edges_free(&edges);
    board_moves_free(&moves);
    free(board);
}

static bool is_within(Amount amount, int most)
{
    return amount.exact != NONE && amount.exact <= most;
}

/* With distinct pebbles, an orbit has a board for each pattern of holes and each group element. */
static void count_by_turn_group(BoardCounts *count, Position position)
{
    TurnGroup *group = turn_group_new(position);
    if (!group) {
        return;
    }

    const int *board = position.instance.start;
    int *is_filled = NEW_ARRAY(int, group->vertex_count);
    for (int vertex = 0; vertex < group->vertex_count; vertex++) {
        is_filled[vertex] = board[vertex] != HOLE;
    }
    bool holes_go_anywhere =
        count_arrangements(is_filled, group->vertex_count).exact == group->patterns->count;
    bool is_distinct = labels_most_alike(board, group->vertex_count) <= 1 &&
                       !rules_have_partial_goal(position.rules);

    if (holes_go_anywhere && mpz_cmp_ui(group->index, 1) == 0) {
        board_counts_split(count, count->all);
    } else if (is_distinct) {
        board_counts_split(count, amount_of_product(group->order, group->patterns->count));
    }
    if (holes_go_anywhere && is_distinct) {
        count->orbits = amount_of_product(group->index, 1);
    }
    free(is_filled);
    turn_group_free(group);
}

/* More moves or more goals lose no board that can slide to the goal, so if all can, all still do.
 */
BoardCounts state_map_count(const Graph *graph, const int *goal, const Rules *rules)
{
    if (rules->turns.count == 0 && !rules->has_no_slides && !rules_have_partial_goal(rules)) {
        return count_all_boards(graph, goal);
    }

    int *merged = distance_layers_merged_goal(graph, goal, rules);
    BoardCounts sliding = count_all_boards(graph, merged);
    BoardCounts count = {.all = sliding.all};
    if (!rules->has_no_slides && sliding.is_split && sliding.elsewhere.exact == 0) {
        board_counts_split(&count, count.all);
    } else {
        count_by_turn_group(&count, (Position){{graph, merged, merged}, rules});
    }
    free(merged);
    return count;
}

static void list_layers(StateMap *state_map, int most, const Effort *effort)
{
    BoardCounts *count = &state_map->count;
    most = min_int(most, distance_layers_room(state_map->layers, MOST_WORDS));
    bool may_fit = !count->is_split || is_within(count->reachable, most);
    distance_layers_extend(state_map->layers, INT_MAX, may_fit ? most : most / GLIMPSE_SHARE,
                           effort);
    if (distance_layers_is_whole(state_map->layers)) {
        board_counts_split(count, amount_of(distance_layers_count(state_map->layers)));
    }
}

StateMap *state_map_new(const Graph *graph, const int *goal, const Rules *rules, int most,
                        const Effort *effort)
{
    StateMap *state_map = NEW(StateMap);
    state_map->count = state_map_count(graph, goal, rules);
    state_map->layers = distance_layers_new(graph, goal, rules);
    if (state_map->layers) {
        list_layers(state_map, most, effort);
    }
    if (is_within(state_map->count.all, STATE_MAP_MOST_NODES) && graph->vertex_count > 0 &&
        !rules_have_partial_goal(rules)) {
        list_every_board(state_map, graph, goal, rules);
    }
    return state_map;
}

void state_map_free(StateMap *state_map)
{
    if (state_map) {
        distance_layers_free(state_map->layers);
        free(state_map->boards);
        graph_free(&state_map->moves);
        list_free(&state_map->orbit_ends);
        free(state_map->points);
        free(state_map);
    }
}
