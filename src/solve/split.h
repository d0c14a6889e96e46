/* An instance, taken apart into its connected components. All of them together cost O(V + E). */
#ifndef PEBBLES_SOLVE_SPLIT_H
#define PEBBLES_SOLVE_SPLIT_H

#include "graph/forest.h"
#include "rules/plan.h"

typedef struct {
    Instance whole; /* borrowed */
    int count;      /* of components */
    int *starts;    /* where each component starts in `vertices`, and then the end */
    int *vertices;  /* component by component, each in increasing order */
    int *place;     /* by vertex: its number within its component */
} Split;

/* One component, with its vertices renumbered from 0 in the same order. Labels are kept. */
typedef struct {
    Graph graph;
    int *start;
    int *goal;
    const int *vertices; /* what each is called in the whole; borrowed from the split */
} Piece;

Split split_instance(Instance instance);
void split_free(Split *split);

Piece split_piece(const Split *split, int component);
void piece_free(Piece *piece);

static inline Instance piece_instance(const Piece *piece)
{
    return (Instance){&piece->graph, piece->start, piece->goal};
}

/* Appends a plan for the piece to a plan for the whole. */
void piece_lift_plan(const Piece *piece, const Plan *plan, Plan *whole);

#endif
