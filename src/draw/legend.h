/* The classes, the group and the permutation left to do, as a player reads them. */
#ifndef PEBBLES_DRAW_LEGEND_H
#define PEBBLES_DRAW_LEGEND_H

#include "draw/canvas.h"
#include "engine/analysis.h"
#include "game/puzzle.h"
#include "group/census.h"
#include "solve/ruled/judge.h"
#include "words/reason.h"

/*
 * Classes of two pebbles or more get a colour and a symbol, in order of their places in the goal,
 * so that neither a slide nor a swap moves a colour elsewhere. A pebble that is a class of its own
 * gets none. O(V).
 */
typedef struct {
    int *colours;      /* by vertex of the analysis's start; NONE at holes and lone pebbles */
    IntList by_colour; /* the census's class that has each colour */
    const Census *census;
    Census *own_census; /* or NULL */
} Legend;

/* The first takes a census, which with turns is more than O(V). The second borrows one. */
Legend legend_new(const Puzzle *puzzle, const Analysis *analysis);
Legend legend_of_census(const Census *census, const Analysis *analysis);
void legend_free(Legend *legend);

typedef struct {
    const Puzzle *puzzle;
    const Analysis *analysis; /* means nothing unless the legend's census is by the engine */
    const Legend *legend;
} Findings;

/* Whether there are several classes for colours to tell apart. */
static inline bool legend_leads(const Legend *legend)
{
    return legend->by_colour.count > 0 && legend->census->class_count > 1;
}

/* As verdict_reason and verdict_blamed, without working out the group of the turns again. */
Reason findings_reason(const Findings *findings, GroundedVerdict grounded, ReasonMedium medium);
IntList findings_blamed(const Findings *findings, GroundedVerdict *grounded);

/* By vertex of the goal: the colour of the pebble that has to go there. The caller frees them. */
int *legend_goal_colours(const Findings *findings);

/* Whether two pebbles of the class can swap, in a few words. */
const char *legend_swap_note(const Findings *findings, int class_index);

/* The permutation that takes each pebble of the start home, if there is just one and no hole needs
 * to move. The caller then frees it. */
bool legend_find_left_to_do(const Puzzle *puzzle, Permutation *left);

/* Each draws a heading and its lines, shortened to fit the area, and returns the rows it used. */
int legend_draw_classes(Canvas *canvas, Rect area, const Findings *findings);
int legend_draw_group(Canvas *canvas, Rect area, const Findings *findings);
int legend_draw_left_to_do(Canvas *canvas, Rect area, const Findings *findings);

#endif
