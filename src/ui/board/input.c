#include "ui/board/widget.h"

#include "ui/board/jumps.h"
#include "ui/board/moves.h"
#include "ui/board/sending.h"
#include "ui/board/turning.h"
#include "ui/preferences.h"

#include <math.h>

static const double GLIDE_SECONDS = 0.09;
static const double FLIP_SECONDS = 0.25;
static const double FRAME_SECONDS = 0.015;
static const double ENTER_SECONDS = 0.8;

static const Binding BINDINGS[] = {
    [BOARD_LEFT] = {"left", {PRESS_LEFT, 'h'}, "slide", "slide into the hole"},
    [BOARD_UP] = {"up", {PRESS_UP, 'k'}, NULL, NULL},
    [BOARD_DOWN] = {"down", {PRESS_DOWN, 'j'}, NULL, NULL},
    [BOARD_RIGHT] = {"right", {PRESS_RIGHT, 'l'}, NULL, NULL},
    [BOARD_NEXT_HOLE] = {"next-hole", {PRESS_TAB}, "next hole", "mark the next hole"},
    [BOARD_PREVIOUS_HOLE] = {"previous-hole", {0, PRESS_BACK_TAB}, NULL, NULL},
    [BOARD_PREVIOUS_NEIGHBOUR] = {"previous-neighbour", {','}, "select", "select next to the hole"},
    [BOARD_NEXT_NEIGHBOUR] = {"next-neighbour", {'.'}, NULL, NULL},
    [BOARD_PREVIOUS_PEBBLE] = {"previous-pebble", {'['}, "any pebble", "select any, see zone"},
    [BOARD_NEXT_PEBBLE] = {"next-pebble", {']'}, NULL, NULL},
    [BOARD_CONFIRM] = {"confirm", {PRESS_ENTER, ' '}, "slide it", "slide it, or send it"},
    [BOARD_TYPE] = {"type", {'/'}, "label", "type any label"},
    [BOARD_UNDO] = {"undo", {'u'}, "undo", "undo"},
    [BOARD_REDO] = {"redo", {'y', PRESS_CONTROL('r')}, "redo", "redo"},
};
const KeyTable BOARD_KEYS = {"board", "Sliding", BINDINGS, COUNT_OF(BINDINGS), NULL};

static bool is_asking(const BoardWidget *widget)
{
    return widget->question.count > 0;
}

/* Picking a vertex again lets it go. */
static void pick(BoardWidget *widget, int vertex)
{
    Question question = widget->question;
    widget->selected = vertex;
    for (int i = 0; i < widget->pick_count; i++) {
        if (widget->picks[i] == vertex) {
            widget->picks[i] = widget->picks[--widget->pick_count];
            return;
        }
    }

    const char *objection = board_widget_objection(widget, vertex);
    if (objection) {
        board_widget_say(widget, "%s", objection);
        return;
    }

    widget->picks[widget->pick_count++] = vertex;
    if (widget->pick_count == question.count) {
        widget->question.count = 0;
        widget->selected = NONE;
        question.done(question.context, widget->picks);
    }
}

static void point_at(BoardWidget *widget, int vertex)
{
    if (vertex == NONE) {
        return;
    }

    if (is_asking(widget)) {
        pick(widget, vertex);
    } else if (turning_has_arrows(widget)) {
        turning_point_at(widget, vertex);
    } else if (jumps_are_in_use(widget)) {
        jumps_point_at(widget, vertex);
    } else if (widget->game->now->start[vertex] == HOLE) {
        moves_hole(widget, vertex);
    } else {
        moves_pebble(widget, vertex);
    }
}

static void finish_typing(BoardWidget *widget)
{
    int label = typing_finish(&widget->typing, &widget->game->now->labels);
    text_cut(&widget->message, 0);
    if (label != NONE) {
        widget->label_ended = widget->now;
        int vertex = moves_find_label(widget, label);
        if (is_asking(widget) || !moves_ask_which_twin(widget, vertex)) {
            point_at(widget, vertex);
        }
    }
}

void board_widget_end_label(BoardWidget *widget)
{
    if (widget->typing.doubted_key) {
        typing_cancel(&widget->typing);
    } else if (widget->typing.is_active) {
        finish_typing(widget);
    }
}

/* A direction after the start of a label is for that pebble, which must not move twice. */
static bool select_for_arrow(BoardWidget *widget, int command)
{
    if (command == NONE || command > BOARD_RIGHT || isfinite(widget->typing.deadline) ||
        is_asking(widget) || turning_has_arrows(widget) || jumps_are_in_use(widget)) {
        return false;
    }
    int label = typing_finish(&widget->typing, &widget->game->now->labels);
    if (label != NONE) {
        widget->selected = moves_find_label(widget, label);
    }
    return true;
}

