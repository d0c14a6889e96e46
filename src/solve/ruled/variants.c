#include "solve/ruled/variants.h"

OwnedPosition position_blur(Position position, int sharp)
{
    OwnedPosition blurred = position_copy(position);
    for (int vertex = 0; vertex < blurred.graph.vertex_count; vertex++) {
        int *labels[] = {&blurred.board[vertex], &blurred.goal[vertex]};
        for (int i = 0; i < COUNT_OF(labels); i++) {
            *labels[i] = *labels[i] == HOLE ? HOLE : 1 + (*labels[i] == sharp);
        }
    }
    return blurred;
}

/* A lift has no reverse, and nor has a link that waits for an edge to crumble. */
bool position_is_reversible(Position position)
{
    const Rules *rules = position.rules;
    bool may_mend = false;
    for (int i = 0; rules->tools[STEP_LINK].count > 0 && i < rules->gates.count; i++) {
        const Gate *gate = &rules->gates.items[i];
        may_mend |= gate_crumbles(gate) && !gate_is_gone(gate) &&
                    rules_allow_place(rules, (Step){STEP_LINK, gate->from, gate->to});
    }
    return !may_mend && rules->tools[STEP_LIFT].count == 0;
}

OwnedPosition position_reverse(Position position)
{
    Instance instance = position.instance;
    OwnedPosition reverse =
        position_copy((Position){{instance.graph, instance.goal, instance.start}, position.rules});
    for (int i = 0; i < reverse.rules.gates.count; i++) {
        swap_ints(&reverse.rules.gates.items[i].forth, &reverse.rules.gates.items[i].back);
    }
    return reverse;
}
