/* A puzzle's state space under plain sliding, in as much detail as its size allows. An orbit is a
 * set of boards that slides join. */
#ifndef PEBBLES_SOLVE_STATE_MAP_H
#define PEBBLES_SOLVE_STATE_MAP_H

#include "group/count_all.h"
#include "graph/shape.h"
#include "solve/distance_layers.h"

enum {
    TERRAIN_MOST_NODES = 240,
    TERRAIN_MOST_BOARDS = 2000000
};

typedef struct {
    Headcount count;
    Atlas *atlas; /* the goal's orbit; only its nearest layers if that is too large */

    /* Only a tiny space has the rest. Each board is a node, numbered orbit by orbit from the goal.
     */
    int node_count;
    int board_size;
    int *boards;
    Graph slides;       /* on the nodes */
    IntList orbit_ends; /* the node after each orbit's last */
    Point *points;      /* by node: each orbit is laid out on its own */
} Terrain;

/* Lists the goal's orbit if it has at most `most` boards. A spent effort leaves fewer layers. */
Terrain *terrain_new(const Graph *graph, const int *goal, int most, const Effort *effort);
void terrain_free(Terrain *terrain);

static inline const int *terrain_board(const Terrain *terrain, int node)
{
    return terrain->boards + (size_t)node * (size_t)terrain->board_size;
}

/* The node of a board, or NONE. */
int terrain_find(const Terrain *terrain, const int *board);

/* The fewest moves from the board to the goal; NONE if the atlas does not list it. */
int terrain_distance(const Terrain *terrain, const int *board);

#endif
