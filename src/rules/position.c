#include "rules/position.h"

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

/* Returns whether that wore the gate down. */
static bool cross(OwnedPosition *owned, const Gate *before, int from)
{
    Gate gate = *before;
    gate_cross(&gate, from);
    gates_put(&owned->rules.gates, gate);
    if (gate_is_gone(&gate)) {
        graph_cut(&owned->graph, gate.from, gate.to);
    }
    return gate_crossings(before, from) != UNLIMITED;
}

UndoRecord position_apply(OwnedPosition *owned, Step step)
{
    bool uses_edge = step.kind == STEP_SLIDE || step.kind == STEP_LINK;
    const Gate *gate = uses_edge ? gates_find(&owned->rules.gates, step.from, step.to) : NULL;
    UndoRecord undo = {.gate = gate ? *gate : (Gate){0},
                       .label = owned->board[step.from],
                       .had_gate = gate != NULL};

    if (step.kind != STEP_SLIDE && owned->rules.tools[step.kind].count > 0) {
        owned->rules.tools[step.kind].count--;
        undo.spent_tool = true;
    }

    if (step.kind == STEP_LIFT) {
        owned->board[step.from] = HOLE;
        owned->goal[step.to] = HOLE;
        undo.changed_setting = true;
    } else if (step.kind == STEP_LINK) {
        gates_remove(&owned->rules.gates, step.from, step.to);
        graph_join(&owned->graph, step.from, step.to);
        undo.changed_setting = true;
    } else {
        swap_ints(&owned->board[step.from], &owned->board[step.to]);
        undo.changed_setting = undo.had_gate && cross(owned, &undo.gate, step.from);
    }
    return undo;
}

void position_undo(OwnedPosition *owned, Step step, const UndoRecord *undo)
{
    if (step.kind == STEP_LIFT) {
        owned->board[step.from] = undo->label;
        owned->goal[step.to] = undo->label;
    } else if (step.kind == STEP_LINK) {
        graph_cut(&owned->graph, step.from, step.to);
    } else {
        swap_ints(&owned->board[step.from], &owned->board[step.to]);
    }

    if (undo->had_gate) {
        gates_put(&owned->rules.gates, undo->gate);
        if (step.kind == STEP_SLIDE && !graph_has_edge(&owned->graph, step.from, step.to)) {
            graph_join(&owned->graph, step.from, step.to);
        }
    }
    if (undo->spent_tool && step.kind != STEP_SLIDE) {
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
    Instance instance = position_view(&owned).instance;
    bool wins = position_follow(&owned, steps) == steps->count && instance_is_solved(&instance);
    position_free(&owned);
    return wins;
}
