/* What a board for print and the signs of its rules are both drawn with. */
#include "draw/print/internal.h"
#include "graph/cells.h"

Point board_figure_centre(const BoardFigure *drawing, int vertex)
{
    Point point = point_minus(drawing->puzzle->shape.points[vertex], drawing->low);
    return (Point){drawing->margin + drawing->pebble.x / 2 + point.x * drawing->step.x,
                   drawing->margin + drawing->pebble.y / 2 + point.y * drawing->step.y};
}

void board_figure_add_box(BoardFigure *drawing, Point centre, Point size, FigureMark appearance)
{
    appearance.kind = FIGURE_BOX;
    appearance.at = point_minus(centre, point_times(size, 0.5));
    appearance.size = size;
    figure_add(&drawing->figure, appearance);
}

bool board_figure_wraps(const BoardFigure *drawing, int from, int to)
{
    const Point *points = drawing->puzzle->shape.points;
    return drawing->puzzle->shape.kind == SHAPE_TORUS &&
           point_distance(points[from], points[to]) > 1 &&
           cells_are_joined(&drawing->puzzle->shape, points[from], points[to]);
}

double board_figure_rim(const BoardFigure *drawing, Point direction)
{
    Point half = point_times(drawing->pebble, 0.5);
    return half.y + (half.x - half.y) * direction.x * direction.x;
}

Point board_figure_way(const BoardFigure *drawing, int from, int to)
{
    Point way = point_minus(board_figure_centre(drawing, to), board_figure_centre(drawing, from));
    if (!board_figure_wraps(drawing, from, to)) {
        return way;
    }
    Point out = point_times(way, -1 / point_length(way));
    return point_times(out, board_figure_rim(drawing, out) + drawing->margin);
}

void board_figure_add_text(BoardFigure *drawing, Point centre, Point size, int ink, Text *text)
{
    size.y = fmin(size.y, size.x / figure_text_width(text_string(text)));
    centre.y += 0.35 * size.y;
    figure_add(&drawing->figure, (FigureMark){FIGURE_TEXT, centre, size, ink, .text = text->chars,
                                              .is_bold = true, .is_centred = true});
    text_free(text);
}

void board_figure_add_tag(BoardFigure *drawing, Point centre, int ink, double size,
                          const char *words)
{
    const double padding = 4;
    double room = size * figure_text_width(words);
    Point plate = {fmax(room + size / 3, size) + padding, size + padding};
    board_figure_add_box(
        drawing, centre, plate,
        (FigureMark){.ink = ink, .fill = FIGURE_PAPER, .weight = 0.7, .radius = plate.y / 2});

    Text text = {0};
    text_add(&text, words);
    board_figure_add_text(drawing, centre, (Point){room, size}, ink, &text);
}
