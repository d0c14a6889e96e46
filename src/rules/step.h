/* The one table that knows what each kind of step is. Everything else asks it. */
#ifndef PEBBLES_RULES_STEP_H
#define PEBBLES_RULES_STEP_H

#include "rules/position.h"

typedef struct {
    /* A plan spells a step as its name, perhaps its pebble, `before`, `from`, `between` and `to`.
     * A saved game spells it as `from`, the mark and `to`. */
    const char *name;
    bool names_pebble;
    const char *before;
    const char *between;
    char mark;

    int cost; /* in moves */

    /* For a kind that the engine and the searches do not model: whether these rules have it. They
     * then give no answer. */
    bool (*is_in_force)(const Rules *rules);

    /* Both ends are vertices. A tool's count is checked and spent by the caller. */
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

#endif
