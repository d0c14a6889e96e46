/* A computed guess at how hard a person finds a level. docs/designing.md gives the method. */
#ifndef PEBBLES_DESIGN_DIFFICULTY_H
#define PEBBLES_DESIGN_DIFFICULTY_H

#include "engine/analysis.h"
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

/* The same for plain sliding, from an analysis in hand. */
static inline Difficulty difficulty_rate(const Analysis *analysis, long long moves)
{
    Rules plain = {0};
    return difficulty_of((Position){analysis->instance, &plain}, moves);
}

static inline bool difficulty_applies(const Rules *rules)
{
    return rules_are_modelled(rules) && rules->metric == METRIC_SLIDES;
}

#endif
