/* A computed guess at how hard a person finds a level. docs/validating.md gives the method. */
#ifndef PEBBLES_DESIGN_DIFFICULTY_H
#define PEBBLES_DESIGN_DIFFICULTY_H

#include "rules/rules.h"

typedef struct {
    int points;       /* from 0 up, with no top */
    const char *name; /* "gentle", "easy", "medium", "hard" or "fiendish" */
} Difficulty;

/* From the easiest up. Ends with NULL. */
extern const char *const DIFFICULTY_NAMES[];

/* For a reachable goal that is `moves` away, under any rules. It lists no boards, and takes linear
 * time unless there are turns. More moves never give fewer points. */
Difficulty difficulty_of(Position position, long long moves);

/* The same in two steps, for rating many lengths: the first takes all the time. */
double difficulty_most_bits(Position position);
Difficulty difficulty_of_moves(double most_bits, long long moves);

#endif
