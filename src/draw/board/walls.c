/* A wall stands in the gap between two tiles of a tray, and reaches to the corners at both ends.
 * It is wood like the frame where there is room, and else a heavy line. */
#include "draw/board/internal.h"

#include <string.h>

/* The cells of a wall's middle line. One across the whole of a torus has none: it shuts a door. */
static Rect line_of(const BoardView *view, Edge wall)
{
    Point a = view->index.points[wall.from];
    Point b = view->index.points[wall.to];
    if (point_distance(a, b) > 1) {
        return (Rect){0};
    }

    Rect tile = view_tile_at(view, (Point){fmin(a.x, b.x), fmin(a.y, b.y)});
    Spot gap = tray_gap(&view->scale);
    int reach = (gap.x + 1) / 2;
    if (a.y == b.y) {
        return (Rect){tile.x + tile.width + reach - 1, tile.y - gap.y, 1, tile.height + 2 * gap.y};
    }
    return (Rect){tile.x - reach, tile.y + tile.height, tile.width + 2 * reach, gap.y};
}

/* Three blocks lie between two rows of tall tiles, and the wood takes the middle one. */
static void draw_wood(Canvas *canvas, const BoardView *view, Rect line)
{
    Rect blocks = {line.x, 2 * line.y + view->scale.tile.y % 2, line.width, 2 * line.height - 1};
    paint_blocks(canvas, blocks, paint_of(canvas_style(canvas, ROLE_TRAY)));
}

enum {
    GOES_LEFT = 1,
    GOES_RIGHT = 2,
    GOES_UP = 4,
    GOES_DOWN = 8
};

/* By the ways that the line goes from the cell. */
static const char *const JOINTS[] = {" ", "╸", "╺", "━", "╹", "┛", "┗", "┻",
                                     "╻", "┓", "┏", "┳", "┃", "┫", "┣", "╋"};

/* Joins whatever line is in the cell already. The frame is left as it is. */
static void draw_joint(Canvas *canvas, int x, int y, int ways)
{
    if (!rect_contains(canvas->clip, x, y)) {
        return;
    }
    const Cell *cell = canvas_cell(canvas, x, y);
    for (int known = 0; known < COUNT_OF(JOINTS) && !style_is_filled(cell->style); known++) {
        if (strcmp(cell->text, JOINTS[known]) == 0) {
            canvas_text(canvas, x, y, style_outline(canvas_style(canvas, ROLE_TRAY)),
                        glyph_for(canvas, JOINTS[known | ways], "#"));
            return;
        }
    }
}

static void draw_line(Canvas *canvas, Rect line, bool is_level)
{
    int length = is_level ? line.width : line.height;
    for (int i = 0; i < length; i++) {
        int back = i > 0 || length == 1 ? (is_level ? GOES_LEFT : GOES_UP) : 0;
        int forth = i + 1 < length || length == 1 ? (is_level ? GOES_RIGHT : GOES_DOWN) : 0;
        draw_joint(canvas, line.x + (is_level ? i : 0), line.y + (is_level ? 0 : i), back | forth);
    }
}

void walls_draw(Canvas *canvas, const BoardView *view)
{
    Box sight = view_surroundings(view, canvas->clip);
    bool is_wood = !canvas->ascii && view->scale.tile.y > 1 && tray_gap(&view->scale).x > 1;
    Rect kept = canvas_clip(canvas, board_view_extent(view));

    for (int i = 0; i < view->walls.count; i++) {
        Edge wall = view->walls.items[i];
        Rect line = view_may_show(view, wall, sight) ? line_of(view, wall) : (Rect){0};
        if (line.height > 0 && is_wood) {
            draw_wood(canvas, view, line);
        } else if (line.height > 0) {
            draw_line(canvas, line, line.width > 1);
        }
    }
    canvas->clip = kept;
}

void walls_underline(Canvas *canvas, const BoardView *view)
{
    bool lacks_room = !view_is_chessboard(view) && tray_gap(&view->scale).y == 0;
    for (int i = 0; lacks_room && i < view->walls.count; i++) {
        Rect line = line_of(view, view->walls.items[i]);
        for (int x = line.x + 1; line.height == 0 && x < line.x + line.width - 1; x++) {
            if (rect_contains(canvas->clip, x, line.y - 1)) {
                canvas_cell(canvas, x, line.y - 1)->style.flags |= STYLE_UNDERLINE;
            }
        }
    }
}