static bool type_key(BoardWidget *widget, int key)
{
    const Names *labels = &widget->game->now->labels;
    if (!typing_accepts(&widget->typing, labels, key)) {
        return false;
    }

    if (typing_add(&widget->typing, labels, key, widget->now)) {
        finish_typing(widget);
    } else {
        board_widget_say(widget, "Pebble %s_", text_string(&widget->typing.typed));
    }
    return true;
}

/* A key that cannot go on with the label ends it, and then has its usual meaning. */
static bool continue_typing(BoardWidget *widget, const Event *event)
{
    if (event->kind == EVENT_KEY && type_key(widget, event->key)) {
        return true;
    }
    if (event->kind != EVENT_KEY || event->key == PRESS_ESCAPE || event->key == PRESS_BACKSPACE) {
        typing_cancel(&widget->typing);
        return event->kind == EVENT_KEY;
    }

    int command = keys_find(&BOARD_KEYS, event);
    if (select_for_arrow(widget, command)) {
        return false;
    }

    int done = widget->game->done;
    (command == BOARD_CONFIRM ? finish_typing : board_widget_end_label)(widget);
    widget->label_ended = -INFINITY;

    /* A label only chooses a hole move, so the Enter that ends it goes on to make it. */
    bool awaits_enter = turning_shapes(widget)->scheme == SCHEME_HOLE_MOVES && !is_asking(widget) &&
                        widget->game->done == done && widget->selected == NONE;
    return command == BOARD_CONFIRM && !awaits_enter;
}

static bool handle_pointer(BoardWidget *widget, const Event *event)
{
    if (turning_handle_mouse(widget, event)) {
        return true;
    }

    int vertex = board_view_vertex_at(widget->view, event->x, event->y);
    if (vertex != NONE && event->kind == EVENT_CLICK) {
        int done = widget->game->done;
        bool was_asking = is_asking(widget);
        if (!sending_press(widget, vertex)) {
            point_at(widget, vertex);
        }
        bool is_sent = widget->game->done != done || widget->sending.trail.count > 0;
        widget->turning.held = was_asking || is_sent ? NONE : vertex;
        widget->turning.dragged = NONE;
    } else if (vertex != NONE && widget->game->now->start[vertex] != HOLE) {
        widget->selected = vertex;
        if (!is_asking(widget)) {
            sending_take(widget);
        }
    }
    return vertex != NONE;
}

static bool cancel(BoardWidget *widget)
{
    bool was_busy = is_asking(widget) || widget->selected != NONE;
    widget->question.count = 0;
    widget->selected = NONE;
    sending_drop(widget);
    return was_busy;
}

static void steer(BoardWidget *widget, Direction direction)
{
    if (!is_asking(widget)) {
        moves_arrow(widget, direction);
        return;
    }

    int next = steer_cursor(widget->game->now, widget->selected, direction);
    widget->selected = next != NONE ? next : widget->selected;
}

/* While a question is open, every key that cycles moves the cursor over the answers. */
static void cycle(BoardWidget *widget, void (*usual)(BoardWidget *widget, int step), int step)
{
    int before = widget->selected;
    (is_asking(widget) ? moves_cycle_pebbles : usual)(widget, step);
    if (is_asking(widget) && widget->selected == NONE) {
        widget->selected = before;
    }
}

static bool run_command(BoardWidget *widget, int command)
{
    if (turning_has_arrows(widget) && !is_asking(widget) && turning_run_command(widget, command)) {
        return true;
    }
    if (jumps_are_in_use(widget) && jumps_run_command(widget, command)) {
        return true;
    }

    switch (command) {
    case BOARD_NEXT_HOLE:
    case BOARD_PREVIOUS_HOLE:
        cycle(widget, moves_cycle_holes, command == BOARD_NEXT_HOLE ? 1 : -1);
        return true;
    case BOARD_NEXT_NEIGHBOUR:
    case BOARD_PREVIOUS_NEIGHBOUR:
        cycle(widget, moves_cycle_neighbours, command == BOARD_NEXT_NEIGHBOUR ? 1 : -1);
        return true;
    case BOARD_NEXT_PEBBLE:
    case BOARD_PREVIOUS_PEBBLE:
        cycle(widget, moves_cycle_pebbles, command == BOARD_NEXT_PEBBLE ? 1 : -1);
        return true;
    case BOARD_CONFIRM: {
        int vertex = widget->selected;
        if (is_asking(widget) || !moves_confirm(widget)) {
            point_at(widget, vertex);
        }
        return vertex != NONE;
    }
    case BOARD_TYPE:
        widget->typing = (Typing){.is_active = true, .deadline = INFINITY};
        board_widget_say(widget, "Type a pebble's label: _");
        return true;
    case BOARD_UNDO:
        if (!(is_asking(widget) ? cancel(widget) : board_widget_undo(widget))) {
            board_widget_say(widget, "There is nothing to undo.");
        }
        return true;
    case BOARD_REDO:
        cancel(widget);
        if (!board_widget_redo(widget)) {
            board_widget_say(widget, "There is nothing to redo.");
        }
        return true;
    default:
        steer(widget, (Direction)command);
        return true;
    }
}

