/* What the player is told about turns: hints, the footer and the help. */
#include "ui/board/turning.h"

#include "ui/board/jumps.h"

/* Each table only rewords BOARD_KEYS. These are the rows that the footer shows. */
enum {
    ROW_ACROSS = 0,
    ROW_DOWN = 2,
    ROW_CONFIRM = 4
};

static const Binding PAIR[] = {
    {"left", {0}, "turn", "make the first turn"},
    {"right", {0}, NULL, NULL},
    {"up", {0}, "turn", "make the other turn"},
    {"down", {0}, NULL, NULL},
    {"type", {0}, "label", "follow a pebble"},
    {"undo", {0}, "undo", "undo"},
    {"redo", {0}, "redo", "redo"},
};

static const Binding GRID[] = {
    {"left", {0}, "shift", "shift a row or column"},
    {"up", {0}, NULL, NULL},
    {"down", {0}, NULL, NULL},
    {"right", {0}, NULL, NULL},
    {"confirm", {0}, "let go", "let go, or take hold"},
    {"type", {0}, "label", "go to any label"},
    {"undo", {0}, "undo", "undo"},
    {"redo", {0}, "redo", "redo"},
};

static const Binding HOLE_MOVES[] = {
    {"left", {0}, "choose", "choose a pebble"},
    {"up", {0}, NULL, NULL},
    {"down", {0}, NULL, NULL},
    {"right", {0}, NULL, NULL},
    {"confirm", {0}, "move it", "move it into the hole"},
    {"type", {0}, "label", "choose any label"},
    {"undo", {0}, "undo", "undo"},
    {"redo", {0}, "redo", "redo"},
};

static const Binding LIST[] = {
    {"left", {0}, "turn", "make the chosen turn"},
    {"right", {0}, NULL, NULL},
    {"up", {0}, "choose", "choose a turn"},
    {"down", {0}, NULL, NULL},
    {"type", {0}, "label", "follow a pebble"},
    {"undo", {0}, "undo", "undo"},
    {"redo", {0}, "redo", "redo"},
};

static const KeyTable TABLES[] = {
    [SCHEME_PAIR] = {NULL, "Turning", PAIR, COUNT_OF(PAIR), &BOARD_KEYS},
    [SCHEME_GRID] = {NULL, "Shifting", GRID, COUNT_OF(GRID), &BOARD_KEYS},
    [SCHEME_HOLE_MOVES] = {NULL, "Moving", HOLE_MOVES, COUNT_OF(HOLE_MOVES), &BOARD_KEYS},
    [SCHEME_LIST] = {NULL, "Turning", LIST, COUNT_OF(LIST), &BOARD_KEYS},
};

#define BY_MOUSE "You can also click a turn's button, drag a pebble along, or roll the wheel."

static const char *const INTROS[] = {
    [SCHEME_PAIR] =
        "Make turns until the board looks like the goal. {board.right} and {board.down} "
        "turn a ring clockwise, and {board.left} and {board.up} turn it back. " BY_MOUSE,
    [SCHEME_GRID] = "Shift rows and columns until the board looks like the goal. The arrows carry "
                    "the framed pebble along. To frame another, use {turn.left*}, type its label "
                    "or click it. " BY_MOUSE,
    [SCHEME_HOLE_MOVES] =
        "Choose a pebble, and the board shows the line that its move will use. The "
        "pebble goes into the hole, and the others on the line change places. A "
        "click or a typed label chooses a pebble, and a second one moves it.",
    [SCHEME_LIST] = "Make turns until the board looks like the goal. Choose one with {board.up} "
                    "and {board.down}, and make it with {board.left} or {board.right}. " BY_MOUSE,
};

const char *turning_introduction(const BoardWidget *widget)
{
    TurnScheme scheme = turning_shapes(widget)->scheme;
    if (jumps_are_in_use(widget)) {
        return JUMPS_INTRODUCTION;
    }
    if (scheme == SCHEME_NONE || turning_has_arrows(widget)) {
        return INTROS[scheme];
    }
    return scheme == SCHEME_PAIR
               ? "Slide with {board.left*}. {turn.left} and {turn.right} make the first turn, and "
                 "{turn.up} and {turn.down} the last. " BY_MOUSE
               : "Slide with {board.left*}. {turn.up} and {turn.down} choose a turn, and "
                 "{turn.left} and {turn.right} make it. " BY_MOUSE;
}

