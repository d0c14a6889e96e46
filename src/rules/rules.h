/* What a puzzle adds to plain sliding, and the steps that a player can take. */
#ifndef PEBBLES_RULES_RULES_H
#define PEBBLES_RULES_RULES_H

#include "base/list.h"
#include "engine/board.h"
#include "graph/gates.h"

typedef enum {
    STEP_SWAP,  /* the pebbles on `from` and `to` change places */
    STEP_LIFT,  /* the pebble on `from` leaves the board, and its label leaves `to` in the goal */
    STEP_LINK,  /* a plain edge joins two vertices that no edge joins now */
    STEP_SLIDE, /* the pebble on `from` goes to the hole on `to` */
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

/* `StepList steps = {0}` is empty. Its length, and a level's par, count the slides alone. */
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

/* Whether the places of the step's tool allow it, whatever its count. A lift looks at `from`. */
bool rules_allow_place(const Rules *rules, Step step);

/* "swap", "lift", "link" or "slide", as files spell them. */
const char *step_name(StepKind kind);

void steps_add(StepList *steps, Step step);
int steps_slides(const StepList *steps);
void steps_free(StepList *steps);

/* Whether any tool has a use left. */
bool rules_have_tools(const Rules *rules);

/* No tool has a use left, and no gate stands: rubble does not count. */
bool rules_are_plain(const Rules *rules);

/* Sorts the places, each pair with from < to, and drops repeats. Readers and editors call it. */
void tool_settle(Tool *tool);

Rules rules_copy(const Rules *rules);
void rules_free(Rules *rules);
bool rules_equal(const Rules *a, const Rules *b);

#endif
