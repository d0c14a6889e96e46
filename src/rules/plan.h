/* A plan is a list of moves. */
#ifndef PEBBLES_RULES_PLAN_H
#define PEBBLES_RULES_PLAN_H

#include "engine/board.h"

enum {
    MAX_PLAN_MOVES = 40000000
};

/* The pebble on `from` slides to the hole on `to`. */
typedef struct {
    int from;
    int to;
} Move;

/* `Plan plan = {0}` is empty. */
typedef struct {
    Move *moves;
    int count;
    int capacity;
    bool has_overflowed; /* moves past MAX_PLAN_MOVES were dropped */
} Plan;

static inline void plan_add(Plan *plan, int from, int to)
{
    if (plan->count == MAX_PLAN_MOVES) {
        plan->has_overflowed = true;
        return;
    }
    if (!plan->moves || plan->count == plan->capacity) {
        RESERVE(plan->moves, plan->count, plan->capacity);
    }
    plan->moves[plan->count++] = (Move){from, to};
}

void plan_append(Plan *plan, const Plan *more);

/* The same, but a move that undoes the one before is dropped together with that one. */
void plan_append_cancelling(Plan *plan, const Plan *more);

/* Makes and appends the moves by which each pebble on the path takes the place of the one before.
 * The path starts at a hole. */
void plan_shift(Plan *plan, int *board, const IntList *path);

/* Makes it the plan that leads back from the end to the start. */
void plan_reverse(Plan *plan);
void plan_free(Plan *plan);

/* Makes moves on the board for as long as they are legal, and returns how many were. */
int plan_replay(const Plan *plan, const Graph *graph, int *board);

/* Whether every move is legal, and the last one reaches the goal. */
bool plan_solves(const Plan *plan, Instance instance);

#endif
