#include "solve/ruled/state_space.h"

static Word *begin(const Maze *maze, const Word *state, const Visitor *visitor)
{
    return memcpy(visitor->next, state, (size_t)maze->words * sizeof *state);
}

static int pebble_on(const Maze *maze, const Word *state, int vertex)
{
    return slot_get(&maze->board[vertex], state);
}

static void exchange(const Maze *maze, Word *state, Edge ends)
{
    int pebble = pebble_on(maze, state, ends.from);
    slot_set(&maze->board[ends.from], state, pebble_on(maze, state, ends.to));
    slot_set(&maze->board[ends.to], state, pebble);
}

static bool spend_tool(const Maze *maze, Step step, const Visitor *visitor)
{
    const Slot *left = &maze->tools[step.kind];
    slot_set(left, visitor->next, slot_get(left, visitor->next) - 1);
    return visitor->meet(visitor->context, step, visitor->next, true);
}

static bool offer_swaps(const Maze *maze, const Word *state, const Visitor *visitor)
{
    bool goes_on = true;
    for (int i = 0; goes_on && i < maze->swaps.count; i++) {
        Edge pair = maze->swaps.items[i];
        int first = pebble_on(maze, state, pair.from);
        int second = pebble_on(maze, state, pair.to);
        if (first != HOLE && second != HOLE && first != second) {
            exchange(maze, begin(maze, state, visitor), pair);
            goes_on = spend_tool(maze, (Step){STEP_SWAP, pair.from, pair.to}, visitor);
        }
    }
    return goes_on;
}

static bool offer_lifts(const Maze *maze, const Word *state, const Visitor *visitor)
{
    const IntList *at = &maze->origin.rules->tools[STEP_LIFT].at;
    bool goes_on = true;

    for (int i = 0; goes_on && i < (at->count > 0 ? at->count : maze->vertex_count); i++) {
        int from = at->count > 0 ? at->items[i] : i;
        int pebble = pebble_on(maze, state, from);
        for (int to = 0; goes_on && pebble != HOLE && to < maze->vertex_count; to++) {
            if (maze_goal(maze, state, to) == pebble) {
                Word *next = begin(maze, state, visitor);
                slot_set(&maze->board[from], next, HOLE);
                slot_set(&maze->lifted[to], next, true);
                goes_on = spend_tool(maze, (Step){STEP_LIFT, from, to}, visitor);
            }
        }
    }
    return goes_on;
}

/* After the first slide, links only mend what has crumbled. */
static bool offer_links(const Maze *maze, const Word *state, const Visitor *visitor)
{
    bool has_slid = slot_get(&maze->has_slid, state);
    bool goes_on = true;

    for (const Lane *lane = maze->lanes; goes_on && lane < maze->lanes + maze->lane_count; lane++) {
        if (!lane->may_link || slot_get(&lane->is_plain, state)) {
            continue;
        }
        Gate gate = lane_gate(lane, state);
        if (lane->is_gate ? gate_is_gone(&gate) : !has_slid) {
            slot_set(&lane->is_plain, begin(maze, state, visitor), true);
            goes_on = spend_tool(maze, (Step){STEP_LINK, lane->ends.from, lane->ends.to}, visitor);
        }
    }
    return goes_on;
}

bool maze_use_tools(const Maze *maze, const Word *state, const Visitor *visitor)
{
    return (slot_get(&maze->tools[STEP_SWAP], state) == 0 || offer_swaps(maze, state, visitor)) &&
           (slot_get(&maze->tools[STEP_LIFT], state) == 0 || offer_lifts(maze, state, visitor)) &&
           (slot_get(&maze->tools[STEP_LINK], state) == 0 || offer_links(maze, state, visitor));
}

/* Returns whether any tool was given up. */
static bool give_up_early_tools(const Maze *maze, Word *state)
{
    bool any = false;
    for (int kind = 0; kind < TOOL_COUNT; kind++) {
        if (maze->is_early[kind] && slot_get(&maze->tools[kind], state) > 0) {
            slot_set(&maze->tools[kind], state, 0);
            any = true;
        }
    }
    slot_set(&maze->has_slid, state, true);
    return any;
}

static bool offer_slide(const Maze *maze, const Word *state, const Lane *lane, Edge move,
                        const Visitor *visitor)
{
    bool is_plain = slot_get(&lane->is_plain, state);
    Gate gate = lane_gate(lane, state);
    if (!is_plain && (!lane->is_gate || gate_crossings(&gate, move.from) == 0)) {
        return true;
    }

    Word *next = begin(maze, state, visitor);
    exchange(maze, next, move);
    if (!is_plain) {
        gate_cross(&gate, move.from);
        lane_set_gate(lane, next, &gate);
    }
    bool is_final = give_up_early_tools(maze, next) || !(is_plain || lane->is_safe);
    return visitor->meet(visitor->context, (Step){STEP_SLIDE, move.from, move.to}, next, is_final);
}

bool maze_slide(const Maze *maze, const Word *state, const Visitor *visitor)
{
    bool goes_on = true;
    for (const Lane *lane = maze->lanes; goes_on && lane < maze->lanes + maze->lane_count; lane++) {
        Edge ends = lane->ends;
        bool is_full = pebble_on(maze, state, ends.from) != HOLE;
        if (is_full != (pebble_on(maze, state, ends.to) != HOLE)) {
            goes_on = offer_slide(maze, state, lane, is_full ? ends : (Edge){ends.to, ends.from},
                                  visitor);
        }
    }
    return goes_on;
}
