/* A puzzle's state space without gates and tools, in as much detail as its size allows. An orbit is
 * a set of boards that moves join. A partial goal merges labels, as in distance_layers.h. */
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

    /* The goal's orbit; only its nearest layers if that is too large. NULL if even the boards that
     * meet a partial goal are too many. */
    DistanceLayers *layers;

    /* Only a tiny space with a whole goal has the rest. Each board is a node, numbered orbit by
     * orbit from the goal.
     */
    int node_count;
    int board_size;
    int *boards;
    Graph moves;        /* on the nodes */
    IntList orbit_ends; /* the node after each orbit's last */
    Point *points;      /* by node: each orbit is laid out on its own */
} StateMap;

/* Lists the goal's orbit if it has at most `most` boards. A spent effort leaves fewer layers. */
StateMap *state_map_new(const Graph *graph, const int *goal, const Rules *rules, int most,
                        const Effort *effort);
void state_map_free(StateMap *state_map);

/* What is known of the counts before any board is listed. */
BoardCounts state_map_count(const Graph *graph, const int *goal, const Rules *rules);

static inline const int *state_map_board(const StateMap *state_map, int node)
{
    return state_map->boards + (size_t)node * (size_t)state_map->board_size;
}

/* The node of a board, or NONE. */
int state_map_find(const StateMap *state_map, const int *board);

/* The fewest moves from the board to the goal; NONE if no layer lists it. */
int state_map_distance(const StateMap *state_map, const int *board);

#endif