/* The keys that select any pebble take it in hand, and all others let it go. */
static bool run_or_send(BoardWidget *widget, int command)
{
    if (is_asking(widget)) {
        return run_command(widget, command);
    }
    if (command == BOARD_CONFIRM && sending_is_ready(widget)) {
        sending_ask(widget);
        return true;
    }

    sending_drop(widget);
    bool is_handled = run_command(widget, command);
    if (command == BOARD_NEXT_PEBBLE || command == BOARD_PREVIOUS_PEBBLE) {
        sending_take(widget);
    }
    return is_handled;
}

double board_widget_enter_deadline(const BoardWidget *widget)
{
    return widget->label_ended + ENTER_SECONDS;
}

bool board_widget_takes_late_enter(BoardWidget *widget, const Event *event, double now)
{
    if (keys_find(&BOARD_KEYS, event) != BOARD_CONFIRM ||
        now >= board_widget_enter_deadline(widget)) {
        return false;
    }
    widget->label_ended = -INFINITY;
    return true;
}

bool board_widget_handle(BoardWidget *widget, const Event *event, double now)
{
    bool is_click = event->kind == EVENT_CLICK || event->kind == EVENT_OTHER_CLICK;
    if (!is_click && event->kind != EVENT_KEY) {
        widget->now = now;
        return sending_drag(widget, event) || turning_handle_mouse(widget, event);
    }
    widget->sending.trail.count = 0;
    widget->turning.held = NONE;
    widget->turning.proposed.from = NONE;

    /* Some labels need an Enter to end them, so after one that did not, it must do no harm. */
    board_widget_tick(widget, now);
    if (board_widget_takes_late_enter(widget, event, now)) {
        return true;
    }
    bool follows_label = isfinite(widget->label_ended);
    widget->label_ended = -INFINITY;
    if (follows_label && widget->selected != NONE &&
        keys_find(&BOARD_KEYS, event) == BOARD_CONFIRM) {
        return true;
    }

    text_cut(&widget->message, 0);
    if (widget->typing.is_active && continue_typing(widget, event)) {
        return true;
    }

    if (is_click) {
        return handle_pointer(widget, event);
    }
    if (keys_find(&COMMON_KEYS, event) == COMMON_BACK) {
        return cancel(widget);
    }
    int command = keys_find(&BOARD_KEYS, event);
    if (command == NONE) {
        return !is_asking(widget) && turning_run_shifted(widget, keys_find(&TURN_KEYS, event));
    }
    return run_or_send(widget, command);
}

void board_widget_handle_stray(BoardWidget *widget, const Event *event)
{
    if (event->kind == EVENT_KEY) {
        type_key(widget, event->key);
    }
}

/* Pebbles that change places have further to go, and take longer. False once they are there. */
static bool animate_turn(BoardWidget *widget)
{
    Turning *turning = &widget->turning;
    if (turning->moving.from == NONE) {
        return false;
    }

    TurnForm form = turning_shapes(widget)->items[turning->moving.from].form;
    double seconds = form == TURN_FLIP || form == TURN_HOLE_MOVE ? FLIP_SECONDS : GLIDE_SECONDS;
    double time = (widget->now - widget->glide_start + FRAME_SECONDS) / seconds;
    turning->progress = time * (2 - time);
    turning->moving.from = time < 1 && !preferences.is_still ? turning->moving.from : NONE;
    return turning->moving.from != NONE;
}

double board_widget_tick(BoardWidget *widget, double now)
{
    widget->now = now;
    verdict_tracker_collect(widget->tracker);
    if (widget->typing.is_active && now >= widget->typing.deadline) {
        finish_typing(widget);
    }

    /* The first frame already shows movement, and the pebble slows as it lands. */
    double time = (now - widget->glide_start + FRAME_SECONDS) / GLIDE_SECONDS;
    widget->glide_count = time < 1 && !preferences.is_still ? widget->glide_count : 0;
    for (int i = 0; i < widget->glide_count; i++) {
        widget->glides[i].progress = time * (2 - time);
    }

    double next = animate_turn(widget) || widget->glide_count > 0 ? now + FRAME_SECONDS : INFINITY;
    return widget->typing.is_active ? fmin(next, widget->typing.deadline) : next;
}
