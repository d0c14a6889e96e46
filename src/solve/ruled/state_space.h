/*
 * All the positions that steps can lead to, each packed into a few words: a state.
 *
 * A tool is *early* if nothing is lost by using it before the first move. States offer it only
 * then, which loses no win and lengthens no plan. docs/solvers.md gives the argument.
 *
 * The pebbles whose labels a partial goal does not name share one code.
 */
#ifndef PEBBLES_SOLVE_RULED_STATE_SPACE_H
#define PEBBLES_SOLVE_RULED_STATE_SPACE_H

#include "rules/position.h"

#include <stdint.h>

typedef uint64_t StateWord;

enum {
    ANY_CODE = -1 /* what a partial goal wants on an open vertex */
};

/* A number within a state. One that never changes takes no bits, and is its `base`. */
typedef struct {
    int word;
    int shift;
    uint32_t mask;
    int base;
} Slot;

/* Two vertices that an edge joins, or that a link may join. */
typedef struct {
    Edge ends;
    bool is_gate;
    bool is_safe; /* in the safe part of the first position, and so of every later one */
    bool may_link;
    Slot is_plain;
    Slot forth;
    Slot back;
    Slot either;
} VertexPair;

typedef struct {
    Position origin; /* borrowed */
    Graph graph;     /* with every link that may be laid */
    Metric metric;   /* that states keep track of */
    int vertex_count;
    int words;
    int spare_bits;   /* in the last word */
    bool is_complete; /* else a tool has so many uses that some were left out */

    IntList labels;  /* by code; the hole's code is 0 */
    IntList spare;   /* by code: how many pebbles the goal has no place for */
    int *goal;       /* codes */
    int open_vertex; /* one that a partial goal leaves open, or NONE */
    VertexPair *pairs;
    int pair_count;
    EdgeList swaps;
    bool is_early[TOOL_COUNT];

    Slot *board;  /* codes */
    Slot *lifted; /* by vertex: whether its label has left the goal */
    Slot tools[TOOL_COUNT];
    Slot has_slid;  /* kept only if links are not early */
    Slot last_from; /* the ends of the last slide plus one, as far as the metric looks at them */
    Slot last_to;
} StateSpace;

static inline int slot_get(const Slot *slot, const StateWord *state)
{
    return slot->base + (int)((state[slot->word] >> slot->shift) & slot->mask);
}

static inline void slot_set(const Slot *slot, StateWord *state, int value)
{
    StateWord changed = (uint32_t)(slot_get(slot, state) ^ value) & slot->mask;
    state[slot->word] ^= changed << slot->shift;
}

static inline int state_space_goal(const StateSpace *space, const StateWord *state, int vertex)
{
    if (!slot_get(&space->lifted[vertex], state)) {
        return space->goal[vertex];
    }
    return rules_have_partial_goal(space->origin.rules) ? ANY_CODE : HOLE;
}

static inline int state_pebble(const StateSpace *space, const StateWord *state, int vertex)
{
    return slot_get(&space->board[vertex], state);
}

static inline void state_exchange(const StateSpace *space, StateWord *state, Edge ends)
{
    int pebble = state_pebble(space, state, ends.from);
    slot_set(&space->board[ends.from], state, state_pebble(space, state, ends.to));
    slot_set(&space->board[ends.to], state, pebble);
}

/* Keeps what the metric needs to know of the step that led to the state. */
static inline void state_note_step(const StateSpace *space, StateWord *state, Step step)
{
    slot_set(&space->last_from, state, step.kind == STEP_SLIDE ? step.from + 1 : 0);
    slot_set(&space->last_to, state, step.kind == STEP_SLIDE ? step.to + 1 : 0);
}

/* Whether a tool is left that may be needed after a slide. */
static inline bool state_space_has_late_tools(const StateSpace *space, const StateWord *state)
{
    bool any = false;
    for (int kind = 0; kind < TOOL_COUNT; kind++) {
        any |= !space->is_early[kind] && slot_get(&space->tools[kind], state) > 0;
    }
    return any;
}

static inline Gate pair_gate(const VertexPair *pair, const StateWord *state)
{
    return (Gate){pair->ends.from, pair->ends.to, slot_get(&pair->forth, state),
                  slot_get(&pair->back, state), slot_get(&pair->either, state)};
}

static inline void pair_set_gate(const VertexPair *pair, StateWord *state, const Gate *gate)
{
    slot_set(&pair->forth, state, gate->forth);
    slot_set(&pair->back, state, gate->back);
    slot_set(&pair->either, state, gate->either);
}

/* Sets `first` to the position's own state, which the caller frees. The metric is the position's,
 * or METRIC_SLIDES. `previous` is the step that led to the position, or NULL. */
StateSpace state_space_new(Position position, Metric metric, const Step *previous,
                           StateWord **first);
void state_space_free(StateSpace *space);

/* How many boards one state counts as, towards a search's limit. */
int state_space_price(const StateSpace *space);

/* What the step adds to a plan's length, if it is taken from the state. */
int state_space_cost(const StateSpace *space, const StateWord *state, Step step);

/* Under METRIC_LINES: the vertex whose pebble would follow in the same line, or NONE. */
int state_space_behind(const StateSpace *space, Step slide);

/* The state's graph, boards, gates and turns, with no tools. */
OwnedPosition state_space_position(const StateSpace *space, const StateWord *state);

typedef struct {
    /* `is_final` unless the step can surely be taken back. Returns false to hear no more. */
    bool (*meet)(void *context, Step step, const StateWord *next, bool is_final);
    void *context;
    StateWord *next; /* room for one state */
} Visitor;

/* Returns the visitor's room, with a copy of the state in it. */
static inline StateWord *state_begin(const StateSpace *space, const StateWord *state,
                                     const Visitor *visitor)
{
    return memcpy(visitor->next, state, (size_t)space->words * sizeof *state);
}

/* Each offers the steps of its kind from a state, and returns false if the visitor did. */
bool state_space_use_tools(const StateSpace *space, const StateWord *state, const Visitor *visitor);
bool state_space_slide(const StateSpace *space, const StateWord *state, const Visitor *visitor);
bool state_space_turn(const StateSpace *space, const StateWord *state, const Visitor *visitor);

/* Offers one slide between the pair, from a pebble to a hole, if the edge allows it. */
bool state_space_cross(const StateSpace *space, const StateWord *state, const VertexPair *pair,
                       Edge move, const Visitor *visitor);

/* Offers one swap, or the lifts from `step.from`. The tool must be left, and must work there. */
bool state_space_use_tool(const StateSpace *space, const StateWord *state, Step step,
                          const Visitor *visitor);

#endif
