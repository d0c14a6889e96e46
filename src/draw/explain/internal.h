/* What the files that write an explanation share. The "carried" board has its holes home. */
#ifndef PEBBLES_DRAW_EXPLAIN_INTERNAL_H
#define PEBBLES_DRAW_EXPLAIN_INTERNAL_H

#include "draw/explain/explain.h"

/* Where lists are cut short. */
enum {
    EXPLAIN_MOST_LABELS = 24,
    EXPLAIN_MOST_ROWS = 6,
    EXPLAIN_LIST_COLUMNS = 24
};

/* stage.c */

/* The puzzle's start, with no rules, colours or marks. */
Illustration illustration_new(const Puzzle *puzzle);

/* Appends a stage, which takes the picture. */
ExplainStage *explain_add_picture(Explanation *explanation, ExplainKind kind, const char *title,
                                  Illustration picture);

/* The same with a new picture of the puzzle. */
ExplainStage *explain_add(Explanation *explanation, ExplainKind kind, const char *title,
                          const Puzzle *puzzle);

/* The same with the carried board. */
ExplainStage *explain_add_carried(Explanation *explanation, ExplainKind kind, const char *title);

/* Empties the board, and gives the picture labels of its own. */
void illustration_clear(Illustration *picture);

/* In a cleared picture. The tile reads as `prefix` and then `number`, unless that is NONE. */
void illustration_write(Illustration *picture, int vertex, const char *prefix, int number,
                        int colour);

/* The same for the name of a place, which is not drawn as a pebble. */
void illustration_name(Illustration *picture, int vertex, const char *prefix, int number,
                       int colour);

/* Takes the edges, in place of any that were heavy. */
void illustration_stress(Illustration *picture, EdgeList *edges);
void illustration_mark(Illustration *picture, int vertex, int mark);
void illustration_free(Illustration *picture);

/* Colours the carried pebbles by class. */
void explain_colour_classes(const Explanation *explanation, Illustration *picture);

/* Colours one class, and fades all other pebbles. */
void explain_single_out(const Explanation *explanation, Illustration *picture, int class_index);

/* The colour of a class, or NONE if it has one pebble. */
int explain_class_colour(const Explanation *explanation, int class_index);

/* Appends `before`, and the label's name, clipped if it is long. */
void explain_add_label(const Explanation *explanation, Text *text, const char *before, int label);

/* Appends A, B, and so on to Z, and then AA. */
void explain_add_island(Text *text, int number);

/* Starts row number `row` of a list. Past the last that is shown, it returns false. */
bool explain_start_row(Text *text, int row, int row_count);

static inline const char *vertices_word(int count)
{
    return count == 1 ? "vertex" : "vertices";
}

/* Each appends one stage or more. shape.c: */
void explain_parts(Explanation *explanation);
void explain_blocks(Explanation *explanation);

/* turns.c: every stage but the last, for a board with turns or without slides. */
void explain_turns(Explanation *explanation);

/* case.c */
void explain_carry(Explanation *explanation);
void explain_case(Explanation *explanation, int component);

/* tree.c */
void explain_tree(Explanation *explanation, const TreeInstance *tree);

/* classes.c. The second is for a fault of the first four kinds but FAULT_COMPONENT. */
void explain_classes(Explanation *explanation);
void explain_stray(Explanation *explanation);

/* partial_goal.c */
void explain_partial_goal(Explanation *explanation);

/* order.c and theta0.c: for a class that holds the right pebbles. */
void explain_ring(Explanation *explanation, int class_index);
void explain_parity(Explanation *explanation, int class_index);
void explain_theta0(Explanation *explanation, int class_index);

#endif
