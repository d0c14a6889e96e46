/* A position that owns what it holds, and changes as steps are taken. */
#ifndef PEBBLES_RULES_POSITION_H
#define PEBBLES_RULES_POSITION_H

#include "rules/rules.h"

typedef struct {
    Graph graph; /* with links, and without what has crumbled */
    int *board;
    int *goal;
    Rules rules;
} OwnedPosition;

/* What it takes to undo a step. */
typedef struct {
    Gate gate;         /* as it was, if `had_gate` */
    int label;         /* that stood on `from` */
    int goal_place;    /* that a lift emptied */
    bool opened_place; /* of a partial goal, by a lift */
    bool had_gate;
    bool spent_tool;
    bool is_reversible;   /* another legal step surely takes it back */
    bool changed_setting; /* the graph, a gate or the goal */
} UndoRecord;

OwnedPosition position_copy(Position position);
void position_free(OwnedPosition *owned);

static inline Position position_view(const OwnedPosition *owned)
{
    return (Position){{&owned->graph, owned->board, owned->goal}, &owned->rules};
}

/* Checks nothing: ask position_refusal first. It spends the tool if one is left. O(log gates), or
 * O(V + E) if an edge comes or goes. */
UndoRecord position_apply(OwnedPosition *owned, Step step);

/* Undoes the step that was taken last. */
void position_undo(OwnedPosition *owned, Step step, const UndoRecord *undo);

/* Takes steps until one is refused, and returns how many it took. */
int position_follow(OwnedPosition *owned, const StepList *steps);

/* Whether every step is allowed, and they end on the goal. */
bool steps_win(Position position, const StepList *steps);

#endif
