#include "solve/ruled/state_space.h"

_Static_assert(STEP_KINDS == 5, "a search that misses a kind of step would rule out real wins");

static bool spend_tool(const StateSpace *space, Step step, const Visitor *visitor)
{
    const Slot *left = &space->tools[step.kind];
    slot_set(left, visitor->next, slot_get(left, visitor->next) - 1);
    state_note_step(space, visitor->next, step);
    return visitor->meet(visitor->context, step, visitor->next, true);
}

static bool offer_swap(const StateSpace *space, const StateWord *state, Edge pair,
                       const Visitor *visitor)
{
    int first = state_pebble(space, state, pair.from);
    int second = state_pebble(space, state, pair.to);
    if (first == HOLE || second == HOLE || first == second) {
        return true;
    }
    state_exchange(space, state_begin(space, state, visitor), pair);
    return spend_tool(space, (Step){STEP_SWAP, pair.from, pair.to}, visitor);
}

static bool offer_swaps(const StateSpace *space, const StateWord *state, const Visitor *visitor)
{
    bool goes_on = true;
    for (int i = 0; goes_on && i < space->swaps.count; i++) {
        goes_on = offer_swap(space, state, space->swaps.items[i], visitor);
    }
    return goes_on;
}

static bool offer_lift(const StateSpace *space, const StateWord *state, Step step,
                       const Visitor *visitor)
{
    StateWord *next = state_begin(space, state, visitor);
    slot_set(&space->board[step.from], next, HOLE);
    slot_set(&space->lifted[step.to], next, true);
    return spend_tool(space, step, visitor);
}

/* Under a partial goal, a lift that frees a place is never worse than one that frees none. */
static bool offer_lifts_from(const StateSpace *space, const StateWord *state, int from,
                             const Visitor *visitor)
{
    int pebble = state_pebble(space, state, from);
    bool is_spare = pebble != HOLE;
    bool goes_on = true;

    for (int to = 0; goes_on && pebble != HOLE && to < space->vertex_count; to++) {
        if (state_space_goal(space, state, to) == pebble) {
            goes_on = offer_lift(space, state, (Step){STEP_LIFT, from, to}, visitor);
            is_spare = false;
        }
    }
    return is_spare ? offer_lift(space, state, (Step){STEP_LIFT, from, space->open_vertex}, visitor)
                    : goes_on;
}

static bool offer_lifts(const StateSpace *space, const StateWord *state, const Visitor *visitor)
{
    const IntList *at = &space->origin.rules->tools[STEP_LIFT].at;
    bool goes_on = true;
    for (int i = 0; goes_on && i < (at->count > 0 ? at->count : space->vertex_count); i++) {
        goes_on = offer_lifts_from(space, state, at->count > 0 ? at->items[i] : i, visitor);
    }
    return goes_on;
}

bool state_space_use_tool(const StateSpace *space, const StateWord *state, Step step,
                          const Visitor *visitor)
{
    return step.kind == STEP_SWAP ? offer_swap(space, state, (Edge){step.from, step.to}, visitor)
                                  : offer_lifts_from(space, state, step.from, visitor);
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
            slot_set(&pair->is_plain, state_begin(space, state, visitor), true);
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

bool state_space_cross(const StateSpace *space, const StateWord *state, const VertexPair *pair,
                       Edge move, const Visitor *visitor)
{
    bool is_plain = slot_get(&pair->is_plain, state);
    Gate gate = pair_gate(pair, state);
    if (!is_plain && (!pair->is_gate || gate_crossings(&gate, move.from) == 0)) {
        return true;
    }

    StateWord *next = state_begin(space, state, visitor);
    state_exchange(space, next, move);
    if (!is_plain) {
        gate_cross(&gate, move.from);
        pair_set_gate(pair, next, &gate);
    }
    Step step = {STEP_SLIDE, move.from, move.to};
    state_note_step(space, next, step);
    bool is_final = give_up_early_tools(space, next) || !(is_plain || pair->is_safe);
    return visitor->meet(visitor->context, step, next, is_final);
}

bool state_space_slide(const StateSpace *space, const StateWord *state, const Visitor *visitor)
{
    bool goes_on = true;
    for (const VertexPair *pair = space->pairs; goes_on && pair < space->pairs + space->pair_count;
         pair++) {
        Edge ends = pair->ends;
        bool is_full = state_pebble(space, state, ends.from) != HOLE;
        if (is_full != (state_pebble(space, state, ends.to) != HOLE)) {
            goes_on = state_space_cross(space, state, pair,
                                        is_full ? ends : (Edge){ends.to, ends.from}, visitor);
        }
    }
    return goes_on;
}

static bool offer_turn(const StateSpace *space, const StateWord *state, Step step,
                       const Visitor *visitor)
{
    const Turn *turn = &space->origin.rules->turns.items[step.from];
    StateWord *next = state_begin(space, state, visitor);

    for (int cycle = 0; cycle < turn->ends.count; cycle++) {
        int end = turn->ends.items[cycle];
        int before = turn->points.items[end - 1];
        for (int i = turn_cycle_start(turn, cycle); i < end; i++) {
            int vertex = turn->points.items[i];
            slot_set(&space->board[step.to ? before : vertex], next,
                     state_pebble(space, state, step.to ? vertex : before));
            before = vertex;
        }
    }
    state_note_step(space, next, step);
    return visitor->meet(visitor->context, step, next, give_up_early_tools(space, next));
}

bool state_space_turn(const StateSpace *space, const StateWord *state, const Visitor *visitor)
{
    const Turns *turns = &space->origin.rules->turns;
    bool goes_on = true;
    for (int i = 0; goes_on && i < 2 * turns->count; i++) {
        int hole = turn_needed_hole(&turns->items[i / 2], i % 2);
        if (hole == NONE || state_pebble(space, state, hole) == HOLE) {
            goes_on = offer_turn(space, state, (Step){STEP_TURN, i / 2, i % 2}, visitor);
        }
    }
    return goes_on;
}
