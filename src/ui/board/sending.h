/* Sending a pebble along a free path, as one step to undo. The player takes the pebble in hand, by
 * a click or by the keys that select any pebble, and then drags it or chooses a place. */
#ifndef PEBBLES_UI_BOARD_SENDING_H
#define PEBBLES_UI_BOARD_SENDING_H

#include "ui/board/widget.h"

/* Whether the selected pebble is in hand. */
static inline bool sending_is_ready(const BoardWidget *widget)
{
    return widget->selected != NONE && widget->sending.pebble == widget->selected &&
           widget->question.count == 0;
}

/* Takes the selected pebble in hand, if it has more than one place to go. */
void sending_take(BoardWidget *widget);

/* Empties the hand, and withdraws its question. The selection stays as it is. */
static inline void sending_drop(BoardWidget *widget)
{
    widget->question.count = widget->sending.is_in_reach ? 0 : widget->question.count;
    list_free(&widget->sending.trail);
    free(widget->sending.is_in_reach);
    widget->sending = (Sending){.pebble = NONE, .aim = NONE};
}

/* Asks where the pebble in hand is to go. */
void sending_ask(BoardWidget *widget);

/* The button goes down on a vertex. False if that is to mean what it does without sending. */
bool sending_press(BoardWidget *widget, int vertex);

/* Follows a drag to its release. False for any other event. If the drag was a finger's quick swipe,
 * the release has the arrow of its direction as its `key`, and need not be on a hole. */
bool sending_drag(BoardWidget *widget, const Event *event);

/* Marks the way to the place aimed at, or else the places in reach of a pebble that was clicked.
 * False if it has nothing to show. */
bool sending_mark(const BoardWidget *widget, unsigned char *marks);

#endif
