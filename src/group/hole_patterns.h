/*
 * The sets of vertices that the holes can get to by slides and turns, found breadth first. Pattern
 * 0 is the start's. Each step that is not in the search's tree closes a loop, and by Schreier's
 * lemma the loops generate all that can be done to the pebbles while the holes end where they
 * began.
 */
#ifndef PEBBLES_GROUP_HOLE_PATTERNS_H
#define PEBBLES_GROUP_HOLE_PATTERNS_H

#include "group/permutation.h"
#include "rules/step.h"

/* A step from one pattern to another. */
typedef struct {
    int from;
    int to;
    Step step;
} PatternArc;

typedef struct {
    PatternArc arc; /* of the tree, that leads here */
    int *origin;    /* by vertex: where the tree's path brings its pebble from; NONE for a hole */
} HolePattern;

typedef struct {
    HolePattern *items;
    int count;
    int capacity;

    /* No loop is the identity, or another loop, or the inverse of another. They fix the holes. */
    Permutation *loops;
    PatternArc *closing_arcs;
    int loop_count;
} HolePatterns;

/* Takes every gate for a plain edge. NULL if there are too many patterns or loops. */
HolePatterns *hole_patterns_new(Position position);
void hole_patterns_free(HolePatterns *patterns);

/* These append the steps from the start to a pattern, and those of a loop. */
void hole_patterns_add_path(const HolePatterns *patterns, int pattern, StepList *steps);
void hole_patterns_add_loop(const HolePatterns *patterns, int loop, StepList *steps);

/* Moves the items of an array that is indexed by vertex, by a slide or a turn. */
void step_permute(const Turns *turns, Step step, int *items);

/* Empties `steps`, and lists those that are legal when the vertices with `hole` on them are empty.
 */
void steps_list_reversible(Position position, const int *items, int hole, StepList *steps);

#endif
