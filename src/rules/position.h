/* A position that owns what it holds, and changes as steps are taken. */
#ifndef PEBBLES_RULES_POSITION_H
#define PEBBLES_RULES_POSITION_H

#include "rules/rules.h"

typedef struct {
    Graph graph; /* with links, and without what has crumbled */
    int *board;
    int *goal;
    Rules rules;
} Course;

/* What it takes to undo a step. */
typedef struct {
    Gate gate; /* as it was, if `had_gate` */
    int label; /* that stood on `from` */
    bool had_gate;
    bool spent_tool;
    bool changed_setting; /* the graph, a gate or the goal */
} Trace;

Course course_new(Position position);
void course_free(Course *course);

static inline Position course_position(const Course *course)
{
    return (Position){{&course->graph, course->board, course->goal}, &course->rules};
}

/* Checks nothing: ask position_refusal first. It spends the tool if one is left. O(log gates), or
 * O(V + E) if an edge comes or goes. */
Trace course_take(Course *course, Step step);

/* Undoes the step that was taken last. */
void course_take_back(Course *course, Step step, const Trace *trace);

/* Takes steps until one is refused, and returns how many it took. */
int course_follow(Course *course, const Steps *steps);

/* Whether every step is allowed, and they end on the goal. */
bool steps_win(Position position, const Steps *steps);

#endif
