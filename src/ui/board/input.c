#include "ui/board/widget.h"

#include "ui/board/moves.h"
#include "ui/preferences.h"

#include <math.h>

static const double GLIDE_SECONDS = 0.09;
static const double FRAME_SECONDS = 0.015;
static const double ENTER_SECONDS = 0.8;

static const Binding BINDINGS[] = {
    [FIELD_LEFT] = {"left", {PRESS_LEFT, 'h'}, "slide", "slide into the hole"},
    [FIELD_UP] = {"up", {PRESS_UP, 'k'}, NULL, NULL},
    [FIELD_DOWN] = {"down", {PRESS_DOWN, 'j'}, NULL, NULL},
    [FIELD_RIGHT] = {"right", {PRESS_RIGHT, 'l'}, NULL, NULL},
    [FIELD_NEXT_HOLE] = {"next-hole", {PRESS_TAB}, "next hole", "mark the next hole"},
    [FIELD_PREVIOUS_HOLE] = {"previous-hole", {0, PRESS_BACK_TAB}, NULL, NULL},
    [FIELD_PREVIOUS_NEIGHBOUR] = {"previous-neighbour", {','}, "select", "select next to the hole"},
    [FIELD_NEXT_NEIGHBOUR] = {"next-neighbour", {'.'}, NULL, NULL},
    [FIELD_PREVIOUS_PEBBLE] = {"previous-pebble", {'['}, "any pebble", "select any, see zone"},
    [FIELD_NEXT_PEBBLE] = {"next-pebble", {']'}, NULL, NULL},
    [FIELD_CONFIRM] = {"confirm", {PRESS_ENTER, ' '}, "slide it", "slide the selected one"},
    [FIELD_TYPE] = {"type", {'/'}, "label", "type any label"},
    [FIELD_UNDO] = {"undo", {'u'}, "undo", "undo"},
    [FIELD_REDO] = {"redo", {'y', PRESS_CONTROL('r')}, "redo", "redo"},
};
const KeyTable FIELD_KEYS = {"board", "Sliding", BINDINGS, COUNT_OF(BINDINGS)};

static bool is_asking(const Field *field)
{
    return field->question.count > 0;
}

/* Picking a vertex again lets it go. */
static void pick(Field *field, int vertex)
{
    Question question = field->question;
    field->selected = vertex;
    for (int i = 0; i < field->pick_count; i++) {
        if (field->picks[i] == vertex) {
            field->picks[i] = field->picks[--field->pick_count];
            return;
        }
    }

    const char *objection = field_objection(field, vertex);
    if (objection) {
        field_say(field, "%s", objection);
        return;
    }

    field->picks[field->pick_count++] = vertex;
    if (field->pick_count == question.count) {
        field->question.count = 0;
        field->selected = NONE;
        question.done(question.context, field->picks);
    }
}

static void point_at(Field *field, int vertex)
{
    if (vertex == NONE) {
        return;
    }

    if (is_asking(field)) {
        pick(field, vertex);
    } else if (field->game->now->start[vertex] == HOLE) {
        moves_hole(field, vertex);
    } else {
        moves_pebble(field, vertex);
    }
}

static void finish_typing(Field *field)
{
    int label = typing_finish(&field->typing, &field->game->now->labels);
    text_cut(&field->message, 0);
    if (label != NONE) {
        field->label_ended = field->now;
        point_at(field, moves_find_label(field, label));
    }
}

static bool type_key(Field *field, int key)
{
    const Names *labels = &field->game->now->labels;
    if (!typing_accepts(&field->typing, labels, key)) {
        return false;
    }

    if (typing_add(&field->typing, labels, key, field->now)) {
        finish_typing(field);
    } else {
        field_say(field, "Pebble %s_", text_string(&field->typing.typed));
    }
    return true;
}

/* A key that cannot go on with the label ends it, and then has its usual meaning. */
static bool continue_typing(Field *field, const Event *event)
{
    if (event->kind == EVENT_KEY && type_key(field, event->key)) {
        return true;
    }
    if (event->kind != EVENT_KEY || event->key == PRESS_ESCAPE || event->key == PRESS_BACKSPACE) {
        typing_cancel(&field->typing);
        return event->kind == EVENT_KEY;
    }

    finish_typing(field);
    field->label_ended = -INFINITY;
    return keys_find(&FIELD_KEYS, event) == FIELD_CONFIRM;
}

static bool handle_pointer(Field *field, const Event *event)
{
    int vertex = board_view_vertex_at(field->view, event->x, event->y);
    if (vertex != NONE && event->kind == EVENT_CLICK) {
        point_at(field, vertex);
    } else if (vertex != NONE && field->game->now->start[vertex] != HOLE) {
        field->selected = vertex;
    }
    return vertex != NONE;
}

