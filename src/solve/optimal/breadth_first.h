/* The boards round a centre, in breadth-first order. It grows in steps that are all short. */
#ifndef PEBBLES_SOLVE_OPTIMAL_BREADTH_FIRST_H
#define PEBBLES_SOLVE_OPTIMAL_BREADTH_FIRST_H

#include "solve/board_moves.h"
#include "solve/optimal/problem.h"

typedef struct {
    const Problem *problem;
    KeySet boards; /* packed */
    int *parents;  /* the board that each was first reached from */
    int expanded;  /* the boards from here on are still to have their moves made */
    IntList ends;  /* ends[d] boards are at most d moves away; whole layers only */

    int *board; /* scratch */
    uint64_t *packed;
    Move *moves;
} BreadthFirst;

void breadth_first_start(BreadthFirst *bfs, const Problem *problem, const int *centre);
void breadth_first_free(BreadthFirst *bfs);

/* Before it first grows, the search can take more centres. */
void breadth_first_add_centre(BreadthFirst *bfs, const int *centre);

/* Grows by these moves in place of single slides, with no limit on memory. Returns the work. */
int breadth_first_grow_by(BreadthFirst *bfs, BoardMoves *moves);

/* Returns the work done, or 0 if the search would outgrow that many bytes. */
int breadth_first_grow(BreadthFirst *bfs, size_t memory_limit);
size_t breadth_first_memory(const BreadthFirst *bfs);

/* The board's distance, or NONE if it is not within the radius. Not while it is being indexed. */
int breadth_first_distance(const BreadthFirst *bfs, const uint64_t *packed);

static inline bool breadth_first_is_indexed(const BreadthFirst *bfs)
{
    return bfs->boards.indexed == bfs->boards.count;
}

static inline int breadth_first_radius(const BreadthFirst *bfs)
{
    return bfs->ends.count - 1;
}

static inline uint64_t *breadth_first_board(const BreadthFirst *bfs, int number)
{
    return key_set_get(&bfs->boards, number);
}

#endif
