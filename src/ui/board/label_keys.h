/* A key may both begin a pebble's label and have a command. Then the player is asked which. */
#ifndef PEBBLES_UI_BOARD_LABEL_KEYS_H
#define PEBBLES_UI_BOARD_LABEL_KEYS_H

#include "ui/board/widget.h"

/*
 * For a screen to call before it acts on an event, with the table of its own commands, or NULL.
 * True if the key went to a label or to the question, and so must not run its command. The same key
 * again chooses the command, for the rest of the game.
 */
bool label_keys_intercept(BoardWidget *widget, const Event *event, const KeyTable *table);

#endif
