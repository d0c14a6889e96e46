/* The list of classes: a row for each, one for all lone pebbles, and notes on what can swap. */
#include "draw/board/board.h"
#include "draw/legend.h"
#include "words/labels.h"
#include "words/notation.h"

enum {
    INDENT = 4,     /* a chip and a space */
    WIDEST_ROW = 44 /* so that the eye can follow it */
};

/* Groups count all pebbles as distinct, but to the eye a swap of twins may hide a second swap. */
const char *legend_swap_note(const Findings *findings, int class_index)
{
    const Census *census = findings->legend->census;
    Swaps swaps = census->classes[class_index].swaps;
    if (swaps != SWAPS_NONE) {
        return swaps == SWAPS_ANY ? "any two can swap" : "some pairs can swap";
    }
    return census_has_twins(census, class_index, findings->puzzle->start) ? "twins may allow swaps"
                                                                          : "no two can swap";
}

typedef struct {
    int colour; /* NONE for the lone pebbles */
    IntList labels;
    Text remark; /* at the right */
} Row;

/* Uses up the row. */
static void draw_row(Canvas *canvas, Rect line, const Puzzle *puzzle, Row *row)
{
    Text text = {0};
    if (row->colour == NONE) {
        text_add(&text, "·");
    } else {
        board_add_symbol(&text, row->colour);
    }
    int x = 1 + canvas_format(canvas, line.x, line.y, theme_class(canvas->theme, row->colour),
                              " %s ", text_string(&text));

    int end = line.x + min_int(line.width, WIDEST_ROW);
    int remark_x = end - canvas_text_width(canvas, text_string(&row->remark));
    if (remark_x > x + INDENT) {
        canvas_text(canvas, remark_x, line.y, canvas_style(canvas, ROLE_QUIET),
                    text_string(&row->remark));
        end = remark_x - 1;
    }

    text_cut(&text, 0);
    labels_add_runs(&text, puzzle, &row->labels, end - x);
    canvas_fit(canvas, (Rect){x, line.y, max_int(0, end - x), 1}, canvas_style(canvas, ROLE_TEXT),
               text_string(&text));

    text_free(&text);
    text_free(&row->remark);
    list_free(&row->labels);
}

static void draw_note(Canvas *canvas, Rect line, const char *note)
{
    int indent = clamp_int(line.width - canvas_text_width(canvas, note), 0, INDENT);
    line.x += indent;
    line.width -= indent;
    canvas_fit(canvas, line, canvas_style(canvas, ROLE_QUIET), note);
}

/* With no room for a note under it, a class says whether it swaps in place of its group. */
static void draw_class(Canvas *canvas, Rect line, const Findings *findings, int colour,
                       bool names_group)
{
    int class_index = findings->legend->by_colour.items[colour];
    const Census *census = findings->legend->census;
    const CensusClass *pebble_class = &census->classes[class_index];
    const int *board = findings->puzzle->start;
    Row row = {colour, census_labels(census, class_index, board), {0}};

    if (!names_group && pebble_class->swaps != SWAPS_NONE) {
        text_add(&row.remark, pebble_class->swaps == SWAPS_ANY ? "swaps" : "some swaps");
    } else if (!names_group && !census_has_twins(census, class_index, board)) {
        text_add(&row.remark, "no swaps");
    } else {
        notation_add_group(&row.remark, census_class_name(findings->legend->census, pebble_class));
    }
    draw_row(canvas, line, findings->puzzle, &row);
}

static void draw_lone(Canvas *canvas, Rect line, const Findings *findings)
{
    const Census *census = findings->legend->census;
    Row row = {.colour = NONE};

    for (int i = 0; i < census->class_count; i++) {
        if (census->classes[i].size == 1) {
            list_add(&row.labels, findings->puzzle->start[census_members(census, i)[0]]);
        }
    }
    text_add(&row.remark, row.labels.count == 1 ? "alone" : "each alone");
    draw_row(canvas, line, findings->puzzle, &row);
}

static bool all_swappable(const Census *census)
{
    for (int i = 0; i < census->class_count; i++) {
        if (census->classes[i].swaps != SWAPS_ANY) {
            return false;
        }
    }
    return true;
}

/* The coloured classes, in at most area.height rows. Returns the rows used. */
static int draw_coloured(Canvas *canvas, Rect area, const Findings *findings)
{
    const IntList *classes = &findings->legend->by_colour;
    int count = classes->count;
    bool shares_note = count > 1 && count < area.height && all_swappable(findings->legend->census);
    bool has_notes = !shares_note && 2 * count <= area.height;
    int shown = count <= area.height ? count : area.height - 1;
    Rect line = {area.x, area.y, area.width, 1};

    for (int colour = 0; colour < shown; colour++) {
        draw_class(canvas, line, findings, colour, shares_note || has_notes);
        line.y++;
        if (has_notes) {
            draw_note(canvas, line, legend_swap_note(findings, classes->items[colour]));
            line.y++;
        }
    }

    if (shares_note) {
        draw_note(canvas, line, "classmates can swap");
        line.y++;
    } else if (shown < count && area.height > 0) {
        char *note = text_new(shown > 0 ? "and %d more" : "%d in colour", count - shown);
        draw_note(canvas, line, note);
        line.y++;
        free(note);
    }
    return line.y - area.y;
}

int legend_draw_classes(Canvas *canvas, Rect area, const Findings *findings)
{
    if (area.height < 2 || area.width <= 0) {
        return 0;
    }
    const Census *census = findings->legend->census;
    int coloured = findings->legend->by_colour.count;
    bool shows_lone = census->class_count > coloured && area.height > 1 + (coloured > 0);
    Rect old_clip = canvas_clip(canvas, area);

    canvas_fit(canvas, area, canvas_style(canvas, ROLE_HEADING), "Classes");
    Rect body = {area.x, area.y + 1, area.width, area.height - 1 - shows_lone};
    int rows = 1 + draw_coloured(canvas, body, findings);

    Rect line = {area.x, area.y + rows, area.width, 1};
    if (shows_lone) {
        draw_lone(canvas, line, findings);
        rows++;
    } else if (census->class_count == 0) {
        canvas_fit(canvas, line, canvas_style(canvas, ROLE_QUIET),
                   census->is_known ? "no pebbles" : "not known");
        rows++;
    }
    canvas->clip = old_clip;
    return rows;
}
