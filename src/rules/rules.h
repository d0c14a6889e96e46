/* What a puzzle adds to plain sliding, and the steps that a player can take. */
#ifndef PEBBLES_RULES_RULES_H
#define PEBBLES_RULES_RULES_H

#include "base/alloc.h"
#include "base/list.h"
#include "engine/board.h"
#include "graph/gates.h"

/* Each has a row in the table of step.h. The tools come first. */
typedef enum {
    STEP_SWAP,
    STEP_LIFT,
    STEP_LINK,
    STEP_SLIDE,
    STEP_KINDS,
    TOOL_COUNT = STEP_SLIDE
} StepKind;

enum {
    MAX_TOOL_USES = 1000000
};

typedef struct {
    StepKind kind;
    int from;
    int to;
} Step;

/* `StepList steps = {0}` is empty. */
typedef struct {
    Step *items;
    int count;
    int capacity;
} StepList;

typedef struct {
    int count; /* uses left */

    /* Unless empty: the only vertices where it works. A swap or a link needs both ends there. */
    IntList at;
    /* Unless empty: the only pairs that it swaps or links. */
    EdgeList between;
} Tool;

/* `Rules rules = {0}` is plain sliding. */
typedef struct {
    Gates gates;
    Tool tools[TOOL_COUNT];
} Rules;

/* Borrows all that it points to. */
typedef struct {
    Instance instance;
    const Rules *rules;
} Position;

/* Why a step cannot be taken. */
typedef enum {
    REFUSAL_NONE,
    REFUSAL_NO_VERTEX,   /* an end is not on the board */
    REFUSAL_NO_TOOL,     /* none is left, or none was granted */
    REFUSAL_NO_PEBBLE,   /* on `from` */
    REFUSAL_OCCUPIED,    /* a slide: `to` is no hole */
    REFUSAL_NO_EDGE,     /* a slide */
    REFUSAL_CRUMBLED,    /* a slide: the edge is gone */
    REFUSAL_WRONG_WAY,   /* a slide: the edge leads only the other way */
    REFUSAL_SAME_VERTEX, /* a swap or a link */
    REFUSAL_NO_PARTNER,  /* a swap: `to` is a hole */
    REFUSAL_IDENTICAL,   /* a swap: the two pebbles have the same label */
    REFUSAL_NOT_WANTED,  /* a lift: the goal does not have that label on `to` */
    REFUSAL_JOINED,      /* a link: an edge is there already */
    REFUSAL_WRONG_PLACE  /* the tool does not work there */
} Refusal;

Refusal position_refusal(Position position, Step step);

/* A tool's take O(V²). The caller frees them. */
StepList position_legal_steps(Position position, StepKind kind);

/* Whether the board meets the goal. */
bool position_is_solved(Position position);

/* Whether the places of the step's tool allow it, whatever its count. A lift looks at `from`. */
bool rules_allow_place(const Rules *rules, Step step);

/* "swap", "lift", "link" or "slide", as files spell them. */
const char *step_name(StepKind kind);

static inline void steps_add(StepList *steps, Step step)
{
    RESERVE(steps->items, steps->count, steps->capacity);
    steps->items[steps->count++] = step;
}

/* In moves, as a plan's length and a level's par count them. */
int steps_cost(const StepList *steps);
void steps_free(StepList *steps);

/* Whether any tool has a use left. */
bool rules_have_tools(const Rules *rules);

/* Whether the engine and the searches model every kind of step that the rules have. */
bool rules_are_modelled(const Rules *rules);

/* Whether the engine's analysis is the truth about the game without its tools. Nothing but this
 * may decide so. */
bool rules_engine_is_exact(const Rules *rules);

/* That, and no tool has a use left. */
bool rules_are_plain(const Rules *rules);

/* A view that owns nothing. */
Rules rules_without_tools(const Rules *rules);

/* Sorts the places, each pair with from < to, and drops repeats. Readers and editors call it. */
void tool_settle(Tool *tool);

Rules rules_copy(const Rules *rules);
void rules_free(Rules *rules);
bool rules_equal(const Rules *a, const Rules *b);

#endif
