/* One thread's way through the tree of plans. */
#ifndef PEBBLES_SOLVE_OPTIMAL_IDA_THREAD_H
#define PEBBLES_SOLVE_OPTIMAL_IDA_THREAD_H

#include "solve/optimal/ida_pass.h"

/* What a move does to the group of its pebble, in one view. */
typedef struct {
    Placing *place; /* among the walker's placings */
    Placing other;  /* after the move; or, while the move is made, before it */
    const Block *block;
    int sum;
} Change;

typedef struct {
    Move move;
    Change changes[MOST_VIEWS];
} Option;

/* The moves left at one depth. The first is the one that is made, or the next to try. */
typedef struct {
    Option *option;
    Option *end;
} Level;

typedef struct {
    Walk *walk;
    const Estimate *estimate;
    const Problem *problem;
    int *homes;
    uint64_t *packed;
    Placing *placings;
    Level *levels;
    Option *options;
    uint64_t *memo; /* boards met lately, each after its depth; NULL if it only counts branches */
    int depth;      /* NONE once it has been everywhere; the bound once it is at the goal */
    int branches;   /* met so far */
    int claimed;
    int next_bound;
    int unpaid; /* work */
} Walker;

/* The bytes that it takes, besides its memo. */
size_t walker_memory(const Walk *walk);

void walker_start(Walker *walker, Walk *walk, bool only_counts);
void walker_free(Walker *walker);

/* Goes on to the next board that the bound lets in. False once it has finished. */
bool walker_step(Walker *walker);

#endif
