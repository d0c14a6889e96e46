/* Turns, by keys and by mouse. Screens need only the footer and the help. */
#ifndef PEBBLES_UI_BOARD_TURNING_H
#define PEBBLES_UI_BOARD_TURNING_H

#include "ui/board/widget.h"
#include "ui/chrome.h"

static inline const TurnShapes *turning_shapes(const BoardWidget *widget)
{
    return board_view_turns(widget->view);
}

/* Whether the plain arrows make turns, as nothing slides. */
static inline bool turning_has_arrows(const BoardWidget *widget)
{
    const Rules *rules = &widget->game->now->rules;
    return rules->turns.count > 0 && rules->has_no_slides;
}

static inline const Turn *turning_turn(const BoardWidget *widget, int turn)
{
    return &widget->game->now->rules.turns.items[turn];
}

/* turning.c */
void turning_begin(BoardWidget *widget);

/* Catches up with a turn that the game has made or undone, and starts its animation. */
void turning_follow(BoardWidget *widget, Step step);

bool turning_moves(const BoardWidget *widget, int turn, int vertex);
bool turning_is_hole_move(const BoardWidget *widget, int turn);
Step turning_legal_hole_move(const BoardWidget *widget, int turn);

/* Goes forth (1) or back (-1) round the turns that can be chosen. */
void turning_choose_next(BoardWidget *widget, int way);

/* Chooses the turn, and lights its button. */
void turning_propose(BoardWidget *widget, Step step);

/* The row or column that shifts through the vertex, or NONE. */
int turning_line_through(const BoardWidget *widget, int vertex, bool is_upright);

/* The chosen hole move, the way that it can be made; its `from` is NONE if there is none. */
Step turning_chosen_hole_move(const BoardWidget *widget);

/* The vertex whose pebble a hole move brings into the hole. */
int turning_mover(const BoardWidget *widget, Step move);

/* Adds to the marks by vertex, and gives the vertex to keep in sight, or NONE. */
int turning_mark(const BoardWidget *widget, unsigned char *marks);
TurnScene turning_scene(const BoardWidget *widget);

/* Tells the player what the chosen hole move will do. */
void turning_describe_hole_move(BoardWidget *widget);

/* Appends the label on the vertex, or "a hole". */
void turning_add_occupant(Text *text, const Puzzle *puzzle, int vertex);

/* turning_keys.c */

/* Makes the turn, or says why not. */
bool turning_make(BoardWidget *widget, Step step);

/* A command of BOARD_KEYS where nothing slides, or of TURN_KEYS. False if it means nothing here. */
bool turning_run_command(BoardWidget *widget, int command);
bool turning_run_shifted(BoardWidget *widget, int command);

/* The player has clicked or named a vertex, where nothing slides. */
void turning_point_at(BoardWidget *widget, int vertex);

/* turning_mouse.c. False if the event is left for slides, or for the screen. */
bool turning_handle_mouse(BoardWidget *widget, const Event *event);

/* turning_words.c */

/* Such as "shift the marked row left with ←". The turn must have been proposed. */
void turning_add_advice(Text *text, const BoardWidget *widget, Step step);

/* The keys that move pebbles: for slides, for turns, or for both. */
void turning_add_keys(const BoardWidget *widget, Footer *footer);

/* How to play a board with turns, for the top of the help; NULL if it has none. */
const char *turning_introduction(const BoardWidget *widget);

/* The screen's usual help, with the keys for turns in place of those for slides, or after them. */
Help turning_help(const BoardWidget *widget, const Help *usual);

#endif
