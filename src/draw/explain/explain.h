/*
 * The engine's argument about one board, as a list of stages in words and pictures. O(V + E).
 * All stages but the first and last are about plain sliding. A board with
 * turns has the argument of its group instead.
 */
#ifndef PEBBLES_DRAW_EXPLAIN_EXPLAIN_H
#define PEBBLES_DRAW_EXPLAIN_EXPLAIN_H

#include "draw/board/board.h"
#include "draw/legend.h"
#include "engine/contraction.h"
#include "game/verdict_tracker.h"

/* In the order in which they come. Only EXPLAIN_FOLD comes more than once. */
typedef enum {
    EXPLAIN_QUESTION,
    EXPLAIN_TURNS,
    EXPLAIN_PARTS,
    EXPLAIN_BLOCKS,
    EXPLAIN_ISLANDS,
    EXPLAIN_CARRY,
    EXPLAIN_CASE,
    EXPLAIN_FILL,
    EXPLAIN_FOLD,
    EXPLAIN_TREE,
    EXPLAIN_CORRIDORS,
    EXPLAIN_TREE_CLASSES,
    EXPLAIN_OPENED,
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

/* The last of them folds all the islands that are left. */
enum {
    EXPLAIN_MOST_FOLDS = 6
};

typedef struct {
    Puzzle puzzle; /* to make a view of; it borrows all but its start, and perhaps its labels */
    Puzzle *own;   /* what it borrows from, if that was made for it; else NULL */
    Text caption;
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
    char *own_title; /* or NULL */
    Text idea;
    Text working; /* lines of data, such as a permutation */
    Text result;
    Role result_role;
    Illustration picture;

    /* These need not exist. */
    Illustration second;   /* to stand beside the first */
    Illustration unfolded; /* the second before this stage's islands fold */
    EdgeList ways;         /* in that picture: from each of their pebbles to where it goes */
} ExplainStage;

typedef struct {
    Findings findings;
    Legend legend;
    Contraction contraction;
    int *island_numbers;    /* by island: they are lettered in the order of their vertices */
    int part;               /* whose case and tree are shown, as parts_in_order counts; or NONE */
    Analysis *own_analysis; /* under a partial goal: of the start alone */
    ExplainStage stages[EXPLAIN_KINDS + EXPLAIN_MOST_FOLDS];
    int count;
} Explanation;

/*
 * Borrows the puzzle and the analysis of its start. The pictures can be drawn if the puzzle is laid
 * out. The last stage says that the verdict is not yet known, until it is concluded.
 */
Explanation *explanation_new(const Puzzle *puzzle, const Analysis *analysis);

/* The same about a chosen part. With NONE, it is the one at fault, or else has most pebbles. */
Explanation *explanation_of_part(const Puzzle *puzzle, const Analysis *analysis, int part);
void explanation_free(Explanation *explanation);

/* Rewrites the last stage for the verdicts under the puzzle's rules, as far as they are known. */
void explanation_conclude(Explanation *explanation, KnownVerdicts known);

static inline bool illustration_exists(const Illustration *picture)
{
    return picture->marks != NULL;
}

/* It borrows from the picture. */
Scene illustration_scene(const Illustration *picture);

#endif
