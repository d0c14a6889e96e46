/* Beam search: breadth-first, but keeping only the best few boards of each layer. */
#ifndef PEBBLES_SOLVE_SHORT_FEW_HOLES_BEAM_H
#define PEBBLES_SOLVE_SHORT_FEW_HOLES_BEAM_H

#include "solve/short/few_holes/region.h"

/* A pebble that is d steps from home costs d (d + LINEAR_COST): the far ones matter most. */
enum {
    LINEAR_COST = 2
};

/* What a search wants, beyond a low cost for all pebbles. Lower scores are better. */
typedef struct {
    const Region *region;
    int width;
    int rest;           /* pebbles with homes beyond this many vertices are the ones to fetch */
    const int *targets; /* by home: where to bring them */
    int step_price;     /* for each step that such a pebble is from its target */
    int hole_price;     /* for each step between the nearest such pebble and a hole */

    /* Boards count as the same if they differ only in the pebbles that are not being fetched. */
    bool is_coarse;
} Aim;

typedef struct {
    uint64_t key;
    int score;     /* compared with the start */
    int to_hole;   /* the distance that `hole_price` is paid on */
    int to_target; /* the sum of those that `step_price` is paid on */
    int step;      /* in the history; before it is kept, its parent's place in the layer */
    int row;       /* in `cells`; before it is kept, which hole moves */
    ShortInt from; /* the last move */
    ShortInt to;
} BeamNode;

typedef struct {
    int previous;
    ShortInt from;
    ShortInt to;
} BeamStep;

typedef struct {
    Aim aim;
    BeamNode *layer; /* about the best first */
    int count;
    int depth;
    BeamNode best; /* so far */
    int best_depth;

    /* A row is a board, then where its holes are, then where the pebbles being fetched are. */
    ShortInt *cells;
    int row_length;
    int row_count;
    IntList free_rows;

    BeamNode *offers; /* every move from the layer */
    int offer_count;
    int offer_capacity;
    int *ranking;   /* of the offers */
    BeamNode *kept; /* the next layer */
    int *heirs;     /* how many of those each node has */

    BeamStep *history;
    int step_count;
    int step_capacity;

    /* A board's key is the sum over its pebbles of a key for the pebble times one for its vertex.
     */
    uint64_t *vertex_keys;
    uint64_t *pebble_keys;
    uint64_t *seen; /* a hash table that forgets when it is crowded */
    int *seen_steps;
    int seen_bits;
} Beam;

/* The width at which a layer tries about `work` moves. */
int beam_width(const Region *region, int work);

Beam beam_start(Aim aim, const int *board);
void beam_free(Beam *beam);

/* Makes one more move. False if there is no new board, no better one for `patience` moves, or no
 * effort left. */
bool beam_advance(Beam *beam, int patience);

/* The step at which the beam met the board with this key, or NONE. */
int beam_recall(const Beam *beam, uint64_t key);

/* The moves that lead from the start to a step. */
Plan beam_path(const Beam *beam, int step);

/* offers.c: fills `offers` and `ranking`; and works out a node's `to_hole` afresh. */
void beam_make_offers(Beam *beam);
int beam_gap(const Beam *beam, const BeamNode *node);

static inline ShortInt *beam_board(const Beam *beam, const BeamNode *node)
{
    return beam->cells + (size_t)node->row * (size_t)beam->row_length;
}

#endif
