#include "design/edit/internal.h"

Passage edit_passage(const Puzzle *puzzle, int from, int to)
{
    const Gate *gate = gates_find(&puzzle->rules.gates, from, to);
    Passage passages[GATE_MOST_PASSAGES] = {{from, to, false, UNLIMITED}};
    if (gate) {
        gate_passages(gate, passages);
    }
    return passages[0];
}

/* The edges between two vertices become one, which has room for the unknown keys of only one. */
static void keep_first_keys(UnknownKeys *kept, Edge edge)
{
    UnknownKeys found = unknown_keys_find(kept, KEY_IN_EDGE, edge);
    if (found.count > 1) {
        char *json = alloc_string(found.items[0].json);
        unknown_keys_drop_edge(kept, edge);
        unknown_keys_add(kept, KEY_IN_EDGE, edge, json);
        unknown_keys_sort(kept);
    }
}

bool edit_set_passage(Edit *edit, Passage passage)
{
    if (!edit_has_vertex(edit, passage.from) || !edit_has_vertex(edit, passage.to) ||
        !graph_has_edge(&edit_puzzle(edit)->graph, passage.from, passage.to) || passage.uses < 1 ||
        (passage.uses > MAX_USES && passage.uses != UNLIMITED)) {
        return false;
    }

    Puzzle *next = puzzle_copy(edit_puzzle(edit));
    Gates *gates = &next->rules.gates;
    gates_remove(gates, passage.from, passage.to);
    gates_add(gates, passage);
    gates_settle(gates, NULL);
    if (!passage_is_plain(passage)) {
        keep_first_keys(&next->unknown_keys, (Edge){passage.from, passage.to});
    }
    return edit_commit(edit, next);
}

bool edit_set_tool(Edit *edit, StepKind tool, int count)
{
    if (tool >= TOOL_COUNT || count < 0 || count > MAX_TOOL_USES) {
        return false;
    }
    Puzzle *next = puzzle_copy(edit_puzzle(edit));
    next->rules.tools[tool].count = count;
    return edit_commit(edit, next);
}

bool edit_toggle_tool_at(Edit *edit, StepKind tool, int vertex)
{
    if (tool >= TOOL_COUNT || !edit_has_vertex(edit, vertex)) {
        return false;
    }

    Puzzle *next = puzzle_copy(edit_puzzle(edit));
    IntList *at = &next->rules.tools[tool].at;
    int index = list_find(at, vertex);
    if (index == NONE) {
        list_add(at, vertex);
    } else {
        at->items[index] = at->items[--at->count];
    }
    tool_settle(&next->rules.tools[tool]);
    return edit_commit(edit, next);
}

bool edit_toggle_tool_between(Edit *edit, StepKind tool, int from, int to)
{
    if ((tool != STEP_SWAP && tool != STEP_LINK) || !edit_has_vertex(edit, from) ||
        !edit_has_vertex(edit, to) || from == to) {
        return false;
    }

    Puzzle *next = puzzle_copy(edit_puzzle(edit));
    EdgeList *pairs = &next->rules.tools[tool].between;
    int index = 0;
    while (index < pairs->count && (pairs->items[index].from != min_int(from, to) ||
                                    pairs->items[index].to != max_int(from, to))) {
        index++;
    }
    if (index == pairs->count) {
        edges_add(pairs, from, to);
    } else {
        pairs->items[index] = pairs->items[--pairs->count];
    }
    tool_settle(&next->rules.tools[tool]);
    return edit_commit(edit, next);
}

bool edit_clear_tool_places(Edit *edit, StepKind tool)
{
    if (tool >= TOOL_COUNT) {
        return false;
    }
    Puzzle *next = puzzle_copy(edit_puzzle(edit));
    list_free(&next->rules.tools[tool].at);
    edges_free(&next->rules.tools[tool].between);
    return edit_commit(edit, next);
}

bool edit_set_hides_verdict(Edit *edit, bool hides)
{
    Puzzle *next = puzzle_copy(edit_puzzle(edit));
    next->hides_verdict = hides;
    return edit_commit(edit, next);
}

bool edit_set_hides_reason(Edit *edit, bool hides)
{
    Puzzle *next = puzzle_copy(edit_puzzle(edit));
    next->guidance.panels = (Panels){.hides[PANEL_REASON] = hides};
    return edit_commit(edit, next);
}

bool edit_set_slides(Edit *edit, bool has_slides)
{
    Puzzle *next = puzzle_copy(edit_puzzle(edit));
    next->rules.has_no_slides = !has_slides;
    return edit_commit(edit, next);
}

bool edit_set_metric(Edit *edit, Metric metric)
{
    Puzzle *next = puzzle_copy(edit_puzzle(edit));
    puzzle_set_metric(next, metric, &(Error){0}); /* a refusal changes nothing */
    return edit_commit(edit, next);
}

/* Renumbers an end for the loss of `vertex`. False if it is that vertex. */
static bool survives(int *end, int vertex)
{
    bool is_other = *end != vertex;
    *end -= *end > vertex;
    return is_other;
}

static void drop_from_tool(Tool *tool, int vertex)
{
    Tool left = {.count = tool->count};
    for (int i = 0; i < tool->at.count; i++) {
        if (survives(&tool->at.items[i], vertex)) {
            list_add(&left.at, tool->at.items[i]);
        }
    }
    for (int i = 0; i < tool->between.count; i++) {
        Edge pair = tool->between.items[i];
        if (survives(&pair.from, vertex) && survives(&pair.to, vertex)) {
            edges_add(&left.between, pair.from, pair.to);
        }
    }

    if ((tool->at.count > 0 && left.at.count == 0) ||
        (tool->between.count > 0 && left.between.count == 0)) {
        left.count = left.at.count = left.between.count = 0;
    }
    list_free(&tool->at);
    edges_free(&tool->between);
    *tool = left;
}

void edit_drop_from_rules(Rules *rules, int vertex)
{
    int kept = 0;
    for (int i = 0; i < rules->gates.count; i++) {
        Gate gate = rules->gates.items[i];
        if (survives(&gate.from, vertex) && survives(&gate.to, vertex)) {
            rules->gates.items[kept++] = gate;
        }
    }
    rules->gates.count = kept;

    for (int kind = 0; kind < TOOL_COUNT; kind++) {
        drop_from_tool(&rules->tools[kind], vertex);
    }
    edit_drop_from_turns(&rules->turns, vertex);
}
