/* Turns for print: tracks, turntables, arrows at the ends of rows, and the lines through a hole. */
#include "draw/print/internal.h"
#include "words/labels.h"

enum {
    TRACK_RIM = 4,
    TURNTABLE_RIM = 12,
    HEAD_LENGTH = 8,
    NAME_SIZE = 9,
    SMALL_NAME_SIZE = 8,
    NAME_COLUMNS = 12,
    TURNTABLE = 0xBCD6F5
};

static const int TRACKS[] = {0xD9BD94, 0xD8B4B0};
static const int INKS[] = {0x1C5FB0, 0xB34700, 0x1A7037, 0x7B2FA8};

static const Turn *turn_of(const BoardFigure *drawing, int turn)
{
    return &drawing->puzzle->rules.turns.items[turn];
}

static Point centre_of(const BoardFigure *drawing, int turn)
{
    const IntList *points = &turn_of(drawing, turn)->points;
    Point sum = {0, 0};
    for (int i = 0; i < points->count; i++) {
        sum = point_plus(sum, board_figure_centre(drawing, points->items[i]));
    }
    return point_times(sum, 1.0 / max_int(1, points->count));
}

static void add_name(BoardFigure *drawing, int turn, Point centre, double size, int ink)
{
    Text name = {0};
    label_add_clipped(&name, turn_of(drawing, turn)->name, NAME_COLUMNS);
    board_figure_add_text(drawing, centre, (Point){NAME_COLUMNS * size / 2, size}, ink, &name);
}

static void add_head(BoardFigure *drawing, Point middle, Point way, int ink)
{
    way = point_times(way, HEAD_LENGTH / fmax(point_length(way), 1));
    figure_add(&drawing->figure,
               (FigureMark){FIGURE_ARROWHEAD, point_minus(middle, point_times(way, 0.5)), way, NONE,
                            .fill = ink});
}

static void add_track(BoardFigure *drawing, int turn, const EdgeList *hops)
{
    double width = drawing->pebble.y + 2 * TRACK_RIM;
    int wood = TRACKS[turn % COUNT_OF(TRACKS)];
    for (int i = 0; i < hops->count; i++) {
        Point from = board_figure_centre(drawing, hops->items[i].from);
        Point way = point_minus(board_figure_centre(drawing, hops->items[i].to), from);
        figure_add(&drawing->figure, (FigureMark){FIGURE_LINE, from, way, wood, .weight = width});
        board_figure_add_box(drawing, from, (Point){width, width},
                             (FigureMark){.ink = NONE, .fill = wood, .radius = width / 2});
    }
}

static void add_turntable(BoardFigure *drawing, int turn)
{
    const IntList *points = &turn_of(drawing, turn)->points;
    Point first = board_figure_centre(drawing, points->items[0]);
    Box box = {first, first};
    for (int i = 1; i < points->count; i++) {
        Point at = board_figure_centre(drawing, points->items[i]);
        box = box_around((Point[]){box.low, box.high, at}, 3);
    }

    Point size = point_plus(point_plus(box_size(box), drawing->pebble),
                            (Point){2 * TURNTABLE_RIM, 2 * TURNTABLE_RIM});
    Point centre = point_times(point_plus(box.low, box.high), 0.5);
    board_figure_add_box(drawing, centre, size,
                         (FigureMark){.ink = INKS[0],
                                      .fill = TURNTABLE,
                                      .weight = 1,
                                      .radius = drawing->pebble.y / 2 + TURNTABLE_RIM});
    centre.y -= (size.y - TURNTABLE_RIM) / 2 - 1;
    add_name(drawing, turn, centre, SMALL_NAME_SIZE, INKS[0]);
}

/* The hop that wraps round is the longest, and joins the two ends. */
static void add_line_ends(BoardFigure *drawing, const EdgeList *hops)
{
    Point ends[2] = {{0, 0}, {0, 0}};
    for (int i = 0; i < hops->count; i++) {
        Point from = board_figure_centre(drawing, hops->items[i].from);
        Point to = board_figure_centre(drawing, hops->items[i].to);
        if (point_distance(from, to) > point_distance(ends[0], ends[1])) {
            ends[0] = from;
            ends[1] = to;
        }
    }
    for (int i = 0; i < 2; i++) {
        Point out = point_minus(ends[i], ends[!i]);
        out = point_times(out, 1 / point_length(out));
        double reach = board_figure_rim(drawing, out) + drawing->margin - HEAD_LENGTH / 2.0 - 1;
        add_head(drawing, point_plus(ends[i], point_times(out, reach)), out, INKS[0]);
    }
}

