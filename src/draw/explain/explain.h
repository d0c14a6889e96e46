/*
 * The engine's argument about one board, as a list of stages in words and pictures. O(V + E), but
 * for laying out the tree. All stages but the first and last are about plain sliding. A board with
 * turns has the argument of its group instead.
 */
#ifndef PEBBLES_DRAW_EXPLAIN_EXPLAIN_H
#define PEBBLES_DRAW_EXPLAIN_EXPLAIN_H

#include "draw/board/board.h"
#include "draw/legend.h"
#include "game/verdict_tracker.h"

/* In the order in which they come. No kind comes twice. */
typedef enum {
    EXPLAIN_QUESTION,
    EXPLAIN_TURNS,
    EXPLAIN_PARTS,
    EXPLAIN_BLOCKS,
    EXPLAIN_ISLANDS,
    EXPLAIN_CARRY,
    EXPLAIN_CASE,
    EXPLAIN_TREE,
    EXPLAIN_CORRIDORS,
    EXPLAIN_TREE_CLASSES,
    EXPLAIN_CLASSES,
    EXPLAIN_MATTER,
    EXPLAIN_STRAY,
    EXPLAIN_HOLES,
    EXPLAIN_RING,
    EXPLAIN_COLOURING,
    EXPLAIN_SWAPS,
    EXPLAIN_THETA0_TRIPS,
    EXPLAIN_THETA0_THREE,
    EXPLAIN_GROUP,
    EXPLAIN_MEMBER,
    EXPLAIN_VERDICT,
    EXPLAIN_KINDS
} ExplainKind;

typedef struct {
    Puzzle puzzle; /* to make a view of; it borrows all but its start, and perhaps its labels */
    bool owns_labels;
    int *colours;
    unsigned char *marks;
    Graph heavy; /* the edges that stand out */
    bool shows_symbols;
    bool shows_goal; /* the reader needs the goal beside it */
    int focus;       /* the vertex to keep in sight, or NONE */
} Illustration;

/* The three texts are read in this order, and the last two may be empty. */
typedef struct {
    ExplainKind kind;
    const char *title;
    Text idea;
    Text working; /* lines of data, such as a permutation */
    Text result;
    Role result_role;
    Illustration picture;
} ExplainStage;

typedef struct {
    Findings findings;
    Legend legend;
    Puzzle *tree;           /* or NULL */
    Analysis *own_analysis; /* under a partial goal: of the start alone */
    ExplainStage stages[EXPLAIN_KINDS];
    int count;
} Explanation;

/*
 * Borrows the puzzle and the analysis of its start. The pictures can be drawn if the puzzle is laid
 * out. The last stage says that the verdict is not yet known, until it is concluded.
 */
Explanation *explanation_new(const Puzzle *puzzle, const Analysis *analysis);
void explanation_free(Explanation *explanation);

/* Rewrites the last stage for the verdicts under the puzzle's rules, as far as they are known. */
void explanation_conclude(Explanation *explanation, KnownVerdicts known);

/* It borrows from the picture. */
Scene illustration_scene(const Illustration *picture);

#endif
