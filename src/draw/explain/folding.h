/* Pictures of a component on its way from the board to its tree instance. */
#ifndef PEBBLES_DRAW_EXPLAIN_FOLDING_H
#define PEBBLES_DRAW_EXPLAIN_FOLDING_H

#include "draw/explain/internal.h"

typedef struct {
    Explanation *explanation;
    const Puzzle *puzzle;
    const Analysis *analysis;
    const Contraction *contraction;
    const TreeInstance *tree;
    int *island_at; /* by node: the index of its island's hub in `tree->hubs`, or NONE */
    int *drawn_at;  /* by node: the vertex whose position it takes */
    int *place_of;  /* by vertex: where it is in the last folded picture */
} Folding;

/* folding.c */
Folding folding_new(Explanation *explanation, const TreeInstance *tree);
void folding_free(Folding *folding);

/* The number that gives an island its letter and its colour. */
int folding_island_number(const Folding *folding, int island);

/* Appends the label of the tree's pebble on a node: "{A}" for a composite one. */
void folding_add_pebble(const Folding *folding, Text *text, int node);

/* The labels on the board that the node's pebble stands for, appended to a list. */
void folding_open(const Folding *folding, int node, IntList *labels);

/* The filled board, with the other components faded. */
Illustration folding_draw_board(const Folding *folding);

/* The component with its first islands folded. With all of them, its vertices are the nodes. */
Illustration folding_draw(Folding *folding, int folded);

/* Colours the pebbles that the first `end` composite ones stand for. `place_of` leads from the
 * board's vertices to the picture's, or is NULL if they are the same. */
void folding_colour_islands(const Folding *folding, Illustration *picture, const int *place_of,
                            int end);

/* fold.c: the stages that fill and fold the islands. */
void explain_folds(Folding *folding);

#endif
