/* How an input was understood, so that the user can see that it was the puzzle they meant. */
#ifndef PEBBLES_FORMAT_READ_READING_H
#define PEBBLES_FORMAT_READ_READING_H

#include "game/puzzle.h"

typedef enum {
    GOAL_OWN,     /* the input holds it */
    GOAL_ASSUMED, /* the pebbles in order, with the holes last */
    GOAL_OPTION,  /* from --goal */
} GoalOrigin;

typedef struct {
    const char *format; /* as --from and "read_as" spell it */
    const char *noun;   /* such as "an edge list" */
    GoalOrigin goal;
    bool is_shuffled;
    uint64_t seed; /* which deals the same start again */
} Reading;

/* Says which format was read and where the goal came from, on one line with no ending. */
void reading_add_sentence(Text *out, const Reading *reading, const Puzzle *puzzle);

/* The keys "read_as" and, after a shuffle, "seed", each with a comma before it. */
void reading_add_json(Text *out, const Reading *reading);

#endif
