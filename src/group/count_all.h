/* How many boards a puzzle has, and how many of them can reach its goal. None is listed. */
#ifndef PEBBLES_GROUP_COUNT_ALL_H
#define PEBBLES_GROUP_COUNT_ALL_H

#include "engine/board.h"

#include <gmp.h>

typedef struct {
    long long exact; /* NONE past 15 digits */
    double log10;
} Amount;

/* Boards that differ only in the order of identical pebbles are one board. */
typedef struct {
    Amount all;
    bool is_split; /* whether the next two are known: not so for θ0 with identical pebbles */
    Amount reachable;
    Amount elsewhere;
    Amount orbits; /* exactly 0 if unknown, as they can be when they differ in size */
} BoardCounts;

Amount amount_of(long long count);
Amount amount_of_product(const mpz_t count, int factor); /* of two positive numbers */

/* The different orders of the board's labels. */
Amount count_arrangements(const int *board, int size);

/* Under plain sliding. */
BoardCounts count_all_boards(const Graph *graph, const int *goal);

/* Sets the boards that can reach the goal, and with them those that cannot. */
void board_counts_split(BoardCounts *count, Amount reachable);

#endif
