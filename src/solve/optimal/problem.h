/*
 * What the searches share: a connected graph with its goal, packed boards, and the order of moves.
 * Each search finds the shortest plan that comes first in that order, so all find the same one.
 */
#ifndef PEBBLES_SOLVE_OPTIMAL_PROBLEM_H
#define PEBBLES_SOLVE_OPTIMAL_PROBLEM_H

#include "base/key_set.h"
#include "rules/plan.h"

#include <stdint.h>

enum {
    WORD_BITS = 64
};

typedef struct {
    Graph graph;
    int *goal;      /* with labels from 1 to `label_count` */
    IntList labels; /* what the caller calls each of those, from HOLE up */
    int label_count;
    int pebble_count;
    int hole_count;
    int most_neighbours;
    int reach;      /* the distance from vertex 0 to the farthest */
    int label_bits; /* a power of two */
    int words;      /* in a packed board */
} Problem;

/* Copies what it needs of an instance. Only the searches need it to be connected. */
Problem problem_new(Instance instance);
void problem_free(Problem *problem);

/* The same board in the problem's own labels. The caller frees it. */
int *problem_board(const Problem *problem, const int *given);

/* Lists the legal moves by `from` and then `to`, at most one for each edge, and counts them. */
int problem_moves(const Problem *problem, const int *board, Move *moves);

void problem_pack(const Problem *problem, const int *board, uint64_t *packed);
void problem_unpack(const Problem *problem, const uint64_t *packed, int *board);

/* Puts a label on an empty vertex, or takes it off again. */
static inline void packed_toggle(const Problem *problem, uint64_t *packed, int vertex, int label)
{
    unsigned bit = (unsigned)(vertex * problem->label_bits);
    packed[bit / WORD_BITS] ^= (uint64_t)label << bit % WORD_BITS;
}

/* Makes a move, or takes it back. */
static inline void packed_slide(const Problem *problem, uint64_t *packed, Move move, int label)
{
    packed_toggle(problem, packed, move.from, label);
    packed_toggle(problem, packed, move.to, label);
}

#endif
