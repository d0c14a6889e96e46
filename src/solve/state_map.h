/* A puzzle's state space under plain sliding, in as much detail as its size allows. An orbit is a
 * set of boards that slides join. */
#ifndef PEBBLES_SOLVE_STATE_MAP_H
#define PEBBLES_SOLVE_STATE_MAP_H

#include "graph/shape.h"
#include "group/count_all.h"
#include "solve/distance_layers.h"

enum {
    STATE_MAP_MOST_NODES = 240,
    STATE_MAP_MOST_BOARDS = 2000000
};

typedef struct {
    BoardCounts count;
    DistanceLayers *layers; /* the goal's orbit; only its nearest layers if that is too large */

    /* Only a tiny space has the rest. Each board is a node, numbered orbit by orbit from the goal.
     */
    int node_count;
    int board_size;
    int *boards;
    Graph slides;       /* on the nodes */
    IntList orbit_ends; /* the node after each orbit's last */
    Point *points;      /* by node: each orbit is laid out on its own */
} StateMap;

/* Lists the goal's orbit if it has at most `most` boards. A spent effort leaves fewer layers. */
StateMap *state_map_new(const Graph *graph, const int *goal, int most, const Effort *effort);
void state_map_free(StateMap *state_map);

static inline const int *state_map_board(const StateMap *state_map, int node)
{
    return state_map->boards + (size_t)node * (size_t)state_map->board_size;
}

/* The node of a board, or NONE. */
int state_map_find(const StateMap *state_map, const int *board);

/* The fewest moves from the board to the goal; NONE if no layer lists it. */
int state_map_distance(const StateMap *state_map, const int *board);

#endif
