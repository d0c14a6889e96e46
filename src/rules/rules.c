#include "rules/step.h"

const char *const METRIC_NAMES[] = {"slides", "runs", "lines", NULL};

const char *step_name(StepKind kind)
{
    return STEP_TYPES[kind]->name;
}

int step_cost_after(const Rules *rules, const Step *previous, Step step)
{
    if (rules->metric == METRIC_SLIDES || !previous || previous->kind != STEP_SLIDE ||
        step.kind != STEP_SLIDE) {
        return step_cost(step);
    }
    if (rules->metric == METRIC_RUNS) {
        return step.from != previous->to;
    }

    const int *cells = rules->cells.items;
    return step.to != previous->from ||
           cells[step.to] - cells[step.from] != cells[previous->to] - cells[previous->from];
}

int steps_cost(const Rules *rules, const StepList *steps)
{
    int cost = 0;
    for (int i = 0; i < steps->count; i++) {
        cost += step_cost_after(rules, i > 0 ? &steps->items[i - 1] : NULL, steps->items[i]);
    }
    return cost;
}

void steps_free(StepList *steps)
{
    free(steps->items);
    *steps = (StepList){0};
}

bool rules_have_tools(const Rules *rules)
{
    bool any = false;
    for (int kind = 0; kind < TOOL_COUNT; kind++) {
        any |= rules->tools[kind].count > 0;
    }
    return any;
}

bool rules_are_modelled(const Rules *rules)
{
    bool are_modelled = !rules_have_partial_goal(rules);
    for (int kind = 0; kind < STEP_KINDS; kind++) {
        are_modelled &= !STEP_TYPES[kind]->is_unmodelled || !STEP_TYPES[kind]->is_unmodelled(rules);
    }
    return are_modelled;
}

/* A gate that has crumbled is gone from the graph too. */
bool rules_engine_is_exact(const Rules *rules)
{
    bool is_exact = rules_are_modelled(rules);
    for (int i = 0; is_exact && i < rules->gates.count; i++) {
        is_exact = gate_is_gone(&rules->gates.items[i]);
    }
    return is_exact;
}

bool rules_are_plain(const Rules *rules)
{
    return rules->metric == METRIC_SLIDES && !rules_have_tools(rules) &&
           rules_engine_is_exact(rules);
}

Rules rules_without_tools(const Rules *rules)
{
    Rules view = *rules;
    memset(view.tools, 0, sizeof view.tools);
    return view;
}

static int compare_pairs(const void *first, const void *second)
{
    const Edge *a = first;
    const Edge *b = second;
    return a->from != b->from ? a->from - b->from : a->to - b->to;
}

static void settle_pairs(EdgeList *pairs)
{
    for (int i = 0; i < pairs->count; i++) {
        Edge pair = pairs->items[i];
        pairs->items[i] = (Edge){min_int(pair.from, pair.to), max_int(pair.from, pair.to)};
    }
    if (pairs->count > 1) {
        qsort(pairs->items, (size_t)pairs->count, sizeof(Edge), compare_pairs);
    }

    int kept = 0;
    for (int i = 0; i < pairs->count; i++) {
        if (kept == 0 || compare_pairs(&pairs->items[kept - 1], &pairs->items[i]) != 0) {
            pairs->items[kept++] = pairs->items[i];
        }
    }
    pairs->count = kept;
}

void tool_settle(Tool *tool)
{
    IntList *at = &tool->at;
    int kept = 0;

    list_sort(at);
    for (int i = 0; i < at->count; i++) {
        if (kept == 0 || at->items[kept - 1] != at->items[i]) {
            at->items[kept++] = at->items[i];
        }
    }
    at->count = kept;
    settle_pairs(&tool->between);
}

Rules rules_copy(const Rules *rules)
{
    Rules copy = {.gates = gates_copy(&rules->gates),
                  .turns = turns_copy(&rules->turns),
                  .has_no_slides = rules->has_no_slides,
                  .is_open = list_copy(&rules->is_open),
                  .metric = rules->metric,
                  .cells = list_copy(&rules->cells)};
    for (int kind = 0; kind < TOOL_COUNT; kind++) {
        const Tool *tool = &rules->tools[kind];
        copy.tools[kind].count = tool->count;
        copy.tools[kind].at = list_copy(&tool->at);
        for (int i = 0; i < tool->between.count; i++) {
            Edge pair = tool->between.items[i];
            edges_add(&copy.tools[kind].between, pair.from, pair.to);
        }
    }
    return copy;
}

void rules_free(Rules *rules)
{
    gates_free(&rules->gates);
    turns_free(&rules->turns);
    list_free(&rules->is_open);
    list_free(&rules->cells);
    for (int kind = 0; kind < TOOL_COUNT; kind++) {
        list_free(&rules->tools[kind].at);
        edges_free(&rules->tools[kind].between);
    }
    *rules = (Rules){0};
}

static bool same_tool(const Tool *a, const Tool *b)
{
    bool same =
        a->count == b->count && a->at.count == b->at.count && a->between.count == b->between.count;
    for (int i = 0; same && i < a->at.count; i++) {
        same = a->at.items[i] == b->at.items[i];
    }
    for (int i = 0; same && i < a->between.count; i++) {
        same = compare_pairs(&a->between.items[i], &b->between.items[i]) == 0;
    }
    return same;
}

bool rules_equal(const Rules *a, const Rules *b)
{
    bool same = gates_equal(&a->gates, &b->gates) && turns_equal(&a->turns, &b->turns) &&
                a->has_no_slides == b->has_no_slides && list_equals(&a->is_open, &b->is_open) &&
                a->metric == b->metric && list_equals(&a->cells, &b->cells);
    for (int kind = 0; same && kind < TOOL_COUNT; kind++) {
        same = same_tool(&a->tools[kind], &b->tools[kind]);
    }
    return same;
}
