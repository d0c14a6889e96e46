/* The moves that led to the boards of a beam, as a tree that takes a fixed amount of memory. */
#ifndef PEBBLES_SOLVE_IMPROVE_ANCESTRY_H
#define PEBBLES_SOLVE_IMPROVE_ANCESTRY_H

#include "rules/plan.h"

#include <stdint.h>

typedef struct {
    int previous;
    uint8_t from;
    uint8_t to;
} Trace;

enum {
    ANCESTRY_BYTES = sizeof(Trace) + sizeof(int) /* for each trace */
};

typedef struct {
    Trace *traces;  /* the first stands for the start */
    int *new_place; /* room for pruning */
    int count;
    int capacity;
    int best; /* a trace that is never dropped */
} Ancestry;

Ancestry ancestry_new(int capacity);
void ancestry_free(Ancestry *ancestry);

/* If `wanted` more would not fit, drops the traces that lead to none of the last `live` ones.
 * False if that is not enough. */
bool ancestry_make_room(Ancestry *ancestry, int live, int wanted);

static inline void ancestry_add(Ancestry *ancestry, Trace trace)
{
    ancestry->traces[ancestry->count++] = trace;
}

Plan ancestry_best_plan(const Ancestry *ancestry);

#endif
