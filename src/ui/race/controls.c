/* The race's keys, and how it reads the board's: with WASD and hovering, and without undo. */
#include "ui/race/internal.h"

#include "ui/board/turning.h"

static const Binding BINDINGS[] = {
    [RACE_DEAL] = {"deal", {' '}, "deal", "deal a new board"},
    [RACE_SOLVES] = {"solves", {'t'}, "times", "list your times"},
    [RACE_BESTS] = {"bests", {'b'}, "bests", "bests for each size"},
    [RACE_REPLAY] = {"replay", {'r'}, "replay", "replay the last solve"},
    [RACE_EXPORT] = {"export", {'e'}, "export", "export solves as CSV"},
    [RACE_WASD] = {"wasd", {'o'}, "WASD", "turn WASD on or off"},
    [RACE_HOVER] = {"hover", {'m'}, "hover", "slide by hovering"},
};

/* It is not beside the board's keys, as it takes Space from them. Any other key is theirs first. */
const KeyTable RACE_KEYS = {"race", "Racing", BINDINGS, COUNT_OF(BINDINGS), NULL};

/* In the order of Direction. Capitals stand for the shifted arrows, where a board has turns. */
static const char LETTERS[] = "awsdAWSD";

static int find_letter(const Event *event)
{
    for (int i = 0; event->kind == EVENT_KEY && LETTERS[i]; i++) {
        if (event->key == LETTERS[i]) {
            return i;
        }
    }
    return NONE;
}

bool race_is_wasd(const Event *event)
{
    return find_letter(event) != NONE;
}

static Event as_arrow(const Race *race, const Event *event)
{
    int letter = race->controls.is_on[CONTROL_WASD] ? find_letter(event) : NONE;
    if (letter == NONE) {
        return *event;
    }
    bool is_shifted = letter >= DIRECTION_COUNT && race->widget.game->now->rules.turns.count > 0;
    const KeyTable *table = is_shifted ? &TURN_KEYS : &BOARD_KEYS;
    return (Event){.kind = EVENT_KEY, .key = keys_get(table, letter % DIRECTION_COUNT, 0)};
}

bool race_can_hover(const Race *race)
{
    return race->widget.active_hole != NONE && !turning_has_arrows(&race->widget);
}

bool race_can_deal(const Race *race)
{
    TurnScheme scheme = turning_shapes(&race->widget)->scheme;
    bool needs_confirm = scheme == SCHEME_GRID || scheme == SCHEME_HOLE_MOVES ||
                         race->widget.game->now->shape.kind == SHAPE_CHESS;
    return race->stage != RACE_RUNNING || !needs_confirm;
}

/* Brings the marked hole to the vertex, from next to it or along a row of a tray. */
static void bring_hole(BoardWidget *widget, int vertex)
{
    int hole = widget->active_hole;
    if (board_widget_act(widget, (GameStep){STEP_SLIDE, vertex, hole, false})) {
        return;
    }

    for (int direction = 0; direction < DIRECTION_COUNT; direction++) {
        IntList row = steer_row(widget->game->now, vertex, (Direction)direction);
        int last = row.count - 1;
        for (int i = last - 1; i >= 0 && row.items[last] == hole; i--) {
            board_widget_act(widget,
                             (GameStep){STEP_SLIDE, row.items[i], row.items[i + 1], i < last - 1});
        }
        list_free(&row);
    }
}

static void hover(Race *race, const Event *event)
{
    BoardWidget *widget = &race->widget;
    int vertex = board_view_vertex_at(widget->view, event->x, event->y);
    if (vertex == NONE || vertex == race->hovered) {
        return;
    }

    if (widget->game->now->start[vertex] == HOLE) {
        widget->active_hole = vertex;
        race->hovered = vertex;
    } else if (race->hovered != NONE) {
        board_widget_tick(widget, race->screen.app->now);
        text_cut(&widget->message, 0);
        bring_hole(widget, vertex);
        race->hovered = vertex;
    }
}

bool race_steer(Race *race, const Event *event)
{
    if (event->kind == EVENT_HOVER) {
        hover(race, event);
        return true;
    }

    Event meant = as_arrow(race, event);
    int command = keys_find(&BOARD_KEYS, &meant);
    if (command == BOARD_UNDO || command == BOARD_REDO) {
        board_widget_say(&race->widget, "A race has no undo: every move counts.");
        return true;
    }
    return board_widget_handle(&race->widget, &meant, race->screen.app->now);
}
