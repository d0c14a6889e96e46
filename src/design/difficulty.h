/* A computed guess at how hard a person finds a level. docs/designing.md gives the method. */
#ifndef PEBBLES_DESIGN_DIFFICULTY_H
#define PEBBLES_DESIGN_DIFFICULTY_H

#include "engine/analysis.h"

typedef struct {
    int points;       /* from 0 up, with no top */
    const char *name; /* "gentle", "easy", "medium", "hard" or "fiendish" */
} Difficulty;

/* For a reachable goal that is `moves` away. Linear time. More moves never give fewer points. */
Difficulty difficulty_rate(const Analysis *analysis, long long moves);

#endif
