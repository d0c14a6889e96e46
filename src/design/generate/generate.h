/*
 * Deals starts for a goal. What is dealt depends on the seed alone: a slow machine may give up
 * where a fast one does not, but it never deals another board. DEAL_BEST_SO_FAR is the exception.
 */
#ifndef PEBBLES_DESIGN_GENERATE_GENERATE_H
#define PEBBLES_DESIGN_GENERATE_GENERATE_H

#include "base/error.h"
#include "base/random.h"
#include "game/puzzle.h"
#include "solve/optimal/optimal.h"

/* Moves are counted in the puzzle's metric. A shuffle for a partial goal is not exactly uniform,
 * and nor is a deal with a range, a difficulty, a unique solution, gates or tools. */
typedef enum {
    DEAL_SHUFFLE,     /* uniform over the reachable boards, but not the goal if there is another */
    DEAL_UNREACHABLE, /* uniform over the others; with tools, those that need them and win */
    DEAL_MOVES,       /* uniform at that distance, where those boards can be listed */
    DEAL_HARDEST      /* uniform over the farthest boards */
} DealKind;

typedef struct {
    DealKind kind;
    int moves;
    const TableStore *store; /* or NULL; it only saves time */

    int most_moves;         /* if above `moves`, any number from that to this will do */
    const char *difficulty; /* one of DIFFICULTY_NAMES, or NULL for any */
    bool is_unique;         /* it has only one shortest solution */

    /* For DEAL_HARDEST. */
    bool takes_best_so_far; /* where there are too many boards, hunts until the effort is spent */
    bool wants_runners_up;  /* once the hardest have been dealt, the next hardest follow */

    /* Called after each board that a hunt solves; or NULL. `hardest` is in moves, or NONE. */
    void (*report)(void *context, int hardest, int boards);
    void *context;
} DealRequest;

typedef enum {
    DEAL_DONE,
    DEAL_BEST_SO_FAR, /* its par is proved, but a harder start may exist */
    DEAL_IMPOSSIBLE,  /* proved: there is no such board */
    DEAL_UNSURE       /* the space is too large, or the effort ran out */
} DealOutcome;

/* Reads "20" or "20-30" as the moves of a request for DEAL_MOVES. */
bool deal_request_read_moves(DealRequest *request, const char *text, Error *error);

typedef struct Dealer Dealer;

/* It copies the puzzle, of which it uses all but the start. */
Dealer *dealer_new(const Puzzle *puzzle, DealRequest request, uint64_t seed);
void dealer_free(Dealer *dealer);

/* Goes on with another puzzle. */
void dealer_change(Dealer *dealer, const Puzzle *puzzle);

/* Gives a level for the caller to free, with its par or "unreachable" set; or else NULL. No start
 * comes twice while a new one is to be had. After DEAL_BEST_SO_FAR, a spent effort gives the next
 * hardest at once, and a fresh one goes on with the hunt. */
DealOutcome dealer_next(Dealer *dealer, const Effort *effort, Puzzle **level, Error *error);

/* One level of DEAL_SHUFFLE, which cannot fail, as it takes no notice of gates and tools. */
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
