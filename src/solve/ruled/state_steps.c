#include "solve/ruled/state_space.h"

static StateWord *begin(const StateSpace *space, const StateWord *state, const Visitor *visitor)
{
    return memcpy(visitor->next, state, (size_t)space->words * sizeof *state);
}

static int pebble_on(const StateSpace *space, const StateWord *state, int vertex)
{
    return slot_get(&space->board[vertex], state);
}

static void exchange(const StateSpace *space, StateWord *state, Edge ends)
{
    int pebble = pebble_on(space, state, ends.from);
    slot_set(&space->board[ends.from], state, pebble_on(space, state, ends.to));
    slot_set(&space->board[ends.to], state, pebble);
}

static bool spend_tool(const StateSpace *space, Step step, const Visitor *visitor)
{
    const Slot *left = &space->tools[step.kind];
    slot_set(left, visitor->next, slot_get(left, visitor->next) - 1);
    return visitor->meet(visitor->context, step, visitor->next, true);
}

static bool offer_swaps(const StateSpace *space, const StateWord *state, const Visitor *visitor)
{
    bool goes_on = true;
    for (int i = 0; goes_on && i < space->swaps.count; i++) {
        Edge pair = space->swaps.items[i];
        int first = pebble_on(space, state, pair.from);
        int second = pebble_on(space, state, pair.to);
        if (first != HOLE && second != HOLE && first != second) {
            exchange(space, begin(space, state, visitor), pair);
            goes_on = spend_tool(space, (Step){STEP_SWAP, pair.from, pair.to}, visitor);
        }
    }
    return goes_on;
}

static bool offer_lifts(const StateSpace *space, const StateWord *state, const Visitor *visitor)
{
    const IntList *at = &space->origin.rules->tools[STEP_LIFT].at;
    bool goes_on = true;

    for (int i = 0; goes_on && i < (at->count > 0 ? at->count : space->vertex_count); i++) {
        int from = at->count > 0 ? at->items[i] : i;
        int pebble = pebble_on(space, state, from);
        for (int to = 0; goes_on && pebble != HOLE && to < space->vertex_count; to++) {
            if (state_space_goal(space, state, to) == pebble) {
                StateWord *next = begin(space, state, visitor);
                slot_set(&space->board[from], next, HOLE);
                slot_set(&space->lifted[to], next, true);
                goes_on = spend_tool(space, (Step){STEP_LIFT, from, to}, visitor);
            }
        }
    }
    return goes_on;
}

/* After the first slide, links only mend what has crumbled. */
static bool offer_links(const StateSpace *space, const StateWord *state, const Visitor *visitor)
{
    bool has_slid = slot_get(&space->has_slid, state);
    bool goes_on = true;

    for (const VertexPair *pair = space->pairs; goes_on && pair < space->pairs + space->pair_count;
         pair++) {
        if (!pair->may_link || slot_get(&pair->is_plain, state)) {
            continue;
        }
        Gate gate = pair_gate(pair, state);
        if (pair->is_gate ? gate_is_gone(&gate) : !has_slid) {
            slot_set(&pair->is_plain, begin(space, state, visitor), true);
            goes_on = spend_tool(space, (Step){STEP_LINK, pair->ends.from, pair->ends.to}, visitor);
        }
    }
    return goes_on;
}

bool state_space_use_tools(const StateSpace *space, const StateWord *state, const Visitor *visitor)
{
    return (slot_get(&space->tools[STEP_SWAP], state) == 0 || offer_swaps(space, state, visitor)) &&
           (slot_get(&space->tools[STEP_LIFT], state) == 0 || offer_lifts(space, state, visitor)) &&
           (slot_get(&space->tools[STEP_LINK], state) == 0 || offer_links(space, state, visitor));
}

/* Returns whether any tool was given up. */
static bool give_up_early_tools(const StateSpace *space, StateWord *state)
{
    bool any = false;
    for (int kind = 0; kind < TOOL_COUNT; kind++) {
        if (space->is_early[kind] && slot_get(&space->tools[kind], state) > 0) {
            slot_set(&space->tools[kind], state, 0);
            any = true;
        }
    }
    slot_set(&space->has_slid, state, true);
    return any;
}

static bool offer_slide(const StateSpace *space, const StateWord *state, const VertexPair *pair,
                        Edge move, const Visitor *visitor)
{
    bool is_plain = slot_get(&pair->is_plain, state);
    Gate gate = pair_gate(pair, state);
    if (!is_plain && (!pair->is_gate || gate_crossings(&gate, move.from) == 0)) {
        return true;
    }

    StateWord *next = begin(space, state, visitor);
    exchange(space, next, move);
    if (!is_plain) {
        gate_cross(&gate, move.from);
        pair_set_gate(pair, next, &gate);
    }
    bool is_final = give_up_early_tools(space, next) || !(is_plain || pair->is_safe);
    return visitor->meet(visitor->context, (Step){STEP_SLIDE, move.from, move.to}, next, is_final);
}

bool state_space_slide(const StateSpace *space, const StateWord *state, const Visitor *visitor)
{
    bool goes_on = true;
    for (const VertexPair *pair = space->pairs; goes_on && pair < space->pairs + space->pair_count;
         pair++) {
        Edge ends = pair->ends;
        bool is_full = pebble_on(space, state, ends.from) != HOLE;
        if (is_full != (pebble_on(space, state, ends.to) != HOLE)) {
            goes_on = offer_slide(space, state, pair, is_full ? ends : (Edge){ends.to, ends.from},
                                  visitor);
        }
    }
    return goes_on;
}
