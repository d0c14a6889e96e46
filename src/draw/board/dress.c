/*
 * What a tile wears beside its label. With one class, the body shows the pebble's face and the lip
 * its class. With several, the body shows the class, and a hue is only an inlay behind the label.
 * The label that a place wants stands in its lower right corner, until that pebble is home.
 */
#include "draw/board/internal.h"

#include <string.h>

/* Rows and fringes take the theme's colours in turn. */
static int band_of(const BoardView *view, FaceChoice choice, int home)
{
    if (home == NONE) {
        return NONE;
    }
    Point point = view->index.points[home];
    return (int)(choice == FACES_BY_ROW ? point.y : fmin(point.x, point.y));
}

Dress dress_of(const BoardView *view, const Scene *scene, int label)
{
    Dress dress = {.hue = NONE, .band = NONE};
    if (!view->faces || scene->faces == FACES_NONE) {
        return dress;
    }

    const Face *face = &view->faces[label];
    dress.hue = face->hue;
    dress.rank = face->rank;
    dress.leads = !scene->classes_lead && (view->has_hues || scene->faces != FACES_BY_LABEL);
    if (dress.leads) {
        dress.band = band_of(view, scene->faces, face->home);
    }
    return dress;
}

Style dress_body(const Canvas *canvas, const Tile *tile)
{
    const Dress *dress = &tile->dress;
    if (canvas->ascii && dress->hue != NONE && dress->rank % 2 == 1 &&
        face_pattern(canvas->theme, dress->rank, true)) {
        return style_plain(0); /* its brackets may leave no room for a pattern */
    }
    if (dress->leads && dress->hue != NONE) {
        return face_style(canvas->theme, (Hue)dress->hue, false);
    }
    return theme_class(canvas->theme, dress->leads ? dress->band : tile->colour);
}

/* Whether the cell is in sight, and all body. */
static bool is_bare(const Canvas *canvas, int x, int y)
{
    if (!rect_contains(canvas->clip, x, y)) {
        return false;
    }
    const Cell *cell = canvas_cell(canvas, x, y);
    return cell->text[0] == ' ' || strcmp(cell->text, "█") == 0;
}

Style dress_draw_face(Canvas *canvas, const Tile *tile, Rect surface, Rect label, Style body)
{
    const Dress *dress = &tile->dress;
    if (dress->hue == NONE || tile->marks & MARK_FADED) {
        return body;
    }

    const char *pattern = face_pattern(canvas->theme, dress->rank, canvas->ascii);
    Rect plate = rect_inset(label, surface.width >= label.width + 4 ? -1 : 0, 0);
    for (int i = 0; pattern && i < surface.width * surface.height; i++) {
        Spot at = {surface.x + i % surface.width, surface.y + i / surface.width};
        if (is_bare(canvas, at.x, at.y) && !rect_contains(plate, at.x, at.y)) {
            canvas_text(canvas, at.x, at.y, body, pattern);
        }
    }
    if (pattern || dress->leads) {
        return body;
    }

    Style inlay = face_style(canvas->theme, (Hue)dress->hue, true);
    for (int x = plate.x; x < plate.x + plate.width; x++) {
        if (is_bare(canvas, x, plate.y)) {
            canvas_text(canvas, x, plate.y, inlay, " ");
        }
    }
    return inlay;
}

/* Black and white would vanish on one background or the other. */
static Style wanted_style(const Canvas *canvas, Dress dress)
{
    Style filled = dress.hue != NONE && dress.hue < HUE_GREY
                       ? face_style(canvas->theme, (Hue)dress.hue, false)
                       : style_plain(0);
    return filled.paper != COLOUR_DEFAULT ? style_lettering(filled)
                                          : canvas_style(canvas, ROLE_QUIET);
}

/* Inside the corner of a tall tile, and on the lip of a low one. A flat tile has room only while it
 * is a plain hole; otherwise the width is 0. */
static Rect wanted_line(const Canvas *canvas, const BoardView *view, const Scene *scene, int vertex,
                        int width)
{
    const int least_tall_rows = 4;
    Rect cells = board_view_tile(view, vertex);
    bool is_hole = scene->board[vertex] == HOLE;
    bool has_margins = cells.width >= width + 2;
    if (cells.height == 1) {
        bool is_free = is_hole && has_margins && !(scene->marks && scene->marks[vertex]);
        return label_centred(cells, is_free ? width : 0);
    }

    bool is_tall = cells.height >= least_tall_rows;
    Rect line = {cells.x + cells.width - width, cells.y + cells.height - 1, width, 1};
    if (view_is_chessboard(view)) {
        line.y -= is_tall && cells.height % 2 == 0;
    } else {
        line.x -= has_margins && (is_tall || canvas->ascii || (is_hole && !view_is_tray(view)));
        line.y -= is_tall;
    }
    return line;
}

void dress_draw_wanted(Canvas *canvas, const BoardView *view, const Scene *scene, int vertex)
{
    int wanted = puzzle_wanted(view->puzzle, vertex);
    if (wanted == HOLE || wanted == scene->board[vertex]) {
        return;
    }

    const char *label = puzzle_label(view->puzzle, wanted);
    int width = min_int(canvas_text_width(canvas, label), view->scale.label_width);
    Rect line = wanted_line(canvas, view, scene, vertex, width);
    if (line.width == 0 || !rect_contains(canvas->clip, line.x, line.y)) {
        return;
    }

    /* It keeps the colour of what it is written on. */
    Style style = wanted_style(canvas, dress_of(view, scene, wanted));
    const Cell *cell = canvas_cell(canvas, line.x, line.y);
    if (cell->style.paper != COLOUR_DEFAULT) {
        style = paint_written_on(cell->style.paper);
    } else if (cell->style.flags & STYLE_REVERSE || strcmp(cell->text, "█") == 0) {
        style = style_plain(STYLE_REVERSE);
    }
    if (canvas->ascii && strcmp(cell->text, "-") == 0) { /* or the frame would be a minus sign */
        canvas_text(canvas, line.x - 1, line.y, style, " ");
    }
    label_draw(canvas, line, style, label);
}
