/* In a miniature, a pebble is its bare label in the colour of its class or its face. */
#include "draw/board/internal.h"

void miniature_draw_tile(Canvas *canvas, const BoardView *view, const Tile *tile)
{
    bool is_tray = view_is_tray(view);
    const char *hole = is_tray ? glyph_for(canvas, "·", ".") : glyph_for(canvas, "○", "o");
    const char *text = tile->label ? tile->label : hole;

    /* Columns of numbers line up on the right; elsewhere a label sits where its edges meet. */
    Rect label = label_centred(tile->cells, canvas_text_width(canvas, text));
    if (is_tray) {
        label.x = tile->cells.x + tile->cells.width - label.width;
    }

    /* A hue stays filled, since black or white ink would vanish on one background or the other.
     * With room for one colour, it beats the class's: a red pebble must not look blue. */
    Tile dressed = *tile;
    dressed.dress.leads |= tile->dress.hue != NONE;
    Style body = dress_body(canvas, &dressed);
    bool is_filled =
        tile->dress.hue != NONE && (body.paper != COLOUR_DEFAULT || tile->dress.rank % 2 == 0);
    Style style = style_with(is_filled ? body : style_lettering(body), STYLE_BOLD);
    const MarkAppearance *appearance = mark_appearance(tile->marks);
    if (appearance) {
        int shape = appearance->frame[0] ? STYLE_REVERSE : STYLE_UNDERLINE;
        style = style_with(canvas_style(canvas, appearance->role), shape);
    } else if (!tile->label) {
        style = canvas_style(canvas, tile->marks & MARK_ACTIVE ? ROLE_ACTIVE_HOLE : ROLE_HOLE);
    } else if (tile->marks & MARK_FADED) {
        style = canvas_style(canvas, ROLE_QUIET);
    }
    label_draw(canvas, label, style_with(style, tile->is_home ? STYLE_UNDERLINE : 0), text);
}
