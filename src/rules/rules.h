/* What a puzzle adds to plain sliding, and the steps that a player can take. */
#ifndef PEBBLES_RULES_RULES_H
#define PEBBLES_RULES_RULES_H

#include "base/alloc.h"
#include "base/list.h"
#include "engine/board.h"
#include "graph/gates.h"
#include "graph/turns.h"

/* Each has a row in the table of step.h. The tools come first. */
typedef enum {
    STEP_SWAP,
    STEP_LIFT,
    STEP_LINK,
    STEP_SLIDE,
    STEP_TURN,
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

/* What counts as one move. A turn always does, and a tool never. */
typedef enum {
    METRIC_SLIDES,
    METRIC_RUNS,  /* consecutive slides of one pebble */
    METRIC_LINES, /* consecutive slides that shift a row or column of a tray by one cell */
    METRIC_COUNT
} Metric;

/* As files spell them. Ends with NULL. */
extern const char *const METRIC_NAMES[METRIC_COUNT + 1];

/* `Rules rules = {0}` is plain sliding. */
typedef struct {
    Gates gates;
    Tool tools[TOOL_COUNT];
    Turns turns;
    bool has_no_slides; /* the edges are only drawn */

    /* Empty unless the goal is partial. Then it says of each vertex whether anything may end up
     * there. The goal board is still whole: what it has on an open vertex is only one way to fill
     * it, and is never to be shown, stored or required. */
    IntList is_open;

    Metric metric;
    IntList cells; /* for METRIC_LINES: numbers for the vertices, evenly spaced along each line */
} Rules;

static inline bool rules_have_partial_goal(const Rules *rules)
{
    return rules->is_open.count > 0;
}

static inline bool rules_leave_open(const Rules *rules, int vertex)
{
    return rules_have_partial_goal(rules) && rules->is_open.items[vertex];
}

/* Borrows all that it points to. */
typedef struct {
    Instance instance;
    const Rules *rules;
} Position;

/* Why a step cannot be taken. */
typedef enum {
    REFUSAL_NONE,
    REFUSAL_NO_VERTEX,   /* an end is not on the board */
    REFUSAL_NO_TURN,     /* the puzzle has no such turn */
    REFUSAL_NO_SLIDES,   /* its edges are only drawn */
    REFUSAL_NO_TOOL,     /* none is left, or none was granted */
    REFUSAL_NO_PEBBLE,   /* on `from` */
    REFUSAL_OCCUPIED,    /* a slide: `to` is no hole; a turn: nor is the vertex that it needs */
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

/* Such as "swap" or "slide", as files spell them. */
const char *step_name(StepKind kind);

static inline void steps_add(StepList *steps, Step step)
{
    RESERVE(steps->items, steps->count, steps->capacity);
    steps->items[steps->count++] = step;
}

/* In moves, as a plan's length and a level's par count them. */
int steps_cost(const Rules *rules, const StepList *steps);

/* What one step adds to that, straight after `previous`, which is NULL for the first. */
int step_cost_after(const Rules *rules, const Step *previous, Step step);
void steps_free(StepList *steps);

/* Whether any tool has a use left. */
bool rules_have_tools(const Rules *rules);

/* Whether the engine models the goal, and every kind of step that the rules have. */
bool rules_are_modelled(const Rules *rules);

/* Whether the engine's analysis is the truth about the game without its tools. Nothing but this
 * may decide so. */
bool rules_engine_is_exact(const Rules *rules);

/* That, no tool has a use left, and each slide is one move. */
bool rules_are_plain(const Rules *rules);

/* A view that owns nothing. */
Rules rules_without_tools(const Rules *rules);

/* Sorts the places, each pair with from < to, and drops repeats. Readers and editors call it. */
void tool_settle(Tool *tool);

Rules rules_copy(const Rules *rules);
void rules_free(Rules *rules);
bool rules_equal(const Rules *a, const Rules *b);

#endif
