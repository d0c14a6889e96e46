/* A plan part of the way through its replay. */
#ifndef PEBBLES_FORMAT_REPLAY_INTERNAL_H
#define PEBBLES_FORMAT_REPLAY_INTERNAL_H

#include "format/replay.h"
#include "rules/position.h"

enum {
    SEVERAL = -2
};

typedef struct {
    const Puzzle *puzzle;
    OwnedPosition owned;
    int hole;          /* NONE unless letters have a meaning */
    bool follows_hole; /* letters give the hole's direction */
    int *places;       /* for each label: where its one pebble was last, NONE, or SEVERAL */
    Step last;         /* that was taken, if `cost` is not NONE */
    int cost;          /* that it added */
    const char *kind;  /* of the fault; NULL while every step is legal */
    Error fault;
    StepList *taken; /* gets each legal step, unless NULL */
} Run;

static inline const char *run_label_on(const Run *run, int vertex)
{
    return puzzle_label(run->puzzle, run->owned.board[vertex]);
}

/* Gives the Error for the words that go with this kind of fault. */
static inline Error *run_fault(Run *run, const char *kind)
{
    run->kind = kind;
    return &run->fault;
}

/* Sets the fault, and returns false. */
bool run_refuse(Run *run, Step step, Refusal refusal);

#endif
