/* A computed guess at how hard a person finds a level. docs/designing.md gives the method. */
#ifndef PEBBLES_DESIGN_DIFFICULTY_H
#define PEBBLES_DESIGN_DIFFICULTY_H

#include "engine/analysis.h"
#include "rules/rules.h"

typedef struct {
    int points;       /* from 0 up, with no top */
    const char *name; /* "gentle", "easy", "medium", "hard" or "fiendish" */
} Difficulty;

/* The guess rests on the engine's count of boards and on single slides towards one goal. */
static inline bool difficulty_applies(const Rules *rules)
{
    return rules->turns.count == 0 && !rules->has_no_slides && !rules_have_partial_goal(rules) &&
           rules->metric == METRIC_SLIDES;
}

/* For a reachable goal that is `moves` away. Linear time. More moves never give fewer points. */
Difficulty difficulty_rate(const Analysis *analysis, long long moves);

#endif
