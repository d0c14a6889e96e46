/*
 * A pebble is a face with its label in the very middle, and a darker lip half a row high below it.
 * That leaves half a row of its cells free, as the gap to the next tile. A tile of one row is all
 * face. In ASCII, which has no half blocks, a pebble is a box or a pair of brackets.
 */
#include "draw/board/internal.h"
#include "draw/palette.h"

enum {
    LEAST_FRAME_ROWS = 3
};

/* An odd number of rows, with the label in the middle one. */
static Rect frame_of(const Tile *tile)
{
    Rect cells = tile->cells;
    cells.height -= 1 - cells.height % 2;
    return cells;
}

static Rect label_line(const Tile *tile)
{
    Rect cells = tile->cells;
    return (Rect){cells.x, cells.y + (cells.height - 1) / 2, cells.width, 1};
}

/* The mark that is shown as a frame, or NULL. */
static const MarkAppearance *framing_mark(const Tile *tile)
{
    const MarkAppearance *appearance = mark_appearance(tile->marks);
    return appearance && appearance->frame[0] && tile->cells.height >= LEAST_FRAME_ROWS ? appearance
                                                                                        : NULL;
}

/* The mark that is shown as signs, or NULL. */
static const MarkAppearance *signing_mark(const Tile *tile)
{
    const MarkAppearance *framing = framing_mark(tile);
    return mark_appearance(framing ? tile->marks & MARK_FAULT : tile->marks);
}

/* A frame round an even tile would leave a sliver of its face, so it is drawn on the face. */
static bool keeps_its_body(const Canvas *canvas, const Tile *tile)
{
    return tile->label && !canvas->ascii && !(tile->marks & MARK_FADED) &&
           (!framing_mark(tile) || tile->cells.height % 2 == 0);
}

static void draw_ends(Canvas *canvas, Rect line, Style style, const char *left, const char *right)
{
    mark_draw_signs(canvas, line, style,
                    &(MarkAppearance){.left = {left, left}, .right = {right, right}});
}

/* The signs of a tile with no room for them stand just outside it. */
static void draw_signs(Canvas *canvas, const Tile *tile, int label_width, Style face)
{
    const MarkAppearance *appearance = signing_mark(tile);
    if (!appearance) {
        return;
    }

    Rect line = label_line(tile);
    Style style = style_with(canvas_style(canvas, appearance->role), STYLE_BOLD);
    if (line.width < label_width + 2) {
        line = rect_inset(line, -1, 0);
    } else if (tile->label && (!framing_mark(tile) || keeps_its_body(canvas, tile))) {
        style = appearance->mark == MARK_ZONE ? face : style_with(style, STYLE_REVERSE);
    }
    mark_draw_signs(canvas, line, style, appearance);
}

static void draw_hole(Canvas *canvas, const BoardView *view, const Tile *tile)
{
    bool is_active = tile->marks & MARK_ACTIVE;
    Role role = tile->marks & MARK_ZONE ? ROLE_ZONE : ROLE_HOLE;
    Style style = canvas_style(canvas, is_active ? ROLE_ACTIVE_HOLE : role);
    const MarkAppearance *framing = framing_mark(tile);
    Rect line = label_line(tile);

    const char *middle = " ";
    if (framing) {
        frame_draw(canvas, frame_of(tile), canvas_style(canvas, framing->role),
                   framing->frame[canvas->ascii]);
    } else if (view_is_tray(view)) {
        middle = glyph_for(canvas, "·", ".");
    } else if (tile->cells.height >= LEAST_FRAME_ROWS) {
        frame_draw(canvas, frame_of(tile), style, glyph_for(canvas, "╭╮╰╯─│", "..''-:"));
    } else if (line.width >= 3) {
        draw_ends(canvas, line, style, "(", ")");
    } else {
        middle = glyph_for(canvas, "○", "o");
    }

    bool is_only_in_zone = (tile->marks & ~MARK_FADED) == MARK_ZONE;
    if (is_only_in_zone) {
        middle = mark_appearance(MARK_ZONE)->left[canvas->ascii];
    }
    canvas_text(canvas, line.x + line.width / 2, line.y, style, is_active ? "+" : middle);
    if (!is_only_in_zone) {
        draw_signs(canvas, tile, 1, style);
    }
}

