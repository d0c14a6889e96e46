/* A cell shows two blocks, one above the other, as the ink and the paper of a half block. */
#include "draw/board/internal.h"
#include "draw/palette.h"

#include <string.h>

/* The 256-colour palette: 16 that the terminal chooses, a cube of 6 × 6 × 6, and then greys. */
enum {
    FIRST_OF_CUBE = 16,
    CUBE_SIDE = 6,
    FIRST_GREY = 232,
    GREY_SHADE = 5
};

static Paint ink_paint(Style style)
{
    return style.ink == COLOUR_DEFAULT ? PAINT_INK : style.ink;
}

Paint paint_of(Style filled)
{
    return filled.flags & STYLE_REVERSE ? ink_paint(filled) : filled.paper;
}

Paint paint_shaded(Paint paint)
{
    if (paint < FIRST_OF_CUBE) {
        return paint;
    }
    if (paint >= FIRST_GREY) {
        return max_int(FIRST_GREY, paint - GREY_SHADE);
    }

    /* The step from level 1 to 0 is so long that it would change the hue. */
    Paint shaded = paint;
    for (int step = 1; step <= CUBE_SIDE * CUBE_SIDE; step *= CUBE_SIDE) {
        shaded -= (paint - FIRST_OF_CUBE) / step % CUBE_SIDE > 1 ? step : 0;
    }
    return shaded;
}

Style paint_engraved(Style filled)
{
    const int depth = 3;
    if (filled.ink != FIRST_OF_CUBE || filled.paper < FIRST_OF_CUBE || filled.paper >= FIRST_GREY) {
        return filled;
    }

    for (int step = 1; step <= CUBE_SIDE * CUBE_SIDE; step *= CUBE_SIDE) {
        int level = (filled.paper - FIRST_OF_CUBE) / step % CUBE_SIDE;
        filled.ink = (short)(filled.ink + step * (level > depth));
    }
    return filled;
}

Style paint_written_on(Paint paint)
{
    const short dark_grey = 236;
    const short light_grey = 252;
    const double pale_contrast = 5.5; /* with black */
    bool is_pale = palette_contrast(palette_rgb(max_int(0, paint)), 0) >= pale_contrast;
    if (paint < FIRST_OF_CUBE) {
        return (Style){is_pale ? PALETTE_BLACK : PALETTE_WHITE, (short)paint, 0};
    }
    return (Style){(short)(is_pale ? dark_grey : light_grey), (short)paint, 0};
}

static Paint half_of(const Cell *cell, bool lower)
{
    bool is_inked = strcmp(cell->text, lower ? "▄" : "▀") == 0 || strcmp(cell->text, "█") == 0;
    return is_inked ? ink_paint(cell->style) : paint_of(cell->style);
}

/* The terminal's own ink can only be an ink, and its own paper only a paper. */
static void set_halves(Canvas *canvas, int x, int y, Paint upper, Paint lower)
{
    const char *glyph = "▀";
    if (upper == lower) {
        glyph = upper == PAINT_INK ? "█" : " ";
        upper = PAINT_INK;
    } else if (upper == PAINT_PAPER || lower == PAINT_INK) {
        glyph = "▄";
        swap_ints(&upper, &lower);
    }

    Style style = {(short)max_int(upper, COLOUR_DEFAULT), (short)max_int(lower, COLOUR_DEFAULT), 0};
    canvas_text(canvas, x, y, style, glyph);
}

void paint_blocks(Canvas *canvas, Rect blocks, Paint paint)
{
    Rect clip = canvas->clip;
    int left = max_int(blocks.x, clip.x);
    int right = min_int(blocks.x + blocks.width, clip.x + clip.width);
    int top = max_int(blocks.y, 2 * clip.y);
    int bottom = min_int(blocks.y + blocks.height, 2 * (clip.y + clip.height));

    for (int y = top / 2; top < bottom && 2 * y < bottom; y++) {
        bool has_upper = 2 * y >= top;
        bool has_lower = 2 * y + 1 < bottom;
        if (has_upper && has_lower && paint != PAINT_INK) {
            Style style = {COLOUR_DEFAULT, (short)paint, 0};
            canvas_fill(canvas, (Rect){left, y, right - left, 1}, style);
            continue;
        }
        for (int x = left; x < right; x++) {
            const Cell *cell = canvas_cell(canvas, x, y);
            set_halves(canvas, x, y, has_upper ? paint : half_of(cell, false),
                       has_lower ? paint : half_of(cell, true));
        }
    }
}

Rect tile_blocks(Rect cells)
{
    if (cells.height == 1) {
        return (Rect){cells.x, 2 * cells.y, cells.width, 2};
    }
    return (Rect){cells.x, 2 * cells.y + cells.height % 2, cells.width, 2 * cells.height - 1};
}
