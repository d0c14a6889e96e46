/* Text that must keep to a rectangle: cut short, centred, wrapped or boxed. */
#include "draw/canvas.h"

#include "base/unicode.h"

#include <string.h>

#define ELLIPSIS "…"

static double columns_of(uint32_t character)
{
    return unicode_width(character);
}

/* Draws the text up to `end`. An ellipsis follows if it is too long, or if `has_more`. */
static int draw_cut(Canvas *canvas, Rect line, Style style, const char *text, const char *end,
                    bool has_more)
{
    Text part = {0};
    text_add_bytes(&part, text, (size_t)(end - text));
    text = text_string(&part);

    if (has_more || unicode_string_width(text) > line.width) {
        int room = line.width - canvas_text_width(canvas, ELLIPSIS);
        text_cut(&part, (size_t)(unicode_end_within(text, room, columns_of) - text));
        text_add(&part, ELLIPSIS);
    }

    Rect clip = canvas_clip(canvas, line);
    int after = canvas_text(canvas, line.x, line.y, style, text_string(&part));
    canvas->clip = clip;
    text_free(&part);
    return min_int(after, line.x + max_int(line.width, 0));
}

int canvas_fit(Canvas *canvas, Rect line, Style style, const char *text)
{
    Text buffer = {0};
    text = canvas_spelling(canvas, text, &buffer);
    int after = draw_cut(canvas, line, style, text, text + strlen(text), false);
    text_free(&buffer);
    return after;
}

int canvas_centre(Canvas *canvas, Rect line, Style style, const char *text)
{
    int margin = max_int(0, (line.width - canvas_text_width(canvas, text)) / 2);
    line.x += margin;
    line.width -= margin;
    return canvas_fit(canvas, line, style, text);
}

/* Moves a break that falls within a short cycle, such as (1 2 3), to just before it. */
static const char *outside_cycle(const char *text, const char *end, int width)
{
    static const char inside[] = "0123456789∞ ";
    const char *first = end;
    while (first > text && strchr(inside, first[-1])) {
        first--;
    }
    const char *last = end + strspn(end, inside);
    if (first - text < 3 || first[-1] != '(' || *last != ')' || last - first > 2 * width / 3) {
        return end;
    }
    return first[-2] == ' ' ? first - 2 : first[-2] == ')' ? first - 1 : end;
}

/* Where the first row of wrapped text ends. A word wider than a row is split. */
static const char *row_end(const char *text, int width)
{
    const char *limit = unicode_end_within(text, width, columns_of);
    if (limit == text) {
        unicode_next(&limit);
    }
    const char *end = unicode_wrap(text, width, columns_of);
    return outside_cycle(text, end < limit ? end : limit, width);
}

static const char *next_row(const char *end)
{
    end += strspn(end, " ");
    return end + (*end == '\n');
}

int canvas_wrap(Canvas *canvas, Rect area, Style style, const char *text)
{
    Text buffer = {0};
    int rows = 0;
    text = canvas_spelling(canvas, text, &buffer);

    for (; *text && area.width > 0 && rows < area.height; rows++) {
        const char *end = row_end(text, area.width);
        const char *next = next_row(end);
        Rect line = {area.x, area.y + rows, area.width, 1};
        draw_cut(canvas, line, style, text, end, *next && rows == area.height - 1);
        text = next;
    }
    text_free(&buffer);
    return rows;
}

int canvas_wrapped_height(const Canvas *canvas, int width, const char *text)
{
    Text buffer = {0};
    int rows = 0;
    for (text = canvas_spelling(canvas, text, &buffer); *text && width > 0; rows++) {
        text = next_row(row_end(text, width));
    }
    text_free(&buffer);
    return rows;
}

void canvas_box(Canvas *canvas, Rect area, Style frame, const char *title)
{
    canvas_fill(canvas, area, canvas_style(canvas, ROLE_TEXT));
    if (area.width < 2 || area.height < 2) {
        return;
    }

    int right = area.x + area.width - 1;
    int bottom = area.y + area.height - 1;
    for (int x = area.x; x <= right; x++) {
        canvas_text(canvas, x, area.y, frame, x == area.x ? "╭" : x == right ? "╮" : "─");
        canvas_text(canvas, x, bottom, frame, x == area.x ? "╰" : x == right ? "╯" : "─");
    }
    for (int y = area.y + 1; y < bottom; y++) {
        canvas_text(canvas, area.x, y, frame, "│");
        canvas_text(canvas, right, y, frame, "│");
    }

    Rect line = rect_inset(area, 3, 0);
    if (title && *title && line.width > 0) {
        int after = canvas_fit(canvas, line, canvas_style(canvas, ROLE_HEADING), title);
        canvas_text(canvas, line.x - 1, line.y, frame, " ");
        canvas_text(canvas, after, line.y, frame, " ");
    }
}
