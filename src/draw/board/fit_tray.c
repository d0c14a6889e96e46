/* Fits a tray to the room: the largest tiles, and then the thickest frame. */
#include "draw/board/internal.h"

enum {
    TALLEST_TILE = 7
};

/* From the handsomest down: a thick frame, and a thin one. Each includes the gap inside it. */
static const Spot BORDERS[] = {{3, 2}, {2, 1}};

/* Tiles stand a column apart. The gap between rows is part of the tile. */
static const Spot USUAL_GAP = {1, 0};

static Scale spaced_scale(const BoardView *view, Spot tile, Spot border, Spot gap)
{
    const Shape *shape = &view->puzzle->shape;
    Scale scale = {.tile = tile, .factor = {tile.x + gap.x, tile.y + gap.y}, .border = border};
    return scale_around(scale, (Box){{0, 0}, {shape->columns - 1, shape->rows - 1}});
}

/* Gates need room for their signs, and walls for themselves. Between tall tiles, a wall has a
 * column of floor on each side, as the frame has. */
static Spot gap_between(const BoardView *view, Spot tile, Spot border)
{
    if (view_is_chessboard(view)) {
        return (Spot){0, 0};
    }
    if (view->sign_width == 0 && !view->has_had_walls) {
        return USUAL_GAP;
    }
    bool is_bare = view->kind == VIEW_BOARD && tile.x <= view->label_width;
    bool has_thick_walls = view->has_had_walls && tile.y > 1 && border.x > TIGHT_BORDER.x;
    return (Spot){max_int((view->sign_width | 1) + 2 * is_bare, has_thick_walls ? 3 : 1), 1};
}

/* A square of a chessboard shows on both sides of its piece. */
static Scale tray_scale(const BoardView *view, Spot tile, Spot border)
{
    if (view_is_chessboard(view) && (view->kind == VIEW_MINIATURE || tile.x <= view->label_width)) {
        tile.x += 2;
    }
    return spaced_scale(view, tile, border, gap_between(view, tile, border));
}

static bool fits(Scale candidate, Spot room, Scale *scale)
{
    *scale = candidate;
    return candidate.sheet.x <= room.x && candidate.sheet.y <= room.y;
}

/* Tiles are square or a little wider, and as odd or even as the labels, which then sit centred. */
static bool fit_height(const BoardView *view, Spot room, Spot least, Scale *scale)
{
    int widest = max_int(least.x, 2 * least.y + 1);
    widest -= (widest - least.x) % 2;
    for (int width = widest; width >= max_int(least.x, 2 * least.y - 2); width -= 2) {
        for (int i = least.y > 2 ? 0 : 1; i < COUNT_OF(BORDERS); i++) {
            if (fits(tray_scale(view, (Spot){width, least.y}, BORDERS[i]), room, scale)) {
                return true;
            }
        }
    }
    return false;
}

static bool fit_tight(const BoardView *view, Spot room, int width, Scale *scale)
{
    return fits(tray_scale(view, (Spot){width, 2}, TIGHT_BORDER), room, scale) ||
           fits(tray_scale(view, (Spot){width, 1}, TIGHT_BORDER), room, scale);
}

static bool fit_touching(const BoardView *view, Spot room, int width, Scale *scale)
{
    bool needs_gaps = view->sign_width > 0 || view->has_had_walls || view_is_chessboard(view);
    return !needs_gaps &&
           fits(spaced_scale(view, (Spot){width, 1}, BORDERS[1], (Spot){0, 0}), room, scale);
}

bool fit_tray(const BoardView *view, Spot room, int label_width, Scale *scale)
{
    const Shape *shape = &view->puzzle->shape;
    if (shape->columns > room.x || shape->rows > room.y) {
        return false;
    }
    if (view->kind == VIEW_MINIATURE) {
        return fits(scrolling_tray(view, label_width), room, scale) ||
               (!view_is_chessboard(view) &&
                fits(spaced_scale(view, (Spot){label_width, 1}, (Spot){0, 0}, USUAL_GAP), room,
                     scale));
    }

    int tallest = view->is_large ? room.y / max_int(1, shape->rows) : TALLEST_TILE;
    Spot lettered = {large_tile_width(view), tallest};
    for (; lettered.x > 0 && lettered.y >= LEAST_LETTERED_ROWS; lettered.y--) {
        if (fit_height(view, room, lettered, scale)) {
            return true;
        }
    }

    Spot tile = {label_width + 2, tallest};
    for (; tile.y >= 1; tile.y--) {
        if (fit_height(view, room, tile, scale)) {
            return true;
        }
    }

    /* Short of columns: close the gap inside the frame, then the gaps between flat tiles, and
     * last leave the labels bare. */
    return fit_tight(view, room, label_width + 2, scale) ||
           fit_touching(view, room, label_width + 2, scale) ||
           fit_tight(view, room, label_width, scale);
}

Scale scrolling_tray(const BoardView *view, int label_width)
{
    if (view->kind == VIEW_MINIATURE) {
        return tray_scale(view, (Spot){label_width, 1}, (Spot){0, 0});
    }
    return tray_scale(view, (Spot){label_width + 2, 1}, BORDERS[1]);
}
