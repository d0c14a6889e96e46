/* What the footer and the help say on a chessboard. */
#include "ui/board/jumps.h"

#include "ui/board/sending.h"

static const Binding BINDINGS[] = {
    {"left", {0}, "choose", "choose a pebble"},
    {"up", {0}, NULL, NULL},
    {"down", {0}, NULL, NULL},
    {"right", {0}, NULL, NULL},
    {"next-hole", {0}, "other square", "aim at another square"},
    {"previous-hole", {0}, NULL, NULL},
    {"previous-pebble", {0}, "any pebble", "select one to send far"},
    {"next-pebble", {0}, NULL, NULL},
    {"confirm", {0}, "jump", "jump, or send it"},
    {"type", {0}, "label", "choose any label"},
    {"undo", {0}, "undo", "undo"},
    {"redo", {0}, "redo", "redo"},
};
const KeyTable JUMP_KEYS = {NULL, "Jumping", BINDINGS, COUNT_OF(BINDINGS), &BOARD_KEYS};

const char JUMPS_INTRODUCTION[] =
    "Jump until the board looks like the goal. A pebble jumps like a knight: two squares one way, "
    "and one across. Click a pebble and then a square, or drag it to any square that it can reach.";

void jumps_add_keys(const BoardWidget *widget, Footer *footer)
{
    footer_add(footer, &BOARD_KEYS, BOARD_LEFT, "choose pebble");
    if (jumps_have_aim(widget)) {
        footer_add(footer, &BOARD_KEYS, BOARD_CONFIRM, sending_is_ready(widget) ? "send" : "jump");
    }
    if (jumps_have_choice(widget)) {
        footer_add(footer, &BOARD_KEYS, BOARD_NEXT_HOLE, "other square");
    }
}
