/* The one table that knows what each kind of step is. Everything else asks it. */
#ifndef PEBBLES_RULES_STEP_H
#define PEBBLES_RULES_STEP_H

#include "rules/position.h"

typedef struct {
    /* A plan spells a step as its name, perhaps its pebble, `before`, `from`, `between` and `to`.
     * If it `names_turn`, the name is followed by the turn's, and perhaps by "back".
     * A saved game spells it as `from`, the mark and `to`. */
    const char *name;
    bool names_pebble;
    bool names_turn; /* its ends are no vertices */
    const char *before;
    const char *between;
    char mark;

    int cost; /* in moves, unless the metric joins it to the last step */

    /* Whether these rules give the kind in a way that the engine does not model, so that it must
     * give no answer. May be NULL. */
    bool (*is_unmodelled)(const Rules *rules);

    /* Ends that are vertices are on the board. A tool's count is checked and spent by the caller.
     */
    Refusal (*refusal)(Position position, Step step);
    void (*apply)(OwnedPosition *owned, Step step, UndoRecord *undo);
    void (*undo)(OwnedPosition *owned, Step step, const UndoRecord *undo);

    /* Appends at least every legal step of the kind, and each once. */
    void (*list)(Position position, StepKind kind, StepList *steps);
} StepType;

extern const StepType *const STEP_TYPES[STEP_KINDS];

static inline int step_cost(Step step)
{
    return STEP_TYPES[step.kind]->cost;
}

/* What takes back a slide or a turn. */
static inline Step step_inverse(Step step)
{
    return step.kind == STEP_TURN ? (Step){STEP_TURN, step.from, !step.to}
                                  : (Step){STEP_SLIDE, step.to, step.from};
}

#endif
