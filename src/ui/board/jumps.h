/* Keys and clicks on a chessboard, where a move has no direction that an arrow could name. The
 * player selects a piece, aims at one of its squares, which is the active hole, and jumps. */
#ifndef PEBBLES_UI_BOARD_JUMPS_H
#define PEBBLES_UI_BOARD_JUMPS_H

#include "ui/board/widget.h"
#include "ui/chrome.h"

/* Whether the board is a chessboard, with no question open. */
bool jumps_are_in_use(const BoardWidget *widget);

/* Whether the selected piece can jump to the active hole. */
bool jumps_have_aim(const BoardWidget *widget);

/* Whether it can jump to more than one square. */
bool jumps_have_choice(const BoardWidget *widget);

/* Rewords BOARD_KEYS for the help. */
extern const KeyTable JUMP_KEYS;
extern const char JUMPS_INTRODUCTION[];

void jumps_add_keys(const BoardWidget *widget, Footer *footer);

/* A click on a square, or a typed label. */
void jumps_point_at(BoardWidget *widget, int vertex);

/* False for a command that means what it does on any board. */
bool jumps_run_command(BoardWidget *widget, int command);

#endif
