/* The pictures of one stage on the screen: one or two, which pan, and an island that folds. */
#ifndef PEBBLES_UI_WHY_PANES_H
#define PEBBLES_UI_WHY_PANES_H

#include "draw/explain/explain.h"
#include "ui/event.h"

typedef struct {
    const Illustration *picture; /* or NULL */
    BoardView *view;
    Rect area; /* as of the last drawing */
} Pane;

typedef struct {
    const ExplainStage *stage;
    Pane first;
    Pane second;
    Pane unfolded;   /* stands in for the second while the fold is under way */
    double progress; /* of the fold, from 0 to 1 */
    Pane *dragged;   /* or NULL */
    Event pointer;   /* where the drag last was */
} Panes;

/* `Panes panes = {0}` shows nothing. The stage must outlive its showing. */
void panes_show(Panes *panes, const ExplainStage *stage);
void panes_free(Panes *panes);

/* Whether the pictures suit a row across the screen better than a column. */
bool panes_are_wide(const Panes *panes);
void panes_draw(Panes *panes, Canvas *canvas, Rect area);

/* Whether a picture was too large for its room at the last drawing. */
bool panes_can_pan(const Panes *panes);

/* Moves over every picture, by so many thirds of its room. */
void panes_pan(Panes *panes, int across, int down);

/* False if the event is no part of a drag. */
bool panes_drag(Panes *panes, const Event *event);

#endif
