/*
 * Deals starts for a goal. What is dealt depends on the seed alone: a slow machine may give up
 * where a fast one does not, but it never deals another board.
 */
#ifndef PEBBLES_DESIGN_GENERATE_GENERATE_H
#define PEBBLES_DESIGN_GENERATE_GENERATE_H

#include "base/error.h"
#include "base/random.h"
#include "game/puzzle.h"
#include "solve/optimal/optimal.h"

/* Moves are counted in the puzzle's metric. A shuffle for a partial goal is not exactly uniform. */
typedef enum {
    DEAL_SHUFFLE,     /* uniform over the reachable boards, but not the goal if there is another */
    DEAL_UNREACHABLE, /* uniform over all the other boards */
    DEAL_MOVES,       /* uniform at that distance, where those boards can be listed */
    DEAL_HARDEST      /* uniform over the farthest boards */
} DealKind;

typedef struct {
    DealKind kind;
    int moves;
    const TableStore *store; /* or NULL; it only saves time */
} DealRequest;

typedef enum {
    DEAL_DONE,
    DEAL_IMPOSSIBLE, /* proved: there is no such board */
    DEAL_UNSURE      /* the space is too large, or the effort ran out */
} DealOutcome;

typedef struct Dealer Dealer;

/* It copies the puzzle, of which it uses all but the start. */
Dealer *dealer_new(const Puzzle *puzzle, DealRequest request, uint64_t seed);
void dealer_free(Dealer *dealer);

/* Goes on with another puzzle. */
void dealer_change(Dealer *dealer, const Puzzle *puzzle);

/* On DEAL_DONE, gives a level for the caller to free, with its par or "unreachable" set. No start
 * comes twice while a new one is to be had. */
DealOutcome dealer_next(Dealer *dealer, const Effort *effort, Puzzle **level, Error *error);

/* One level of DEAL_SHUFFLE, which cannot fail. */
Puzzle *generate_shuffled(const Puzzle *puzzle, uint64_t seed);

/* Gives the puzzle a start from which slides and turns reach its goal, if its gates allow. */
void generate_start(Puzzle *puzzle, Random *random);

/* boards.c: on bare boards. The first two fill `start`. */

void generate_reachable(const Graph *graph, const int *goal, Random *random, int *start);
DealOutcome generate_unreachable(const Graph *graph, const int *goal, Random *random,
                                 const Effort *effort, int *start);

bool generate_all_are_reachable(const Graph *graph, const int *goal);

/* The fewest holes, one at least, with which any pebble can take any other's place. The graph is
 * connected. */
int generate_enough_holes(const Graph *graph);

#endif
