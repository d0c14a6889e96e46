/*
 * All the positions that steps can lead to, each packed into a few words: a state.
 *
 * A tool is *early* if nothing is lost by using it before the first slide. States offer it only
 * then, which loses no win and lengthens no plan. docs/solvers.md gives the argument.
 */
#ifndef PEBBLES_SOLVE_RULED_STATE_SPACE_H
#define PEBBLES_SOLVE_RULED_STATE_SPACE_H

#include "rules/position.h"

#include <stdint.h>

typedef uint64_t StateWord;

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
    int vertex_count;
    int words;
    int spare_bits;   /* in the last word */
    bool is_complete; /* else a tool has so many uses that some were left out */

    IntList labels; /* by code; the hole's code is 0 */
    int *goal;      /* codes */
    VertexPair *pairs;
    int pair_count;
    EdgeList swaps;
    bool is_early[TOOL_COUNT];

    Slot *board;  /* codes */
    Slot *lifted; /* by vertex: whether its label has left the goal */
    Slot tools[TOOL_COUNT];
    Slot has_slid; /* kept only if links are not early */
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
    return slot_get(&space->lifted[vertex], state) ? HOLE : space->goal[vertex];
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

/* Sets `first` to the position's own state, which the caller frees. */
StateSpace state_space_new(Position position, StateWord **first);
void state_space_free(StateSpace *space);

/* The state's graph, boards and gates, with no tools. */
OwnedPosition state_space_position(const StateSpace *space, const StateWord *state);

typedef struct {
    /* `is_final` unless the step can surely be taken back. Returns false to hear no more. */
    bool (*meet)(void *context, Step step, const StateWord *next, bool is_final);
    void *context;
    StateWord *next; /* room for one state */
} Visitor;

/* Each offers the steps of its kind from a state, and returns false if the visitor did. */
bool state_space_use_tools(const StateSpace *space, const StateWord *state, const Visitor *visitor);
bool state_space_slide(const StateSpace *space, const StateWord *state, const Visitor *visitor);

#endif