static void draw_solid_body(Canvas *canvas, const Tile *tile, Style face)
{
    Rect blocks = tile_blocks(tile->cells);
    blocks.y += tile->is_lowered;
    Paint paint = paint_of(face);
    paint_blocks(canvas, blocks, paint);

    /* It looks the same on a terminal, and gives the label air in a pipe, where styles are lost. */
    canvas_fill(canvas, rect_inset(label_line(tile), 1, 0), face);

    if (tile->cells.height > 1) {
        Rect lip = {blocks.x, blocks.y + blocks.height - 1, blocks.width, 1};
        const MarkAppearance *appearance = mark_appearance(tile->marks);
        Paint marked =
            appearance ? paint_of(style_with(canvas_style(canvas, appearance->role), STYLE_REVERSE))
                       : 0;
        bool shows_class = tile->dress.leads && tile->colour != NONE;
        Paint plain = shows_class ? paint_of(theme_class(canvas->theme, tile->colour)) : paint;
        paint_blocks(canvas, lip, appearance ? marked : paint_shaded(plain));
    }
}

static void draw_body(Canvas *canvas, const Tile *tile, Style face, bool has_ends)
{
    const MarkAppearance *framing = framing_mark(tile);
    bool is_faded = tile->marks & MARK_FADED;
    Rect frame = frame_of(tile);

    if (keeps_its_body(canvas, tile)) {
        draw_solid_body(canvas, tile, face);
        if (framing) {
            frame_draw(canvas, frame, face, framing->frame[canvas->ascii]);
        }
    } else if (framing) {
        canvas_fill(canvas, rect_inset(frame, 1, 1), face);
        frame_draw(canvas, frame, style_with(canvas_style(canvas, framing->role), STYLE_BOLD),
                   framing->frame[canvas->ascii]);

    } else if (frame.height >= LEAST_FRAME_ROWS) {
        canvas_fill(canvas, frame, face);
        frame_draw(canvas, frame, face,
                   is_faded ? glyph_for(canvas, "┌┐└┘┄┆", "++++  ") : "++++-|");
    } else {
        canvas_fill(canvas, frame, face);
        if (has_ends && !is_faded) {
            draw_ends(canvas, frame, face, "[", "]");
        }
    }
}

/* The symbol and the home tick take the top corners of a tall face, and else share the label's. */
static Rect badge_line(const Canvas *canvas, const Tile *tile)
{
    bool has_outline = canvas->ascii || framing_mark(tile) || tile->marks & MARK_FADED;
    int rows_above = has_outline ? (tile->cells.height - 3) / 2 : (tile->cells.height - 2) / 2;
    bool in_corners = rows_above > 0;
    bool keeps_ends = has_outline || in_corners || signing_mark(tile);

    Rect line = rect_inset(label_line(tile), keeps_ends, 0);
    line.y -= in_corners ? max_int(0, rows_above - tile->is_lowered) : 0;
    return line;
}

/* Beside a label, the symbol takes the place of a tool's left sign, and keeps a space from the
 * label, or the two would read as one word. Returns how far right the label must move for that. */
static int draw_symbol(Canvas *canvas, const Tile *tile, Rect label, Style face)
{
    Rect line = badge_line(canvas, tile);
    int end = line.x + line.width;
    const MarkAppearance *signs = signing_mark(tile);
    bool is_beside = line.y == label.y;
    bool replaces_sign = is_beside && signs && signs->mark == MARK_TOOL && !canvas->ascii;
    line.x -= replaces_sign;

    Text symbol = {0};
    board_add_symbol(&symbol, tile->colour);
    int after = line.x + canvas_text_width(canvas, text_string(&symbol)) + 1;
    int shift = is_beside ? max_int(0, after - label.x) : 0;
    bool fits = is_beside ? label.x + shift + label.width <= end : after <= end;
    if (fits) {
        canvas_text(canvas, line.x, line.y, face, text_string(&symbol));
    }
    text_free(&symbol);
    return fits ? shift : 0;
}

