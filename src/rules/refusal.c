/* Which steps the rules allow. */
#include "rules/rules.h"

static bool works_at(const Tool *tool, int vertex)
{
    return tool->at.count == 0 || list_find(&tool->at, vertex) != NONE;
}

static bool works_between(const Tool *tool, int from, int to)
{
    bool works = tool->between.count == 0;
    for (int i = 0; !works && i < tool->between.count; i++) {
        Edge pair = tool->between.items[i];
        works = (pair.from == from && pair.to == to) || (pair.from == to && pair.to == from);
    }
    return works;
}

bool rules_allow_place(const Rules *rules, Step step)
{
    if (step.kind == STEP_SLIDE) {
        return true;
    }
    const Tool *tool = &rules->tools[step.kind];
    return works_at(tool, step.from) &&
           (step.kind == STEP_LIFT ||
            (works_at(tool, step.to) && works_between(tool, step.from, step.to)));
}

static Refusal slide_refusal(Position position, int from, int to)
{
    const Gate *gate = gates_find(&position.rules->gates, from, to);
    if (!graph_has_edge(position.instance.graph, from, to)) {
        return gate ? REFUSAL_CRUMBLED : REFUSAL_NO_EDGE;
    }
    if (position.instance.start[to] != HOLE) {
        return REFUSAL_OCCUPIED;
    }
    return gate && gate_crossings(gate, from) == 0 ? REFUSAL_WRONG_WAY : REFUSAL_NONE;
}

/* What would stop the tool even if it worked everywhere. */
static Refusal tool_refusal(Instance instance, Step step)
{
    int label = instance.start[step.from];
    if (step.kind == STEP_LIFT) {
        return instance.goal[step.to] == label ? REFUSAL_NONE : REFUSAL_NOT_WANTED;
    }
    if (step.from == step.to) {
        return REFUSAL_SAME_VERTEX;
    }
    if (step.kind == STEP_LINK) {
        return graph_has_edge(instance.graph, step.from, step.to) ? REFUSAL_JOINED : REFUSAL_NONE;
    }
    if (instance.start[step.to] == HOLE) {
        return REFUSAL_NO_PARTNER;
    }
    return instance.start[step.to] == label ? REFUSAL_IDENTICAL : REFUSAL_NONE;
}

Refusal position_refusal(Position position, Step step)
{
    int count = position.instance.graph->vertex_count;
    if (min_int(step.from, step.to) < 0 || max_int(step.from, step.to) >= count) {
        return REFUSAL_NO_VERTEX;
    }
    if (step.kind != STEP_SLIDE && position.rules->tools[step.kind].count == 0) {
        return REFUSAL_NO_TOOL;
    }
    if (step.kind != STEP_LINK && position.instance.start[step.from] == HOLE) {
        return REFUSAL_NO_PEBBLE;
    }
    if (step.kind == STEP_SLIDE) {
        return slide_refusal(position, step.from, step.to);
    }

    Refusal refusal = tool_refusal(position.instance, step);
    if (refusal != REFUSAL_NONE) {
        return refusal;
    }
    return rules_allow_place(position.rules, step) ? REFUSAL_NONE : REFUSAL_WRONG_PLACE;
}
