/* What keys mean for turns. game/turn_shape.h describes the four schemes. */
#include "ui/board/turning.h"

static const Binding BINDINGS[] = {
    [DIRECTION_LEFT] = {"left", {PRESS_SHIFT_LEFT}, "turn", "make a turn"},
    [DIRECTION_UP] = {"up", {PRESS_SHIFT_UP}, NULL, NULL},
    [DIRECTION_DOWN] = {"down", {PRESS_SHIFT_DOWN}, NULL, NULL},
    [DIRECTION_RIGHT] = {"right", {PRESS_SHIFT_RIGHT}, NULL, NULL},
};
const KeyTable TURN_KEYS = {"turn", "Turning", BINDINGS, COUNT_OF(BINDINGS), NULL};

static const Step NO_TURN = {STEP_TURN, NONE, 0};

static const Turn *turn_of(const BoardWidget *widget, int turn)
{
    return &widget->game->now->rules.turns.items[turn];
}

static bool moves(const BoardWidget *widget, int turn, int vertex)
{
    return turn_image(turn_of(widget, turn), false, vertex) != vertex;
}

static bool is_hole_move(const BoardWidget *widget, int turn)
{
    return turn != NONE && turning_shapes(widget)->items[turn].form == TURN_HOLE_MOVE;
}

/* A hole move the way that it can be made now, if any. */
static Step legal_hole_move(const BoardWidget *widget, int turn)
{
    for (int way = 0; is_hole_move(widget, turn) && way < 2; way++) {
        if (game_allows(widget->game, (GameStep){STEP_TURN, turn, way, false})) {
            return (Step){STEP_TURN, turn, way};
        }
    }
    return NO_TURN;
}

Step turning_chosen_hole_move(const BoardWidget *widget)
{
    return legal_hole_move(widget, widget->turning.chosen);
}

int turning_mover(const BoardWidget *widget, Step move)
{
    return turn_needed_hole(turn_of(widget, move.from), !move.to);
}

int turning_line_through(const BoardWidget *widget, int vertex, bool is_upright)
{
    const TurnShapes *shapes = turning_shapes(widget);
    const Point *points = widget->game->now->shape.points;
    for (int turn = 0; turn < shapes->count; turn++) {
        if (shapes->items[turn].form == TURN_LINE && shapes->items[turn].is_upright == is_upright) {
            Point on_line = points[turn_of(widget, turn)->points.items[0]];
            if (is_upright ? on_line.x == points[vertex].x : on_line.y == points[vertex].y) {
                return turn;
            }
        }
    }
    return NONE;
}

/* Hole moves come in the order of their pebbles' places, and after them the other turns. Hole moves
 * that cannot be made are passed over, with a rank of NONE. */
static long long rank_of(const BoardWidget *widget, int turn)
{
    long long place = widget->game->now->graph.vertex_count;
    if (is_hole_move(widget, turn)) {
        Step move = legal_hole_move(widget, turn);
        if (move.from == NONE) {
            return NONE;
        }
        place = turning_mover(widget, move);
    }
    return place * turning_shapes(widget)->count + turn;
}

static void choose_next(BoardWidget *widget, int way)
{
    int count = turning_shapes(widget)->count;
    long long round = (widget->game->now->graph.vertex_count + 2LL) * count;
    long long from =
        widget->turning.chosen == NONE ? NONE : rank_of(widget, widget->turning.chosen);
    long long nearest = round;
    for (int turn = 0; turn < count; turn++) {
        long long rank = rank_of(widget, turn);
        long long distance = (way * (rank - from) - 1 + round) % round;
        if (rank != NONE && distance < nearest) {
            nearest = distance;
            widget->turning.chosen = turn;
        }
    }
    widget->selected = NONE;
    turning_describe_hole_move(widget);
}

void turning_begin(BoardWidget *widget)
{
    widget->turning = (Turning){
        .chosen = NONE, .held = NONE, .dragged = NONE, .moving = NO_TURN, .proposed = NO_TURN};
    TurnScheme scheme = turning_shapes(widget)->scheme;
    if (scheme == SCHEME_HOLE_MOVES || scheme == SCHEME_LIST) {
        choose_next(widget, 1);
    }
}

void turning_follow(BoardWidget *widget, Step step)
{
    Turning *turning = &widget->turning;
    const Turn *turn = turn_of(widget, step.from);
    turning->moving = step;
    turning->progress = 0;
    turning->chosen = step.from;
    turning->cursor = turn_image(turn, step.to, turning->cursor);
    widget->last_moved = NONE;
    if (widget->active_hole != NONE) {
        widget->active_hole = turn_image(turn, step.to, widget->active_hole);
    }
}

