/* Private to the board files: turns, as things to see and to grab. */
#ifndef PEBBLES_DRAW_BOARD_TURNS_H
#define PEBBLES_DRAW_BOARD_TURNS_H

#include "draw/board/internal.h"

static inline const Turn *view_turn(const BoardView *view, int turn)
{
    return &view->puzzle->rules.turns.items[turn];
}

/* Lines meet a toy's tile of two rows in the upper one, which has its label. */
static inline Rect tile_for_lines(const BoardView *view, int vertex)
{
    Rect tile = board_view_tile(view, vertex);
    tile.height -= tile.height == 2 && !view_is_tray(view);
    return tile;
}

enum {
    TURNTABLE_ROWS = 2, /* above and below its tiles */
    BUTTON_WIDTH = 5,
    PAIR_WIDTH = 2 * BUTTON_WIDTH + 1,
    BAR_GAP = 2
};

/* turn_sizes.c */
bool turn_tracks_share_room(const BoardView *view);
double turn_track_radius(const BoardView *view, Spot tile);

/* The cells that tracks and turntables take beyond the outermost tiles of this size. */
Spot turn_tracks_border(const BoardView *view, Spot tile);
int turn_name_width(const BoardView *view, int turn);
int turn_flip_width(const BoardView *view, int turn);

/* Turns that have no place for buttons on the board get them in a bar below it. */
bool turn_is_in_bar(const BoardView *view, int turn);
int turn_width_in_bar(const BoardView *view, int turn);

/* The width that the bar would like, or 0. */
int turn_bar_width(const BoardView *view);

/* turn_tracks.c: what lies under the tiles of a free graph. */
void turn_tracks_draw(Canvas *canvas, const BoardView *view, const Scene *scene);
Rect turntable_cells(const BoardView *view, int turn);

/* The filled style of a turntable, and of the buttons that make turns. */
Style turn_style(const Canvas *canvas);

/* turn_buttons.c */
void turn_buttons_draw(Canvas *canvas, const BoardView *view, const TurnScene *scene);

#endif
