#include "ui/board/jumps.h"

#include "graph/geometry.h"
#include "ui/board/moves.h"

static const Puzzle *puzzle_of(const BoardWidget *widget)
{
    return widget->game->now;
}

static const char *label_on(const BoardWidget *widget, int vertex)
{
    return puzzle_label(puzzle_of(widget), puzzle_of(widget)->start[vertex]);
}

static bool can_jump(const BoardWidget *widget, int from, int to)
{
    return game_allows(widget->game, (GameStep){STEP_SLIDE, from, to, false});
}

static int count_jumps(const BoardWidget *widget, int vertex)
{
    int count = 0;
    FOR_EACH_NEIGHBOUR (other, &puzzle_of(widget)->graph, vertex) {
        count += can_jump(widget, vertex, other);
    }
    return count;
}

bool jumps_are_in_use(const BoardWidget *widget)
{
    const Puzzle *puzzle = puzzle_of(widget);
    return puzzle->shape.kind == SHAPE_CHESS && !puzzle->rules.has_no_slides &&
           widget->question.count == 0;
}

bool jumps_have_aim(const BoardWidget *widget)
{
    return can_jump(widget, widget->selected, widget->active_hole);
}

/* Moves the aim on to the next square clockwise (1) or back (-1), or to the first from the top. */
static void turn_aim(BoardWidget *widget, int step)
{
    const Point *points = puzzle_of(widget)->shape.points;
    int piece = widget->selected;
    Point aim = jumps_have_aim(widget) ? point_minus(points[widget->active_hole], points[piece])
                                       : (Point){0, -1};
    double least = INFINITY;

    FOR_EACH_NEIGHBOUR (other, &puzzle_of(widget)->graph, piece) {
        Point way = point_minus(points[other], points[piece]);
        double angle = step * atan2(point_cross(aim, way), point_dot(aim, way));
        angle += angle <= 0 ? FULL_TURN : 0;
        if (angle < least && can_jump(widget, piece, other)) {
            least = angle;
            widget->active_hole = other;
        }
    }
}

static void select_piece(BoardWidget *widget, int vertex)
{
    widget->selected = vertex;
    if (vertex != NONE && !jumps_have_aim(widget)) {
        turn_aim(widget, 1);
    }
}

/* The piece stays selected, and aims on instead of back. */
static void jump(BoardWidget *widget, int to)
{
    board_widget_act(widget, (GameStep){STEP_SLIDE, widget->selected, to, false});
    if (!game_is_solved(widget->game)) {
        widget->selected = to;
        turn_aim(widget, 1);
    }
}

/* Among the pieces that can jump. With none selected, it takes the one that moved last. */
static void move_cursor(BoardWidget *widget, Direction direction)
{
    const Puzzle *puzzle = puzzle_of(widget);
    bool *can_move = NEW_ARRAY(bool, puzzle->graph.vertex_count);
    int next = NONE;
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        can_move[vertex] = count_jumps(widget, vertex) > 0;
        next = can_move[vertex] && (next == NONE || vertex == widget->last_moved) ? vertex : next;
    }

    if (next == NONE) {
        board_widget_say(widget, "No pebble has a free square to jump to.");
    } else if (widget->selected != NONE) {
        next = steer_cursor_among(puzzle, widget->selected, direction, can_move);
        if (next == NONE) {
            board_widget_say(widget, "No pebble that way has a free square to jump to.");
        }
    }
    select_piece(widget, next != NONE ? next : widget->selected);
    free(can_move);
}

static void say_stuck(BoardWidget *widget)
{
    board_widget_say(widget, "Pebble %s has no free square to jump to.",
                     label_on(widget, widget->selected));
}

/* With one hole there is nothing to choose, so the piece jumps at once. */
static void point_at_piece(BoardWidget *widget, int vertex)
{
    const Puzzle *puzzle = puzzle_of(widget);
    int holes = 0;
    for (int other = 0; other < puzzle->graph.vertex_count; other++) {
        holes += puzzle->start[other] == HOLE;
    }

    select_piece(widget, vertex);
    if (!jumps_have_aim(widget)) {
        say_stuck(widget);
    } else if (holes == 1) {
        jump(widget, widget->active_hole);
    }
}

void jumps_point_at(BoardWidget *widget, int vertex)
{
    int piece = widget->selected;
    if (puzzle_of(widget)->start[vertex] != HOLE) {
        point_at_piece(widget, vertex);
    } else if (piece == NONE) {
        board_widget_say(widget, "Choose a pebble first, and then the square for it to jump to.");
    } else if (can_jump(widget, piece, vertex)) {
        jump(widget, vertex);
    } else if (!moves_explain_obstacle(widget, piece, vertex)) {
        board_widget_say(widget,
                         "Pebble %s jumps like a knight: two squares one way, and one across.",
                         label_on(widget, piece));
    }
}

bool jumps_run_command(BoardWidget *widget, int command)
{
    bool is_for_piece =
        command == BOARD_CONFIRM || command == BOARD_NEXT_HOLE || command == BOARD_PREVIOUS_HOLE;
    if (command <= BOARD_RIGHT || (is_for_piece && widget->selected == NONE)) {
        move_cursor(widget, command <= BOARD_RIGHT ? (Direction)command : (Direction)BOARD_RIGHT);
    } else if (command >= BOARD_PREVIOUS_NEIGHBOUR && command <= BOARD_NEXT_PEBBLE) {
        bool is_next = command == BOARD_NEXT_NEIGHBOUR || command == BOARD_NEXT_PEBBLE;
        moves_cycle_pebbles(widget, is_next ? 1 : -1);
        select_piece(widget, widget->selected);
    } else if (!is_for_piece) {
        return false;
    } else if (count_jumps(widget, widget->selected) == 0) {
        say_stuck(widget);
    } else if (command == BOARD_CONFIRM && jumps_have_aim(widget)) {
        jump(widget, widget->active_hole);
    } else {
        turn_aim(widget, command == BOARD_PREVIOUS_HOLE ? -1 : 1);
    }
    return true;
}

bool jumps_have_choice(const BoardWidget *widget)
{
    return widget->selected != NONE && count_jumps(widget, widget->selected) > 1;
}
