/* The shape of each mark: a frame where the tile has room for one, and signs beside the label. */
#include "base/unicode.h"
#include "draw/board/internal.h"

#include <string.h>

/* The most important first. */
static const MarkAppearance APPEARANCES[] = {
    {MARK_SELECTED, ROLE_SELECTED, {"┏┓┗┛━┃", "####=#"}, {"▸", ">"}, {"◂", "<"}},
    {MARK_PICKED, ROLE_SELECTED, {"╔╗╚╝═║", "******"}, {"«", "{"}, {"»", "}"}},
    {MARK_FAULT, ROLE_FAULT, {"┏┓┗┛╍╏", "++++~!"}, {"!", "!"}, {"!", "!"}},
    {MARK_TOOL, ROLE_TOOL, {"◆◆◆◆━┃", "%%%%%%"}, {"◆", "%"}, {"◆", "%"}},
    {MARK_ZONE, ROLE_ZONE, {NULL, NULL}, {"•", ":"}, {"•", ":"}},
};

const MarkAppearance *mark_appearance(int marks)
{
    for (int i = 0; i < COUNT_OF(APPEARANCES); i++) {
        if (marks & APPEARANCES[i].mark) {
            return &APPEARANCES[i];
        }
    }
    return NULL;
}

void mark_draw_signs(Canvas *canvas, Rect line, Style style, const MarkAppearance *appearance)
{
    canvas_text(canvas, line.x, line.y, style, appearance->left[canvas->ascii]);
    canvas_text(canvas, line.x + line.width - 1, line.y, style, appearance->right[canvas->ascii]);
}

void label_draw(Canvas *canvas, Rect line, Style style, const char *label)
{
    canvas_fit(canvas, line, style, label);

    /* Part of a number would read as another number. */
    int first = canvas->clip.x;
    int last = first + canvas->clip.width - 1;
    if (line.x < first && line.x + line.width > first) {
        canvas_text(canvas, first, line.y, style, glyph_for(canvas, "…", "~"));
    }
    if (line.x <= last && line.x + line.width > last + 1) {
        canvas_text(canvas, last, line.y, style, glyph_for(canvas, "…", "~"));
    }
}

void frame_draw(Canvas *canvas, Rect cells, Style style, const char *characters)
{
    enum {
        LEVEL = 4,
        UPRIGHT,
        PIECE_COUNT
    };
    char pieces[PIECE_COUNT][sizeof "─"] = {{0}};
    for (int i = 0; i < PIECE_COUNT; i++) {
        const char *start = characters;
        unicode_next(&characters);
        memcpy(pieces[i], start, characters - start);
    }

    int right = cells.x + cells.width - 1;
    int bottom = cells.y + cells.height - 1;
    for (int x = cells.x + 1; x < right; x++) {
        canvas_text(canvas, x, cells.y, style, pieces[LEVEL]);
        canvas_text(canvas, x, bottom, style, pieces[LEVEL]);
    }
    for (int y = cells.y + 1; y < bottom; y++) {
        canvas_text(canvas, cells.x, y, style, pieces[UPRIGHT]);
        canvas_text(canvas, right, y, style, pieces[UPRIGHT]);
    }
    for (int corner = 0; corner < LEVEL; corner++) {
        canvas_text(canvas, corner % 2 ? right : cells.x, corner / 2 ? bottom : cells.y, style,
                    pieces[corner]);
    }
}

void board_add_symbol(Text *text, int colour)
{
    static const char *const SHAPES[] = {"♣", "♥", "■", "♠", "▲"};
    if (colour >= COUNT_OF(SHAPES)) {
        board_add_symbol(text, colour / COUNT_OF(SHAPES) - 1);
    }
    text_add(text, SHAPES[colour % COUNT_OF(SHAPES)]);
}