/* A flip is its own inverse, so it is made whichever way its hole allows. */
bool turning_make(BoardWidget *widget, Step step)
{
    TurnForm form = turning_shapes(widget)->items[step.from].form;
    if (form == TURN_HOLE_MOVE || form == TURN_FLIP) {
        step.to = !game_allows(widget->game, (GameStep){STEP_TURN, step.from, 0, false});
    }

    int followed = widget->selected;
    const Turn *turn = turn_of(widget, step.from);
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
        *cursor = turn_image(turn_of(widget, line), step.to, *cursor);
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
        choose_next(widget, way);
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
        choose_next(widget, is_next ? 1 : -1);
    }
    return true;
}

/* The first time shows the hole move, and the second makes it. So does pointing at its hole. */
static bool point_at_hole_move(BoardWidget *widget, int vertex)
{
    Step move = turning_chosen_hole_move(widget);
    if (move.from != NONE && (turning_mover(widget, move) == vertex ||
                              turn_needed_hole(turn_of(widget, move.from), move.to) == vertex)) {
        return turning_make(widget, move);
    }

    for (int turn = 0; turn < turning_shapes(widget)->count; turn++) {
        move = legal_hole_move(widget, turn);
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
        if (!is_hole_move(widget, turn) && moves(widget, turn, vertex)) {
            turning->chosen = turn;
            return;
        }
    }
    board_widget_say(widget, "No turn moves that just now.");
}

void turning_propose(BoardWidget *widget, Step step)
{
    Turning *turning = &widget->turning;
    turning->proposed = step;
    turning->chosen = step.from;
    turning->is_loose = false;
    if (turning_shapes(widget)->scheme == SCHEME_GRID &&
        !moves(widget, step.from, turning->cursor)) {
        turning->cursor = turn_of(widget, step.from)->points.items[0];
    }
}

int turning_mark(const BoardWidget *widget, unsigned char *marks)
{
    const TurnShapes *shapes = turning_shapes(widget);
    const Turning *turning = &widget->turning;
    if (shapes->scheme == SCHEME_NONE || widget->question.count > 0) {
        return NONE;
    }
    if (shapes->scheme == SCHEME_PAIR && turning_has_arrows(widget) &&
        shapes->items[shapes->count - 1].form == TURN_FLIP) {
        const IntList *flipped = &turn_of(widget, shapes->count - 1)->points;
        return flipped->count > 0 ? flipped->items[flipped->count - 1] : NONE;
    }
    if (shapes->scheme == SCHEME_GRID) {
        marks[turning->cursor] |= turning->is_loose ? MARK_PICKED : MARK_SELECTED;
        return turning->cursor;
    }

    /* A tray has no room for tracks, so the chosen turn shows on its tiles. */
    Step move = turning_chosen_hole_move(widget);
    bool is_tray = widget->game->now->shape.kind != SHAPE_FREE;
    if (turning->chosen == NONE || (move.from == NONE && is_hole_move(widget, turning->chosen))) {
        return NONE;
    }
    const IntList *points = &turn_of(widget, turning->chosen)->points;
    for (int i = 0; (is_tray || move.from != NONE) && i < points->count; i++) {
        bool is_pebble = widget->game->now->start[points->items[i]] != HOLE;
        marks[points->items[i]] |= move.from == NONE ? MARK_TOOL : is_pebble ? MARK_PICKED : 0;
    }
    if (move.from != NONE) {
        marks[turning_mover(widget, move)] |= MARK_SELECTED;
        return turning_mover(widget, move);
    }
    return turning_has_arrows(widget) && points->count > 0 ? points->items[0] : NONE;
}

TurnScene turning_scene(const BoardWidget *widget)
{
    const Turning *turning = &widget->turning;
    TurnScene scene = {turning->chosen, NONE, turning->proposed, turning->moving,
                       turning->progress};
    if (turning_shapes(widget)->scheme == SCHEME_GRID) {
        scene.chosen = turning_line_through(widget, turning->cursor, false);
        scene.crossing = turning_line_through(widget, turning->cursor, true);
    } else if (is_hole_move(widget, scene.chosen)) {
        scene.chosen = turning_chosen_hole_move(widget).from;
    }
    return scene;
}
