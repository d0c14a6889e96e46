/* Walls for print: a dark bar between two cells, or on a chessboard a jump that is crossed out. */
#include "draw/print/internal.h"
#include "graph/cells.h"

static void add_stroke(BoardFigure *drawing, Point middle, Point way, int ink, double weight)
{
    figure_add(&drawing->figure,
               (FigureMark){FIGURE_LINE, point_minus(middle, point_times(way, 0.5)), way, ink,
                            .weight = weight});
}

/* Two jumps cross at their middles, so the cross stands a little to one side. */
static void add_barred_jump(BoardFigure *drawing, Point from, Point way)
{
    const double arm = 8;
    figure_add(&drawing->figure, (FigureMark){FIGURE_LINE, from, way, FIGURE_FAULT, .weight = 0.8,
                                              .is_dashed = true});
    Point cross = point_plus(from, point_times(way, 0.42));
    add_stroke(drawing, cross, (Point){arm, arm}, FIGURE_FAULT, 2);
    add_stroke(drawing, cross, (Point){arm, -arm}, FIGURE_FAULT, 2);
}

/* Where a torus would wrap round, the bar stands at both sides. */
static void add_bar(BoardFigure *drawing, int from, int to)
{
    const double thickness = 4;
    Point way = board_figure_way(drawing, from, to);
    Point out = point_times(way, 1 / point_length(way));
    Point step = drawing->step;
    Point middle = point_plus(board_figure_centre(drawing, from),
                              (Point){out.x * step.x / 2, out.y * step.y / 2});
    Point size = out.x != 0 ? (Point){0, step.y} : (Point){step.x, 0};
    board_figure_add_box(drawing, middle, point_plus(size, (Point){thickness, thickness}),
                         (FigureMark){.ink = NONE, .fill = FIGURE_INK, .radius = thickness / 2});
}

void board_figure_add_walls(BoardFigure *drawing)
{
    const Puzzle *puzzle = drawing->puzzle;
    EdgeList walls = cells_walls(&puzzle->shape, &puzzle->graph);
    for (int i = 0; i < walls.count; i++) {
        Edge wall = walls.items[i];
        if (puzzle->shape.kind == SHAPE_CHESS) {
            add_barred_jump(drawing, board_figure_centre(drawing, wall.from),
                            board_figure_way(drawing, wall.from, wall.to));
            continue;
        }
        add_bar(drawing, wall.from, wall.to);
        if (board_figure_wraps(drawing, wall.from, wall.to)) {
            add_bar(drawing, wall.to, wall.from);
        }
    }
    edges_free(&walls);
}