/* An arrow for each hop. A track is its own line, and a pair gets one line with two heads. */
static void add_arrows(BoardFigure *drawing, int turn, const EdgeList *hops)
{
    const TurnShape *shape = &drawing->turns.items[turn];
    if (shape->has_room && !drawing->puzzle->rules.has_no_slides) {
        return; /* an arrowhead on an edge would make it look one-way */
    }

    int ink = shape->has_room ? FIGURE_QUIET : INKS[turn % COUNT_OF(INKS)];
    for (int i = 0; i < hops->count; i++) {
        Point from = board_figure_centre(drawing, hops->items[i].from);
        Point way = point_minus(board_figure_centre(drawing, hops->items[i].to), from);
        Point unit = point_times(way, 1 / fmax(point_length(way), 1));
        double short_of = shape->has_room ? point_length(way) / 2
                                          : board_figure_rim(drawing, unit) + HEAD_LENGTH / 2.0;
        if (!shape->has_room) {
            figure_add(&drawing->figure, (FigureMark){FIGURE_LINE, from, way, ink, .weight = 1.2});
        }
        add_head(drawing, point_minus(point_plus(from, way), point_times(unit, short_of)), way,
                 ink);
    }
}

/* Hole moves that use the same places share a line. Only the lines through a hole are drawn. */
static void add_lines_through_holes(BoardFigure *drawing, const int *board)
{
    IntList drawn[COUNT_OF(INKS) * 2] = {{0}};
    int count = 0;
    for (int index = 0; index < drawing->turns.count && count < COUNT_OF(drawn); index++) {
        const Turn *turn = turn_of(drawing, index);
        if (drawing->turns.items[index].form != TURN_HOLE_MOVE ||
            (board[turn->hole] != HOLE && board[turn_needed_hole(turn, true)] != HOLE)) {
            continue;
        }

        IntList line = turn_outline(turn, drawing->puzzle->shape.points);
        bool is_new = true;
        for (int i = 0; i < count; i++) {
            is_new &= !list_equals(&drawn[i], &line);
        }
        for (int i = 0; is_new && i < line.count; i++) {
            Point from = board_figure_centre(drawing, line.items[i]);
            Point to = board_figure_centre(drawing, line.items[(i + 1) % line.count]);
            figure_add(&drawing->figure,
                       (FigureMark){FIGURE_LINE, from, point_minus(to, from),
                                    INKS[count % COUNT_OF(INKS)], .weight = 1 + count / 2 % 2,
                                    .is_dashed = count % 2 == 1});
        }
        if (is_new) {
            drawn[count++] = line;
        } else {
            list_free(&line);
        }
    }
    while (count > 0) {
        list_free(&drawn[--count]);
    }
}

void board_figure_add_tracks(BoardFigure *drawing)
{
    for (int turn = 0; turn < drawing->turns.count; turn++) {
        const TurnShape *shape = &drawing->turns.items[turn];
        if (shape->form == TURN_RING && shape->has_room) {
            EdgeList hops = turn_hops(turn_of(drawing, turn));
            add_track(drawing, turn, &hops);
            edges_free(&hops);
        }
    }
}

/* A ring's name stands in its middle. A turn with no room has it on its longest arrow. */
static void add_name_tag(BoardFigure *drawing, int turn)
{
    const TurnShape *shape = &drawing->turns.items[turn];
    if (shape->form != TURN_RING && (shape->form != TURN_FLIP || shape->has_room)) {
        return;
    }
    Point centre = centre_of(drawing, turn);
    EdgeList hops = turn_hops(turn_of(drawing, turn));
    double longest = 0;
    for (int i = 0; !shape->has_room && i < hops.count; i++) {
        Point from = board_figure_centre(drawing, hops.items[i].from);
        Point to = board_figure_centre(drawing, hops.items[i].to);
        if (point_distance(from, to) > longest) {
            longest = point_distance(from, to);
            centre = point_times(point_plus(from, to), 0.5);
        }
    }
    edges_free(&hops);

    Text name = {0};
    label_add_clipped(&name, turn_of(drawing, turn)->name, NAME_COLUMNS);
    board_figure_add_tag(drawing, centre,
                         shape->has_room ? FIGURE_INK : INKS[turn % COUNT_OF(INKS)], NAME_SIZE,
                         text_string(&name));
    text_free(&name);
}

void board_figure_add_turns(BoardFigure *drawing, const int *board)
{
    for (int turn = 0; turn < drawing->turns.count; turn++) {
        const TurnShape *shape = &drawing->turns.items[turn];
        EdgeList hops = turn_hops(turn_of(drawing, turn));
        if (shape->form == TURN_LINE) {
            add_line_ends(drawing, &hops);
        } else if (shape->form == TURN_FLIP && shape->has_room) {
            add_turntable(drawing, turn);
        } else if (shape->form != TURN_HOLE_MOVE) {
            add_arrows(drawing, turn, &hops);
        }
        edges_free(&hops);
    }
    for (int turn = 0; turn < drawing->turns.count; turn++) {
        add_name_tag(drawing, turn);
    }
    add_lines_through_holes(drawing, board);
}

double board_figure_turn_margin(const TurnShapes *shapes)
{
    return shapes->count > 0 ? TURNTABLE_RIM + TRACK_RIM : 0;
}

bool board_figure_turns_need_gaps(const TurnShapes *shapes)
{
    bool needs_gaps = false;
    for (int turn = 0; turn < shapes->count; turn++) {
        needs_gaps |= shapes->items[turn].form != TURN_LINE;
    }
    return needs_gaps;
}
