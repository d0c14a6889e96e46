/* One thread's way through the tree of plans. */
#ifndef PEBBLES_SOLVE_OPTIMAL_IDA_THREAD_H
#define PEBBLES_SOLVE_OPTIMAL_IDA_THREAD_H

#include "solve/optimal/ida_pass.h"

/* What a move does to the group of its pebble, in one view. */
typedef struct {
    Placing *place; /* among the thread's placings */
    Placing other;  /* after the move; or, while the move is made, before it */
    const ResidueBlock *block;
    int sum;
} Change;

typedef struct {
    Move move;
    Change changes[MOST_VIEWS];
} Candidate;

/* The moves left at one depth. The first is the one that is made, or the next to try. */
typedef struct {
    Candidate *candidate;
    Candidate *end;
} Ply;

typedef struct {
    IdaPass *pass;
    const Estimate *estimate;
    const Problem *problem;
    int *homes;
    uint64_t *packed;
    Placing *placings;
    Ply *plies;
    Candidate *candidates;
    uint64_t *memo; /* boards met lately, each after its depth; NULL if it only counts branches */
    int depth;      /* NONE once it has been everywhere; the bound once it is at the goal */
    int branches;   /* met so far */
    int claimed;
    int next_bound;
    int unpaid; /* work */
} IdaThread;

/* The bytes that it takes, besides its memo. */
size_t ida_thread_memory(const IdaPass *pass);

void ida_thread_start(IdaThread *thread, IdaPass *pass, bool only_counts);
void ida_thread_free(IdaThread *thread);

/* Goes on to the next board that the bound lets in. False once it has finished. */
bool ida_thread_step(IdaThread *thread);

#endif
