/* Steps for print: bold arrows over the board that they start from, each move with its number. */
#include "draw/print/internal.h"

enum {
    HEAD_LENGTH = 9,
    NUMBER_SIZE = 9,
    NUMBER_PADDING = 4,
    CLEARANCE = 9 /* from the middle of a place, which keeps a label readable */
};

/* A white head this much larger lies under each black one, to show it on a black pebble. */
#define HALO 0.4

static void add_line(BoardFigure *drawing, Point from, Point way, bool is_dashed)
{
    figure_add(&drawing->figure, (FigureMark){FIGURE_LINE, from, way, FIGURE_PAPER, .weight = 4.4});
    figure_add(&drawing->figure, (FigureMark){FIGURE_LINE, from, way, FIGURE_INK, .weight = 2.2,
                                              .is_dashed = is_dashed});
}

typedef struct {
    Point tail;
    Point way; /* to its tip */
} Arrow;

/* An edge that wraps round a torus gets a stub at the side where the pebble leaves. */
static Arrow arrow_between(const BoardFigure *drawing, int from, int to, double overlap)
{
    Point way = board_figure_way(drawing, from, to);
    Point unit = point_times(way, 1 / fmax(point_length(way), 1));
    double clearance = board_figure_rim(drawing, unit) - overlap;
    double short_of = board_figure_wraps(drawing, from, to) ? 0 : clearance;
    return (Arrow){point_plus(board_figure_centre(drawing, from), point_times(unit, clearance)),
                   point_times(unit, point_length(way) - clearance - short_of)};
}

/* A step's arrow starts and ends on the places, clear of their labels. */
static Arrow step_arrow(const BoardFigure *drawing, int from, int to)
{
    Point pebble = drawing->pebble;
    return arrow_between(drawing, from, to,
                         board_figure_is_wide(pebble) ? 1 : pebble.y / 2 - CLEARANCE);
}

static void add_arrow(BoardFigure *drawing, Arrow arrow, bool is_dashed)
{
    Point head = point_times(arrow.way, HEAD_LENGTH / fmax(point_length(arrow.way), 1));
    Point shaft = point_minus(arrow.way, head);
    Point halo = point_plus(arrow.tail, point_minus(shaft, point_times(head, HALO / 3)));
    figure_add(&drawing->figure, (FigureMark){FIGURE_ARROWHEAD, halo, point_times(head, 1 + HALO),
                                              NONE, .fill = FIGURE_PAPER});
    add_line(drawing, arrow.tail, shaft, is_dashed);
    figure_add(&drawing->figure, (FigureMark){FIGURE_ARROWHEAD, point_plus(arrow.tail, shaft), head,
                                              NONE, .fill = FIGURE_INK});
}

static void add_turn(BoardFigure *drawing, Step step)
{
    const Point *points = drawing->puzzle->shape.points;
    EdgeList hops = turn_hops(&drawing->puzzle->rules.turns.items[step.from]);
    for (int i = 0; i < hops.count; i++) {
        Edge hop = hops.items[i];
        bool wraps = drawing->turns.items[step.from].form == TURN_LINE &&
                     point_distance(points[hop.from], points[hop.to]) > 1;
        if (!wraps) {
            hop = step.to ? (Edge){hop.to, hop.from} : hop;
            add_arrow(drawing, arrow_between(drawing, hop.from, hop.to, 0), false);
        }
    }
    edges_free(&hops);
}

void board_figure_add_turn_steps(BoardFigure *drawing, const FigureSteps *steps)
{
    for (int i = 0; steps && i < steps->count; i++) {
        if (steps->items[i].kind == STEP_TURN) {
            add_turn(drawing, steps->items[i]);
        }
    }
}

static void add_step(BoardFigure *drawing, Step step)
{
    if (step.kind == STEP_LIFT) {
        board_figure_add_box(
            drawing, board_figure_centre(drawing, step.from),
            point_plus(drawing->pebble, (Point){CLEARANCE, CLEARANCE}),
            (FigureMark){
                .ink = FIGURE_INK, .fill = NONE, .weight = 2.2, .radius = 8, .is_dashed = true});
    } else if (step.kind == STEP_LINK) {
        Arrow arrow = step_arrow(drawing, step.from, step.to);
        add_line(drawing, arrow.tail, arrow.way, true);
    } else if (step.kind != STEP_TURN) {
        add_arrow(drawing, step_arrow(drawing, step.from, step.to), step.kind == STEP_SWAP);
        if (step.kind == STEP_SWAP) {
            add_arrow(drawing, step_arrow(drawing, step.to, step.from), true);
        }
    }
}

/* A number stands near the tail, where arrows that cross leave it in sight. It is white on a
 * dark square, so that it looks like no pebble. */
static void add_number(BoardFigure *drawing, Step step, int number)
{
    Arrow arrow = step_arrow(drawing, step.from, step.to);
    double length = fmax(point_length(arrow.way), 1);
    double along = fmin((length - HEAD_LENGTH) / 2, 1.5 * NUMBER_SIZE);
    Point centre = point_plus(arrow.tail, point_times(arrow.way, along / length));
    Text digits = {0};
    text_add_int(&digits, number);
    Point room = {NUMBER_SIZE * figure_text_width(digits.chars), NUMBER_SIZE};
    board_figure_add_box(
        drawing, centre, point_plus(room, (Point){NUMBER_PADDING, NUMBER_PADDING / 2.0}),
        (FigureMark){.ink = FIGURE_PAPER, .fill = FIGURE_INK, .weight = 0.6, .radius = 1.5});
    board_figure_add_text(drawing, centre, room, FIGURE_PAPER, &digits);
}

void board_figure_add_steps(BoardFigure *drawing, const FigureSteps *steps)
{
    if (!steps) {
        return;
    }
    for (int i = 0; i < steps->count; i++) {
        add_step(drawing, steps->items[i]);
    }
    int number = steps->first_number;
    for (int i = 0; i < steps->count; i++) {
        const Step *step = &steps->items[i];
        bool starts_move = i == 0 || step_cost_after(&drawing->puzzle->rules, step - 1, *step) > 0;
        if (step->kind == STEP_SLIDE && starts_move) {
            add_number(drawing, *step, number++);
        }
    }
}
