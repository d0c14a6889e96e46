/* The pebble on `from` goes to the hole on `to`, and wears down any gate between them. */
#include "rules/step.h"

static Refusal refuse_slide(Position position, Step step)
{
    const Gate *gate = gates_find(&position.rules->gates, step.from, step.to);
    if (position.rules->has_no_slides) {
        return REFUSAL_NO_SLIDES;
    }
    if (position.instance.start[step.from] == HOLE) {
        return REFUSAL_NO_PEBBLE;
    }
    if (!graph_has_edge(position.instance.graph, step.from, step.to)) {
        return gate ? REFUSAL_CRUMBLED : REFUSAL_NO_EDGE;
    }
    if (position.instance.start[step.to] != HOLE) {
        return REFUSAL_OCCUPIED;
    }
    return gate && gate_crossings(gate, step.from) == 0 ? REFUSAL_WRONG_WAY : REFUSAL_NONE;
}

static void slide(OwnedPosition *owned, Step step, UndoRecord *undo)
{
    const Gate *before = gates_find(&owned->rules.gates, step.from, step.to);
    swap_ints(&owned->board[step.from], &owned->board[step.to]);
    undo->is_reversible = !before;
    if (!before) {
        return;
    }

    Gate gate = undo->gate = *before;
    undo->had_gate = true;
    undo->changed_setting = gate_crossings(&gate, step.from) != UNLIMITED;
    gate_cross(&gate, step.from);
    gates_put(&owned->rules.gates, gate);
    if (gate_is_gone(&gate)) {
        graph_cut(&owned->graph, gate.from, gate.to);
    }
}

static void undo_slide(OwnedPosition *owned, Step step, const UndoRecord *undo)
{
    swap_ints(&owned->board[step.from], &owned->board[step.to]);
    if (undo->had_gate) {
        gates_put(&owned->rules.gates, undo->gate);
        if (!graph_has_edge(&owned->graph, step.from, step.to)) {
            graph_join(&owned->graph, step.from, step.to);
        }
    }
}

static void list_slides(Position position, StepKind kind, StepList *steps)
{
    for (int hole = 0; hole < position.instance.graph->vertex_count; hole++) {
        if (position.instance.start[hole] == HOLE) {
            FOR_EACH_NEIGHBOUR (other, position.instance.graph, hole) {
                steps_add(steps, (Step){kind, other, hole});
            }
        }
    }
}

static bool is_switched_off(const Rules *rules)
{
    return rules->has_no_slides;
}

const StepType slide_type = {.name = "slide",
                             .names_pebble = true,
                             .before = "from",
                             .between = "to",
                             .mark = '>',
                             .cost = 1,
                             .is_unmodelled = is_switched_off,
                             .refusal = refuse_slide,
                             .apply = slide,
                             .undo = undo_slide,
                             .list = list_slides};
