/* The room that tracks and buttons take, which fitting needs before anything is placed. */
#include "base/unicode.h"
#include "draw/board/turns.h"

enum {
    LONGEST_NAME = 12,
    WIDEST_BAR = 200
};

static const double NARROW_TRACK = 1.2;

/* Whether a track must leave edges, or the lines of other turns, in sight. */
bool turn_tracks_share_room(const BoardView *view)
{
    return !view->puzzle->rules.has_no_slides || view->bar_width > 0;
}

/* Flat tiles sit on a narrow track like beads, and taller ones lie within it. */
double turn_track_radius(const BoardView *view, Spot tile)
{
    return tile.y > 1 && !turn_tracks_share_room(view) ? hypot(tile.x, 2 * tile.y - 1) / 2 + 0.6
                                                       : NARROW_TRACK;
}

Spot turn_tracks_border(const BoardView *view, Spot tile)
{
    Spot border = {0, 0};
    for (int i = 0; view->kind == VIEW_BOARD && i < view->turns.count; i++) {
        const TurnShape *shape = &view->turns.items[i];
        if (shape->has_room && shape->form == TURN_FLIP) {
            border = (Spot){max_int(border.x, 2), TURNTABLE_ROWS};
        } else if (shape->has_room && turn_track_radius(view, tile) > NARROW_TRACK) {
            border.x = max_int(border.x, (int)lround(turn_track_radius(view, tile) - tile.x / 2.0));
            border.y = max_int(border.y, 1);
        }
    }
    return border;
}

int turn_name_width(const BoardView *view, int turn)
{
    return min_int(unicode_string_width(view_turn(view, turn)->name), LONGEST_NAME);
}

int turn_flip_width(const BoardView *view, int turn)
{
    return turn_name_width(view, turn) + BUTTON_WIDTH - 1;
}

bool turn_is_in_bar(const BoardView *view, int turn)
{
    const TurnShape *shape = &view->turns.items[turn];
    return view->kind == VIEW_BOARD && shape->form != TURN_LINE && !shape->has_room &&
           view->turns.scheme != SCHEME_HOLE_MOVES;
}

/* With the gap after it. */
int turn_width_in_bar(const BoardView *view, int turn)
{
    if (!turn_is_in_bar(view, turn)) {
        return 0;
    }
    bool is_ring = view->turns.items[turn].form == TURN_RING;
    return BAR_GAP +
           (is_ring ? turn_name_width(view, turn) + PAIR_WIDTH + 1 : turn_flip_width(view, turn));
}

int turn_bar_width(const BoardView *view)
{
    int width = 0;
    for (int turn = 0; turn < view->turns.count && width < WIDEST_BAR; turn++) {
        width += turn_width_in_bar(view, turn);
    }
    return max_int(0, width - BAR_GAP);
}
