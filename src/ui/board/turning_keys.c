/* What keys and labels mean for turns. game/turn_shape.h describes the four schemes. */
#include "ui/board/turning.h"

#include <math.h>

static const Binding BINDINGS[] = {
    [DIRECTION_LEFT] = {"left", {PRESS_SHIFT_LEFT}, "turn", "make a turn"},
    [DIRECTION_UP] = {"up", {PRESS_SHIFT_UP}, NULL, NULL},
    [DIRECTION_DOWN] = {"down", {PRESS_SHIFT_DOWN}, NULL, NULL},
    [DIRECTION_RIGHT] = {"right", {PRESS_SHIFT_RIGHT}, NULL, NULL},
};
const KeyTable TURN_KEYS = {"turn", "Turning", BINDINGS, COUNT_OF(BINDINGS), NULL};

/* A flip is its own inverse, so it is made whichever way its hole allows. */
bool turning_make(BoardWidget *widget, Step step)
{
    TurnForm form = turning_shapes(widget)->items[step.from].form;
    if (form == TURN_HOLE_MOVE || form == TURN_FLIP) {
        step.to = !game_allows(widget->game, (GameStep){STEP_TURN, step.from, 0, false});
    }

    int followed = widget->selected;
    const Turn *turn = turning_turn(widget, step.from);
    if (!board_widget_act(widget, (GameStep){STEP_TURN, step.from, step.to, false})) {
        widget->selected = turn_needed_hole(turn, step.to);
        board_widget_say(widget, "That turn needs the marked place to be empty.");
        return false;
    }
    widget->selected = followed != NONE ? turn_image(turn, step.to, followed) : NONE;
    return true;
}

static bool is_upright(Direction direction)
{
    return direction == DIRECTION_UP || direction == DIRECTION_DOWN;
}

static bool is_onward(Direction direction)
{
    return direction == DIRECTION_RIGHT || direction == DIRECTION_DOWN;
}

/* Off one side, it comes in at the other. */
static void move_cursor(BoardWidget *widget, Direction direction)
{
    const Puzzle *puzzle = widget->game->now;
    int *cursor = &widget->turning.cursor;
    int line = turning_line_through(widget, *cursor, is_upright(direction));
    if (line != NONE) {
        Step step = turn_shape_step(turning_shapes(widget), line, is_onward(direction));
        *cursor = turn_image(turning_turn(widget, line), step.to, *cursor);
    } else if (steer_cursor(puzzle, *cursor, direction) != NONE) {
        *cursor = steer_cursor(puzzle, *cursor, direction);
    }
}

static void press_arrow(BoardWidget *widget, Direction direction)
{
    const TurnShapes *shapes = turning_shapes(widget);
    int way = is_onward(direction) ? 1 : -1;
    int turn = widget->turning.chosen;
    if (shapes->scheme == SCHEME_PAIR) {
        turn = is_upright(direction) ? shapes->count - 1 : 0;
    } else if (shapes->scheme == SCHEME_GRID) {
        turn = turning_line_through(widget, widget->turning.cursor, is_upright(direction));
    } else if (shapes->scheme == SCHEME_HOLE_MOVES || is_upright(direction)) {
        turning_choose_next(widget, way);
        return;
    }

    if (turn != NONE) {
        turning_make(widget, turn_shape_step(shapes, turn, way > 0));
    } else if (shapes->scheme == SCHEME_GRID) {
        board_widget_say(widget, "This %s does not shift.",
                         is_upright(direction) ? "column" : "row");
    } else {
        board_widget_say(widget, "No turn can be made just now.");
    }
}

/* On a grid, the shifted arrows do whichever the plain ones do not. */
static void steer(BoardWidget *widget, Direction direction, bool is_shifted)
{
    if (turning_shapes(widget)->scheme == SCHEME_GRID && is_shifted != widget->turning.is_loose) {
        move_cursor(widget, direction);
    } else {
        press_arrow(widget, direction);
    }
}

bool turning_run_shifted(BoardWidget *widget, int command)
{
    if (command == NONE || turning_shapes(widget)->scheme == SCHEME_NONE) {
        return false;
    }
    steer(widget, (Direction)command, true);
    return true;
}

static bool confirm(BoardWidget *widget)
{
    const TurnShapes *shapes = turning_shapes(widget);
    int turn = widget->turning.chosen;
    if (shapes->scheme == SCHEME_GRID) {
        widget->turning.is_loose = !widget->turning.is_loose;
        return true;
    }
    if (shapes->scheme == SCHEME_PAIR) {
        turn = shapes->items[0].form == TURN_FLIP ? 0 : shapes->count - 1;
        turn = shapes->items[turn].form == TURN_FLIP ? turn : NONE;
    }
    if (turn != NONE) {
        turning_make(widget, turn_shape_step(shapes, turn, true));
    }
    return turn != NONE;
}

bool turning_run_command(BoardWidget *widget, int command)
{
    TurnScheme scheme = turning_shapes(widget)->scheme;
    if (command < DIRECTION_COUNT) {
        steer(widget, (Direction)command, false);
        return true;
    }
    if (command == BOARD_CONFIRM) {
        return confirm(widget);
    }
    if (command > BOARD_NEXT_PEBBLE || scheme == SCHEME_PAIR) {
        return false;
    }

    bool is_next = command == BOARD_NEXT_HOLE || command == BOARD_NEXT_NEIGHBOUR ||
                   command == BOARD_NEXT_PEBBLE;
    if (scheme == SCHEME_GRID) {
        int count = widget->game->now->graph.vertex_count;
        widget->turning.cursor = wrap_int(widget->turning.cursor + (is_next ? 1 : -1), count);
    } else {
        turning_choose_next(widget, is_next ? 1 : -1);
    }
    return true;
}

/* The first time shows the hole move, and the second makes it. So does pointing at its hole. */
static bool point_at_hole_move(BoardWidget *widget, int vertex)
{
    Step move = turning_chosen_hole_move(widget);
    if (move.from != NONE &&
        (turning_mover(widget, move) == vertex ||
         turn_needed_hole(turning_turn(widget, move.from), move.to) == vertex)) {
        return turning_make(widget, move);
    }

    for (int turn = 0; turn < turning_shapes(widget)->count; turn++) {
        move = turning_legal_hole_move(widget, turn);
        if (move.from != NONE && turning_mover(widget, move) == vertex) {
            widget->turning.chosen = turn;
            widget->label_ended = -INFINITY; /* so that an Enter makes it */
            turning_describe_hole_move(widget);
            return true;
        }
    }
    return false;
}

void turning_point_at(BoardWidget *widget, int vertex)
{
    const TurnShapes *shapes = turning_shapes(widget);
    Turning *turning = &widget->turning;
    widget->selected = NONE;
    if (shapes->scheme == SCHEME_GRID) {
        turning->cursor = vertex;
        return;
    }
    if (point_at_hole_move(widget, vertex)) {
        return;
    }

    widget->selected = vertex;
    for (int i = 0; i < shapes->count; i++) {
        int turn = (max_int(turning->chosen, 0) + i) % shapes->count;
        if (!turning_is_hole_move(widget, turn) && turning_moves(widget, turn, vertex)) {
            turning->chosen = turn;
            return;
        }
    }
    board_widget_say(widget, "No turn moves that just now.");
}
