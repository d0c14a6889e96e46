/* The turn numbered `from`, or its inverse if `to` is 1. */
#include "rules/step.h"

static bool has_turns(const Rules *rules)
{
    return rules->turns.count > 0;
}

static Refusal refuse_turn(Position position, Step step)
{
    const Turns *turns = &position.rules->turns;
    if (step.from < 0 || step.from >= turns->count || step.to < 0 || step.to > 1) {
        return REFUSAL_NO_TURN;
    }
    int hole = turn_needed_hole(&turns->items[step.from], step.to);
    return hole == NONE || position.instance.start[hole] == HOLE ? REFUSAL_NONE : REFUSAL_OCCUPIED;
}

static void turn(OwnedPosition *owned, Step step, UndoRecord *undo)
{
    turn_apply(&owned->rules.turns.items[step.from], step.to, owned->board);
    undo->is_reversible = true;
}

static void undo_turn(OwnedPosition *owned, Step step, const UndoRecord *undo)
{
    (void)undo;
    turn_apply(&owned->rules.turns.items[step.from], !step.to, owned->board);
}

static void list_turns(Position position, StepKind kind, StepList *steps)
{
    for (int i = 0; i < 2 * position.rules->turns.count; i++) {
        steps_add(steps, (Step){kind, i / 2, i % 2});
    }
}

const StepType turn_type = {.name = "turn",
                            .names_turn = true,
                            .mark = 't',
                            .cost = 1,
                            .is_unmodelled = has_turns,
                            .refusal = refuse_turn,
                            .apply = turn,
                            .undo = undo_turn,
                            .list = list_turns};
