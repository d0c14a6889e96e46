/*
 * Which edges, tools and pebbles make no difference: with just that one taken away, the level can
 * still be won, in the same fewest moves. A pebble takes a place in the goal with it, whichever
 * leaves the fewest moves, unless a partial goal can spare the pebble.
 */
#ifndef PEBBLES_DESIGN_PARTS_H
#define PEBBLES_DESIGN_PARTS_H

#include "solve/ruled/shortest_plans.h"

typedef enum {
    PART_EDGE, /* those that are only drawn are no parts */
    PART_TOOL, /* all its uses */
    PART_PEBBLE,
    PART_KINDS
} LevelPartKind;

typedef enum {
    DIFFERENCE_UNKNOWN,
    DIFFERENCE_NONE,
    DIFFERENCE_SOME
} Difference;

typedef struct {
    LevelPartKind kind;
    Step step; /* a slide along the edge, a use of the tool, or a lift `from` the pebble's vertex */
    Difference difference;
} LevelPart;

/* The caller frees the items. */
typedef struct {
    LevelPart *items;
    int count;
    int capacity;
} Parts;

/* `shortest` is a plan that is proved shortest, or NULL, which leaves every part unknown. `plans`
 * spares most searches, and may be NULL. */
Parts parts_weigh(Position position, const StepList *shortest, const ShortestPlans *plans,
                  long long limit, const Effort *effort);

int parts_count(const Parts *parts, LevelPartKind kind, Difference difference);

#endif
