/* How an operation makes its step. Private to the edit files. */
#ifndef PEBBLES_DESIGN_EDIT_INTERNAL_H
#define PEBBLES_DESIGN_EDIT_INTERNAL_H

#include "design/edit/edit.h"

/* Takes a changed copy of the puzzle as the next state, unless it is the same after all. It drops
 * the par if the graph, the boards or the rules differ. */
bool edit_commit(Edit *edit, Puzzle *next);

/* A copy in which a partial goal has holes on its open vertices, so that its boards can be changed
 * as the designer sees them. edit_settle_goal makes the goal whole again. */
Puzzle *edit_copy_as_shown(const Edit *edit);
void edit_settle_goal(Puzzle *puzzle);

/* Commits such a copy after a change to the graph or its positions: see edit_settle_shape. */
bool edit_commit_graph(Edit *edit, Puzzle *next);

bool edit_has_vertex(const Edit *edit, int vertex);

/* In rules.c. Drops the vertex's gates and places, and moves later vertices down by one. */
void edit_drop_from_rules(Rules *rules, int vertex);

/* In turns.c. The same for turns. */
void edit_drop_from_turns(Turns *turns, int vertex);

/* What the puzzle last was, and becomes again if an edit makes that true once more. */
typedef struct {
    char *family;    /* or NULL */
    ShapeKind cells; /* a tray or a chessboard, or else SHAPE_FREE */
} Origin;

/* In shape.c. Makes the puzzle the origin's family, or else a tray, or else a free graph. */
void edit_settle_shape(Puzzle *puzzle, const Origin *origin);

/* Shortens computed positions to a few digits. */
void edit_round_points(Puzzle *puzzle);

/* Gives the puzzle the positions of a fresh layout, rounded. */
void edit_lay_out_afresh(Puzzle *puzzle);

/* Whether a tray or a chessboard joins cells at these positions. No other shape takes new ones. */
bool edit_cells_are_joined(const Shape *shape, Point a, Point b);

#endif
