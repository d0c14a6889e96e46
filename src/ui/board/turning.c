/* The state of the controls for turns: which is chosen, and how that shows. */
#include "ui/board/turning.h"

static const Step NO_TURN = {STEP_TURN, NONE, 0};

bool turning_moves(const BoardWidget *widget, int turn, int vertex)
{
    return turn_image(turning_turn(widget, turn), false, vertex) != vertex;
}

bool turning_is_hole_move(const BoardWidget *widget, int turn)
{
    return turn != NONE && turning_shapes(widget)->items[turn].form == TURN_HOLE_MOVE;
}

/* A hole move the way that it can be made now, if any. */
Step turning_legal_hole_move(const BoardWidget *widget, int turn)
{
    for (int way = 0; turning_is_hole_move(widget, turn) && way < 2; way++) {
        if (game_allows(widget->game, (GameStep){STEP_TURN, turn, way, false})) {
            return (Step){STEP_TURN, turn, way};
        }
    }
    return NO_TURN;
}

Step turning_chosen_hole_move(const BoardWidget *widget)
{
    return turning_legal_hole_move(widget, widget->turning.chosen);
}

int turning_mover(const BoardWidget *widget, Step move)
{
    return turn_needed_hole(turning_turn(widget, move.from), !move.to);
}

int turning_line_through(const BoardWidget *widget, int vertex, bool is_upright)
{
    const TurnShapes *shapes = turning_shapes(widget);
    const Point *points = widget->game->now->shape.points;
    for (int turn = 0; turn < shapes->count; turn++) {
        if (shapes->items[turn].form == TURN_LINE && shapes->items[turn].is_upright == is_upright) {
            Point on_line = points[turning_turn(widget, turn)->points.items[0]];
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
    if (turning_is_hole_move(widget, turn)) {
        Step move = turning_legal_hole_move(widget, turn);
        if (move.from == NONE) {
            return NONE;
        }
        place = turning_mover(widget, move);
    }
    return place * turning_shapes(widget)->count + turn;
}

void turning_choose_next(BoardWidget *widget, int way)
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
        turning_choose_next(widget, 1);
    }
}

void turning_follow(BoardWidget *widget, Step step)
{
    Turning *turning = &widget->turning;
    const Turn *turn = turning_turn(widget, step.from);
    turning->moving = step;
    turning->progress = 0;
    turning->chosen = step.from;
    turning->cursor = turn_image(turn, step.to, turning->cursor);
    widget->last_moved = NONE;
    if (widget->active_hole != NONE) {
        widget->active_hole = turn_image(turn, step.to, widget->active_hole);
    }
}

void turning_propose(BoardWidget *widget, Step step)
{
    Turning *turning = &widget->turning;
    turning->proposed = step;
    turning->chosen = step.from;
    turning->is_loose = false;
    if (turning_shapes(widget)->scheme == SCHEME_GRID &&
        !turning_moves(widget, step.from, turning->cursor)) {
        turning->cursor = turning_turn(widget, step.from)->points.items[0];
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
        const IntList *flipped = &turning_turn(widget, shapes->count - 1)->points;
        return flipped->count > 0 ? flipped->items[flipped->count - 1] : NONE;
    }
    if (shapes->scheme == SCHEME_GRID) {
        marks[turning->cursor] |= turning->is_loose ? MARK_PICKED : MARK_SELECTED;
        return turning->cursor;
    }

    /* A tray has no room for tracks, so the chosen turn shows on its tiles. */
    Step move = turning_chosen_hole_move(widget);
    bool is_tray = widget->game->now->shape.kind != SHAPE_FREE;
    if (turning->chosen == NONE ||
        (move.from == NONE && turning_is_hole_move(widget, turning->chosen))) {
        return NONE;
    }
    const IntList *points = &turning_turn(widget, turning->chosen)->points;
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
    } else if (turning_is_hole_move(widget, scene.chosen)) {
        scene.chosen = turning_chosen_hole_move(widget).from;
    }
    return scene;
}

void turning_add_occupant(Text *text, const Puzzle *puzzle, int vertex)
{
    int label = puzzle->start[vertex];
    text_add(text, label == HOLE ? "a hole" : puzzle_label(puzzle, label));
}

void turning_describe_hole_move(BoardWidget *widget)
{
    Step move = turning_chosen_hole_move(widget);
    if (move.from == NONE) {
        return;
    }

    const Puzzle *puzzle = widget->game->now;
    const IntList *points = &puzzle->rules.turns.items[move.from].points;
    int mover = turning_mover(widget, move);
    Text *text = &widget->message;
    text_cut(text, 0);
    text_add(text, "This moves ");
    turning_add_occupant(text, puzzle, mover);
    text_add(text, " into the hole");
    for (int i = 0; i < points->count; i += 2) {
        if (points->items[i] != mover && points->items[i + 1] != mover) {
            text_add(text, ", and swaps ");
            turning_add_occupant(text, puzzle, points->items[i]);
            text_add(text, " with ");
            turning_add_occupant(text, puzzle, points->items[i + 1]);
        }
    }
    text_add(text, ".");
}