/* False if the label leaves it no room. */
static bool draw_tick(Canvas *canvas, const Tile *tile, Rect label, Style face)
{
    Rect line = badge_line(canvas, tile);
    int last = line.x + line.width - 1;
    bool has_room = line.y < label.y || last >= label.x + label.width;
    if (has_room) {
        canvas_text(canvas, last, line.y, face, glyph_for(canvas, "✓", "*"));
    }
    return has_room;
}

static Style face_of(const Canvas *canvas, const Tile *tile)
{
    if (tile->marks & MARK_FADED) {
        return canvas_style(canvas, ROLE_QUIET);
    }

    Style face = dress_body(canvas, tile);
    face.flags &= ~STYLE_BOLD;
    if (tile->is_shaded) {
        face.paper = (short)paint_shaded(face.paper);
    }
    return face;
}

static void draw_pebble(Canvas *canvas, const BoardView *view, const Tile *tile)
{
    Rect line = label_line(tile);
    bool has_ends = line.width >= view->scale.label_width + 2;
    Rect room = rect_inset(line, has_ends, 0);
    Rect label = label_centred(room, canvas_text_width(canvas, tile->label));
    Rect widest = label_centred(room, max_int(label.width, view->scale.label_width));

    bool is_stark =
        view->is_large && tile->colour == NONE && tile->dress.hue == NONE && !tile->is_open;
    Style face = is_stark ? style_plain(STYLE_REVERSE) : face_of(canvas, tile);
    if (large_draw_pebble(canvas, view, tile, face)) {
        return;
    }
    draw_body(canvas, tile, face, has_ends);
    bool runs_together = view_is_tray(view) && !view_is_chessboard(view) &&
                         tray_gap(&view->scale).x == 0 && face.paper < PALETTE_BASIC;
    if (runs_together && !canvas->ascii) {
        draw_ends(canvas, line, face, " ", "▐");
    }
    draw_signs(canvas, tile, has_ends ? label.width : line.width, face);
    int shift = tile->shows_symbol ? draw_symbol(canvas, tile, widest, paint_engraved(face)) : 0;
    label.x += shift;
    widest.x += shift;
    bool has_tick = tile->is_home && draw_tick(canvas, tile, widest, paint_engraved(face));

    face = dress_draw_face(canvas, tile, frame_of(tile), label, face);

    int flags = tile->marks & MARK_FADED ? 0 : STYLE_BOLD;
    flags |= tile->is_home && !has_tick ? STYLE_UNDERLINE : 0;
    label_draw(canvas, label, style_with(face, flags), tile->label);
}

/* It has no body, so the edges run right up to it. */
static void draw_name(Canvas *canvas, const Tile *tile)
{
    Rect line = label_line(tile);
    Rect label = label_centred(line, canvas_text_width(canvas, tile->label));
    Style style = tile->colour == NONE ? style_plain(0)
                                       : style_lettering(theme_class(canvas->theme, tile->colour));
    canvas_fill(canvas, label_centred(line, label.width + 2), style_plain(0));
    label_draw(canvas, label, style_with(style, STYLE_BOLD), tile->label);
}

void tile_draw(Canvas *canvas, const BoardView *view, const Tile *tile)
{
    if (tile->label && tile->marks & MARK_NAME) {
        draw_name(canvas, tile);
        return;
    }

    bool lies_on_track = view->turns.count > 0 && keeps_its_body(canvas, tile);
    if (!view_is_tray(view) && !tile->is_lowered && !lies_on_track) {
        canvas_fill(canvas, tile->cells.height == 2 ? frame_of(tile) : tile->cells, style_plain(0));
    }

    if (tile->label) {
        draw_pebble(canvas, view, tile);
    } else {
        draw_hole(canvas, view, tile);
    }
}
