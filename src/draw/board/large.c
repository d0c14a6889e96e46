/* Tiles for a projector: a flat face, with the label in block letters. */
#include "draw/board/internal.h"
#include "draw/lettering.h"

int large_tile_width(const BoardView *view)
{
    return view->widest_in_blocks ? lettering_width(view->widest_in_blocks, 1) + 2 : 0;
}

/* The style that fills with this one's ink. */
static Style inverse_of(Style face)
{
    face.flags ^= STYLE_REVERSE;
    return face;
}

/* The signs of a mark, and the class's symbol, stand in the margin beside the label. */
static void draw_margin(Canvas *canvas, const Tile *tile, Style face)
{
    Rect cells = tile->cells;
    const MarkAppearance *appearance = mark_appearance(tile->marks);
    if (tile->shows_symbol) {
        Text symbol = {0};
        board_add_symbol(&symbol, tile->colour);
        canvas_fit(canvas, (Rect){cells.x, cells.y + cells.height % 2, 1, 1}, face, symbol.chars);
        text_free(&symbol);
    }
    for (int row = 1 + cells.height % 2; appearance && row < cells.height - 1; row++) {
        mark_draw_signs(
            canvas, (Rect){cells.x, cells.y + row, cells.width, 1},
            style_with(canvas_style(canvas, appearance->role), STYLE_BOLD | STYLE_REVERSE),
            appearance);
    }
}

bool large_draw_pebble(Canvas *canvas, const BoardView *view, const Tile *tile, Style face)
{
    Rect blocks = tile_blocks(tile->cells);
    blocks.y += tile->is_lowered;
    Rect room = rect_inset(blocks, 1, 1);
    int size = view->widest_in_blocks ? lettering_size(canvas, view->widest_in_blocks, room) : 0;
    if (size == 0 || tile->is_open) {
        return false;
    }

    if (tile->marks & MARK_FAULT && !tile->shows_symbol) {
        face = canvas_style(canvas, ROLE_UNREACHABLE);
    }
    if (canvas->ascii) {
        Rect cells = tile->cells;
        cells.height--;
        canvas_fill(canvas, cells, face);
    } else {
        paint_blocks(canvas, blocks, paint_of(face));
    }
    lettering_draw(canvas, room, tile->label, size, inverse_of(face));
    draw_margin(canvas, tile, face);
    return true;
}