static bool cancel(Field *field)
{
    bool was_busy = is_asking(field) || field->selected != NONE;
    field->question.count = 0;
    field->selected = NONE;
    return was_busy;
}

static void steer(Field *field, Direction direction)
{
    if (!is_asking(field)) {
        moves_arrow(field, direction);
        return;
    }

    int next = steer_cursor(field->game->now, field->selected, direction);
    field->selected = next != NONE ? next : field->selected;
}

/* While a question is open, every key that cycles moves the cursor over the answers. */
static void cycle(Field *field, void (*usual)(Field *field, int step), int step)
{
    int before = field->selected;
    (is_asking(field) ? moves_cycle_pebbles : usual)(field, step);
    if (is_asking(field) && field->selected == NONE) {
        field->selected = before;
    }
}

static bool run_command(Field *field, int command)
{
    switch (command) {
    case FIELD_NEXT_HOLE:
    case FIELD_PREVIOUS_HOLE:
        cycle(field, moves_cycle_holes, command == FIELD_NEXT_HOLE ? 1 : -1);
        return true;
    case FIELD_NEXT_NEIGHBOUR:
    case FIELD_PREVIOUS_NEIGHBOUR:
        cycle(field, moves_cycle_neighbours, command == FIELD_NEXT_NEIGHBOUR ? 1 : -1);
        return true;
    case FIELD_NEXT_PEBBLE:
    case FIELD_PREVIOUS_PEBBLE:
        cycle(field, moves_cycle_pebbles, command == FIELD_NEXT_PEBBLE ? 1 : -1);
        return true;
    case FIELD_CONFIRM: {
        int vertex = field->selected;
        point_at(field, vertex);
        return vertex != NONE;
    }
    case FIELD_TYPE:
        field->typing = (Typing){.is_active = true, .deadline = INFINITY};
        field_say(field, "Type a pebble's label: _");
        return true;
    case FIELD_UNDO:
        if (!(is_asking(field) ? cancel(field) : field_undo(field))) {
            field_say(field, "There is nothing to undo.");
        }
        return true;
    case FIELD_REDO:
        cancel(field);
        if (!field_redo(field)) {
            field_say(field, "There is nothing to redo.");
        }
        return true;
    default:
        steer(field, (Direction)command);
        return true;
    }
}

double field_enter_deadline(const Field *field)
{
    return field->label_ended + ENTER_SECONDS;
}

bool field_takes_late_enter(Field *field, const Event *event, double now)
{
    if (keys_find(&FIELD_KEYS, event) != FIELD_CONFIRM || now >= field_enter_deadline(field)) {
        return false;
    }
    field->label_ended = -INFINITY;
    return true;
}

bool field_handle(Field *field, const Event *event, double now)
{
    bool is_click = event->kind == EVENT_CLICK || event->kind == EVENT_OTHER_CLICK;
    if (!is_click && event->kind != EVENT_KEY) {
        return false;
    }

    /* Some labels need an Enter to end them, so after one that did not, it must do no harm. */
    field_tick(field, now);
    if (field_takes_late_enter(field, event, now)) {
        return true;
    }
    bool follows_label = isfinite(field->label_ended);
    field->label_ended = -INFINITY;
    if (follows_label && field->selected != NONE &&
        keys_find(&FIELD_KEYS, event) == FIELD_CONFIRM) {
        return true;
    }

    text_cut(&field->message, 0);
    if (field->typing.is_active && continue_typing(field, event)) {
        return true;
    }

    if (is_click) {
        return handle_pointer(field, event);
    }
    if (keys_find(&COMMON_KEYS, event) == COMMON_BACK) {
        return cancel(field);
    }
    int command = keys_find(&FIELD_KEYS, event);
    return command != NONE && run_command(field, command);
}

void field_handle_stray(Field *field, const Event *event)
{
    if (event->kind == EVENT_KEY) {
        type_key(field, event->key);
    }
}

double field_tick(Field *field, double now)
{
    field->now = now;
    referee_collect(field->referee);
    if (field->typing.is_active && now >= field->typing.deadline) {
        finish_typing(field);
    }

    /* The first frame already shows movement, and the pebble slows as it lands. */
    double time = (now - field->glide_start + FRAME_SECONDS) / GLIDE_SECONDS;
    field->glide_count = time < 1 && !preferences.is_still ? field->glide_count : 0;
    for (int i = 0; i < field->glide_count; i++) {
        field->glides[i].progress = time * (2 - time);
    }

    double next = field->glide_count > 0 ? now + FRAME_SECONDS : INFINITY;
    return field->typing.is_active ? fmin(next, field->typing.deadline) : next;
}
