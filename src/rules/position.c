#include "rules/step.h"

OwnedPosition position_copy(Position position)
{
    Instance instance = position.instance;
    int count = instance.graph->vertex_count;
    return (OwnedPosition){graph_copy(instance.graph), COPY_ARRAY(int, instance.start, count),
                           COPY_ARRAY(int, instance.goal, count), rules_copy(position.rules)};
}

void position_free(OwnedPosition *owned)
{
    graph_free(&owned->graph);
    free(owned->board);
    free(owned->goal);
    rules_free(&owned->rules);
    *owned = (OwnedPosition){0};
}

Refusal position_refusal(Position position, Step step)
{
    int count = position.instance.graph->vertex_count;
    if (!STEP_TYPES[step.kind]->names_turn &&
        (min_int(step.from, step.to) < 0 || max_int(step.from, step.to) >= count)) {
        return REFUSAL_NO_VERTEX;
    }
    if (step.kind < TOOL_COUNT && position.rules->tools[step.kind].count == 0) {
        return REFUSAL_NO_TOOL;
    }
    return STEP_TYPES[step.kind]->refusal(position, step);
}

StepList position_legal_steps(Position position, StepKind kind)
{
    StepList steps = {0};
    STEP_TYPES[kind]->list(position, kind, &steps);

    int kept = 0;
    for (int i = 0; i < steps.count; i++) {
        steps.items[kept] = steps.items[i];
        kept += position_refusal(position, steps.items[i]) == REFUSAL_NONE;
    }
    steps.count = kept;
    return steps;
}

bool position_is_solved(Position position)
{
    const Instance *instance = &position.instance;
    if (!rules_have_partial_goal(position.rules)) {
        return instance_is_solved(instance);
    }

    bool is_solved = true;
    for (int vertex = 0; is_solved && vertex < instance->graph->vertex_count; vertex++) {
        is_solved = rules_leave_open(position.rules, vertex) ||
                    instance->start[vertex] == instance->goal[vertex];
    }
    return is_solved;
}

UndoRecord position_apply(OwnedPosition *owned, Step step)
{
    UndoRecord undo = {.label = STEP_TYPES[step.kind]->names_turn ? HOLE : owned->board[step.from],
                       .spent_tool =
                           step.kind < TOOL_COUNT && owned->rules.tools[step.kind].count > 0};
    if (undo.spent_tool) {
        owned->rules.tools[step.kind].count--;
    }
    STEP_TYPES[step.kind]->apply(owned, step, &undo);
    return undo;
}

void position_undo(OwnedPosition *owned, Step step, const UndoRecord *undo)
{
    STEP_TYPES[step.kind]->undo(owned, step, undo);
    if (undo->spent_tool) {
        owned->rules.tools[step.kind].count++;
    }
}

int position_follow(OwnedPosition *owned, const StepList *steps)
{
    int taken = 0;
    while (taken < steps->count &&
           position_refusal(position_view(owned), steps->items[taken]) == REFUSAL_NONE) {
        position_apply(owned, steps->items[taken++]);
    }
    return taken;
}

bool steps_win(Position position, const StepList *steps)
{
    OwnedPosition owned = position_copy(position);
    bool wins =
        position_follow(&owned, steps) == steps->count && position_is_solved(position_view(&owned));
    position_free(&owned);
    return wins;
}
