/* Using a tool: the questions that it asks, and why a step is refused. */
#ifndef PEBBLES_UI_BOARD_TOOLS_H
#define PEBBLES_UI_BOARD_TOOLS_H

#include "ui/board/widget.h"
#include "ui/chrome.h"

/* Asks where to use the tool, or says why it cannot be used. */
void tools_begin(BoardWidget *widget, StepKind tool);

/* Sets the questions up so that Enter takes this step. */
void tools_propose(BoardWidget *widget, Step step);

/* Whether the level keeps the tool to certain places, and whether the vertex is among them. */
bool tools_are_restricted(const Tool *tool);
bool tools_work_at(const Tool *tool, int vertex);

/* The keys that answer an open question. */
void tools_add_picking_keys(Footer *footer);

#endif