Help turning_help(const BoardWidget *widget, const Help *usual)
{
    TurnScheme scheme = turning_shapes(widget)->scheme;
    Help help = *usual;
    for (int i = 0; scheme != SCHEME_NONE && i + 1 < COUNT_OF(help.tables); i++) {
        if (usual->tables[i] == &BOARD_KEYS && turning_has_arrows(widget)) {
            help.tables[i] = &TABLES[scheme];
        } else if (usual->tables[i] == &BOARD_KEYS && !usual->tables[i + 1]) {
            help.tables[i + 1] = &TURN_KEYS;
        }
    }
    for (int i = 0; jumps_are_in_use(widget) && i < COUNT_OF(help.tables); i++) {
        help.tables[i] = help.tables[i] == &BOARD_KEYS ? &JUMP_KEYS : help.tables[i];
    }
    return help;
}

void turning_add_keys(const BoardWidget *widget, Footer *footer)
{
    const TurnShapes *shapes = turning_shapes(widget);
    const Turn *turns = widget->game->now->rules.turns.items;
    const KeyTable *table = &TABLES[shapes->scheme];
    bool is_loose = widget->turning.is_loose;

    if (!turning_has_arrows(widget)) {
        if (jumps_are_in_use(widget)) {
            jumps_add_keys(widget, footer);
        } else {
            footer_add(footer, &BOARD_KEYS, BOARD_LEFT, NULL);
        }
        if (shapes->scheme != SCHEME_NONE) {
            footer_add(footer, &TURN_KEYS, DIRECTION_LEFT, NULL);
        }
    } else if (shapes->scheme == SCHEME_GRID) {
        footer_add(footer, table, ROW_ACROSS, is_loose ? "move" : NULL);
        footer_add(footer, &TURN_KEYS, DIRECTION_LEFT, is_loose ? "shift" : "move");
        footer_add(footer, table, ROW_CONFIRM, is_loose ? "hold" : NULL);
    } else if (shapes->scheme == SCHEME_HOLE_MOVES) {
        footer_add(footer, table, ROW_ACROSS, NULL);
        footer_add(footer, table, ROW_CONFIRM, NULL);
    } else {
        bool is_pair = shapes->scheme == SCHEME_PAIR;
        footer_add(footer, table, ROW_ACROSS, is_pair ? turns[0].name : NULL);
        if (shapes->count > 1) {
            footer_add(footer, table, ROW_DOWN, is_pair ? turns[1].name : NULL);
        }
    }
}

void turning_add_advice(Text *text, const BoardWidget *widget, Step step)
{
    static const char *const WAYS[2][2] = {{"left", "right"}, {"up", "down"}};
    const Puzzle *puzzle = widget->game->now;
    const TurnShapes *shapes = turning_shapes(widget);
    const TurnShape *shape = &shapes->items[step.from];
    const char *name = puzzle->rules.turns.items[step.from].name;
    bool is_onward = turn_shape_is_onward(shapes, step);

    if (shape->form == TURN_LINE) {
        text_format(text, "shift the marked %s %s", shape->is_upright ? "column" : "row",
                    WAYS[shape->is_upright][is_onward]);
    } else if (shape->form == TURN_RING) {
        text_format(text, "turn “%s” %s", name, is_onward ? "clockwise" : "anticlockwise");
    } else if (shape->form == TURN_FLIP && shape->has_room) {
        text_add(text, "spin the marked turntable");
    } else if (shape->form == TURN_FLIP) {
        text_format(text, "make the turn “%s”", name);
    } else {
        text_add(text, "move ");
        turning_add_occupant(text, puzzle, turning_mover(widget, step));
        text_add(text, " into the hole");
    }

    const KeyTable *table = turning_has_arrows(widget) ? &BOARD_KEYS : &TURN_KEYS;
    int command =
        shapes->scheme == SCHEME_HOLE_MOVES ? BOARD_CONFIRM : (int)turn_shape_arrow(shapes, step);
    text_format(text, " with %s", keys_name(table, command).text);
}
