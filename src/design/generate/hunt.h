/* Hunts for a start that meets a request which no single draw can. Private to the dealer. */
#ifndef PEBBLES_DESIGN_GENERATE_HUNT_H
#define PEBBLES_DESIGN_GENERATE_HUNT_H

#include "design/generate/generate.h"
#include "solve/distance_layers.h"

typedef struct {
    int least;
    int most; /* INT_MAX if there is no top; below `least` if no number will do */
} MoveRange;

/* Borrows all that it points to. A hunt tries its boards as the level's start, and on success
 * leaves one there, with its par. */
typedef struct {
    const DealRequest *request;
    MoveRange range;
    Puzzle *level;
    Random *random;
    Optimiser *optimiser;
    const Effort *effort;
} Hunt;

typedef enum {
    SUITS,
    DOES_NOT_SUIT,
    MAY_SUIT
} Suitability;

/* request.c */

/* On one puzzle, a difficulty is a range of moves too. */
MoveRange request_range(const DealRequest *request, const Puzzle *puzzle);

/* Of the level's start, which is `moves` from the goal. SUITS if that was not asked for. */
Suitability request_check_uniqueness(Hunt hunt, int moves);

/* Fills an empty text with the request, such as "is 5 to 9 moves from the goal and is rated easy".
 */
void request_describe(const DealRequest *request, Text *text);

/* judged.c: each draws the level's start, under gates or tools. A shuffle may find none. */

bool judged_shuffle(Puzzle *level, Random *random, const Effort *effort);
DealOutcome judged_unreachable(Puzzle *level, Random *random, const Effort *effort);

/* sieve.c: goes through listed boards, each layer in a random order. The layers must be whole, or
 * reach the most moves that are asked for. */

typedef struct Sieve Sieve;

Sieve *sieve_new(const DistanceLayers *layers);
void sieve_free(Sieve *sieve);
DealOutcome sieve_next(Sieve *sieve, Hunt hunt);

/* local_search.c: under any rules, changes the best starts so far and solves what comes of it. */

typedef struct LocalSearch LocalSearch;

LocalSearch *local_search_new(const Puzzle *puzzle, Random *random);
void local_search_free(LocalSearch *search);

/* Whether there are so few arrangements that it may try them all. */
bool local_search_can_finish(const LocalSearch *search);

/* Gives it a board to go on from, with merged labels, that is proved to be `moves` away. */
void local_search_offer(LocalSearch *search, Hunt hunt, const int *board, int moves);

DealOutcome local_search_next(LocalSearch *search, Hunt hunt);

#endif
