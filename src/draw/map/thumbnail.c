#include "draw/map/map.h"

#include <math.h>

/* How many different values lie below each. Values that are nearly equal count as one. */
static void rank(const double *values, int count, int *ranks)
{
    const double near = 0.05;
    for (int i = 0; i < count; i++) {
        ranks[i] = 0;
        for (int j = 0; j < count; j++) {
            bool is_new = values[j] < values[i] - near;
            for (int k = 0; k < j; k++) {
                is_new &= fabs(values[k] - values[j]) > near;
            }
            ranks[i] += is_new;
        }
    }
}

Thumbnail thumbnail_of(const Canvas *canvas, const Puzzle *puzzle)
{
    int count = puzzle->graph.vertex_count;
    Thumbnail thumbnail = {.puzzle = puzzle};
    if (count > THUMBNAIL_MOST_VERTICES) {
        return thumbnail;
    }

    double across[THUMBNAIL_MOST_VERTICES] = {0};
    double down[THUMBNAIL_MOST_VERTICES] = {0};
    int widest = 1;
    for (int vertex = 0; vertex < count; vertex++) {
        across[vertex] = puzzle->shape.points[vertex].x;
        down[vertex] = puzzle->shape.points[vertex].y;
        widest =
            max_int(widest, canvas_text_width(canvas, puzzle_label(puzzle, puzzle->goal[vertex])));
    }

    int columns[THUMBNAIL_MOST_VERTICES];
    int rows[THUMBNAIL_MOST_VERTICES];
    rank(across, count, columns);
    rank(down, count, rows);

    /* Labels that would touch in a row have a space between. */
    int gap = 0;
    for (int vertex = 0; vertex < count; vertex++) {
        for (int other = 0; other < count; other++) {
            bool shares_row = other != vertex && rows[other] == rows[vertex];
            if (shares_row && columns[other] == columns[vertex]) {
                return thumbnail;
            }
            gap |= shares_row && columns[other] == columns[vertex] + 1;
        }
    }
    for (int vertex = 0; vertex < count; vertex++) {
        Rect label = {columns[vertex] * (widest + gap), rows[vertex], widest, 1};
        thumbnail.labels[vertex] = label;
        thumbnail.width = max_int(thumbnail.width, label.x + widest);
        thumbnail.height = max_int(thumbnail.height, label.y + 1);
    }
    return thumbnail;
}

void thumbnail_draw(Canvas *canvas, Rect cells, Style style, const Thumbnail *thumbnail,
                    const int *board)
{
    canvas_fill(canvas, cells, style);
    for (int vertex = 0; vertex < thumbnail->puzzle->graph.vertex_count; vertex++) {
        Rect label = thumbnail->labels[vertex];
        label.x += cells.x;
        label.y += cells.y;
        canvas_centre(canvas, label, style,
                      board[vertex] == HOLE ? "·" : puzzle_label(thumbnail->puzzle, board[vertex]));
    }
}
