/* Turns by mouse: a click on a button, a pebble dragged along its track, or the wheel. */
#include "ui/board/turning.h"

#include <math.h>

/* In columns, with a row counted as two. */
static double distance_to(const BoardWidget *widget, int vertex, const Event *event)
{
    Rect tile = board_view_tile(widget->view, vertex);
    return hypot(tile.x + (tile.width - 1) / 2.0 - event->x,
                 2 * (tile.y + (tile.height - 1) / 2.0 - event->y));
}

/* The step that takes the held pebble nearest to the pointer. A drag keeps to the ring that it
 * began on, or it would change rings at each crossing. */
static Step step_towards(const BoardWidget *widget, const Event *event)
{
    const TurnShapes *shapes = turning_shapes(widget);
    const Turning *turning = &widget->turning;
    bool keeps_ring = turning->dragged != NONE && shapes->items[turning->dragged].form == TURN_RING;
    double least = distance_to(widget, turning->held, event) - 1;
    Step best = {STEP_TURN, NONE, 0};

    for (int i = 0; i < 2 * shapes->count; i++) {
        GameStep step = {STEP_TURN, i / 2, i % 2, false};
        TurnForm form = shapes->items[step.from].form;
        if ((form == TURN_RING || form == TURN_LINE) &&
            (!keeps_ring || step.from == turning->dragged) && game_allows(widget->game, step)) {
            int next = turn_image(turning_turn(widget, step.from), step.to, turning->held);
            if (distance_to(widget, next, event) < least) {
                least = distance_to(widget, next, event);
                best = plain_step(step);
            }
        }
    }
    return best;
}

static void drag(BoardWidget *widget, const Event *event)
{
    Turning *turning = &widget->turning;
    for (Step step = step_towards(widget, event); step.from != NONE && turning_make(widget, step);
         step = step_towards(widget, event)) {
        turning->held = turn_image(turning_turn(widget, step.from), step.to, turning->held);
        turning->dragged = step.from;
        if (game_is_solved(widget->game)) {
            turning->held = NONE;
            return;
        }
    }
}

/* A pebble on a turntable that is clicked, and not dragged, turns the table. */
static void release(BoardWidget *widget)
{
    const TurnShapes *shapes = turning_shapes(widget);
    int held = widget->turning.held;
    widget->turning.held = NONE;
    if (widget->turning.dragged != NONE) {
        widget->selected = NONE;
        return;
    }
    for (int turn = 0; turning_has_arrows(widget) && turn < shapes->count; turn++) {
        if (shapes->items[turn].form == TURN_FLIP && shapes->items[turn].has_room &&
            turn_image(turning_turn(widget, turn), false, held) != held) {
            widget->selected = NONE;
            turning_make(widget, (Step){STEP_TURN, turn, 0});
            return;
        }
    }
}

/* The ring or line that passes nearest to the pointer. A column wins over a row, as the wheel
 * goes up and down. */
static int turn_near(const BoardWidget *widget, const Event *event)
{
    const TurnShapes *shapes = turning_shapes(widget);
    double least = INFINITY;
    int nearest = NONE;
    for (int turn = 0; turn < shapes->count; turn++) {
        const TurnShape *shape = &shapes->items[turn];
        const IntList *points = &turning_turn(widget, turn)->points;
        bool is_favoured =
            shape->form == TURN_LINE ? shape->is_upright : turn == widget->turning.chosen;
        for (int i = 0; (shape->form == TURN_RING || shape->form == TURN_LINE) && i < points->count;
             i++) {
            double distance = distance_to(widget, points->items[i], event) - 0.5 * is_favoured;
            nearest = distance < least ? turn : nearest;
            least = fmin(least, distance);
        }
    }
    return nearest;
}

static bool roll(BoardWidget *widget, const Event *event, int turn)
{
    if (!rect_contains(board_view_extent(widget->view), event->x, event->y)) {
        return false;
    }
    if (turning_shapes(widget)->scheme == SCHEME_HOLE_MOVES) {
        return turning_run_command(widget, event->key == PRESS_UP ? BOARD_UP : BOARD_DOWN);
    }

    turn = turn != NONE ? turn : turn_near(widget, event);
    if (turn != NONE) {
        turning_make(widget, turn_shape_step(turning_shapes(widget), turn, event->key != PRESS_UP));
    }
    return turn != NONE;
}

bool turning_handle_mouse(BoardWidget *widget, const Event *event)
{
    Turning *turning = &widget->turning;
    if (turning_shapes(widget)->scheme == SCHEME_NONE || widget->question.count > 0) {
        return false;
    }
    if (event->kind == EVENT_DRAG || event->kind == EVENT_RELEASE) {
        if (turning->held == NONE) {
            return false;
        }
        event->kind == EVENT_DRAG ? drag(widget, event) : release(widget);
        return true;
    }

    TurnControl target =
        board_view_turn_at(widget->view, turning_scene(widget).chosen, event->x, event->y);
    if (event->kind == EVENT_WHEEL) {
        return roll(widget, event, target.step.from);
    }
    if (event->kind != EVENT_CLICK || target.step.from == NONE) {
        return false;
    }
    turning->chosen = target.step.from;
    if (!target.is_name) {
        turning_make(widget, target.step);
    }
    return true;
}
