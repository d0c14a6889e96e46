/* What the player means by an arrow, a pebble or a hole. Private to the widget. */
#ifndef PEBBLES_UI_BOARD_MOVES_H
#define PEBBLES_UI_BOARD_MOVES_H

#include "ui/board/widget.h"

void moves_arrow(BoardWidget *widget, Direction direction);

/* Slides the pebble if it is clear where to, and else selects it. Where it has a choice, it never
 * crosses a gate. */
void moves_pebble(BoardWidget *widget, int vertex);

/* Slides the selected pebble into the active hole, if it can go there. */
bool moves_confirm(BoardWidget *widget);

/* True, after asking, if a typed label fits several pebbles that can move, and this one would
 * cross a gate. */
bool moves_ask_which_twin(BoardWidget *widget, int vertex);

/* Makes the hole the active one, and takes the selected pebble there if it is next to it. */
void moves_hole(BoardWidget *widget, int vertex);

/* Says so, if it is a wall or a gate that stops the slide. */
bool moves_explain_obstacle(BoardWidget *widget, int from, int to);

/* Of the pebbles with this label, the one most likely meant; NONE if there is none. */
int moves_find_label(const BoardWidget *widget, int label);

/* Each goes one step, forth (1) or back (-1), round its candidates. */
void moves_cycle_holes(BoardWidget *widget, int step);
void moves_cycle_neighbours(BoardWidget *widget, int step);
void moves_cycle_pebbles(BoardWidget *widget, int step);

#endif
