#include "words/turn_key.h"

#include "game/turn_shape.h"

void turn_key_add(Text *text, const Puzzle *puzzle)
{
    static const char *const SENTENCES[] = {
        [TURN_LINE] = "A row or column with arrows shifts either way, and wraps round. ",
        [TURN_RING] = "A ring turns either way, one place at a time. ",
        [TURN_FLIP] = "A flip makes pairs of pebbles change places. ",
        [TURN_HOLE_MOVE] =
            ("A pebble moves along a line into the hole, and the other pebbles on that "
             "line change places. Only the lines through the hole are drawn. ")};
    const Turns *turns = &puzzle->rules.turns;
    TurnShapes shapes = turn_shapes_new(puzzle, puzzle->shape.points);
    bool has_form[COUNT_OF(SENTENCES)] = {false};
    bool has_turntable = false;
    bool needs_hole = false;

    for (int i = 0; i < shapes.count; i++) {
        TurnShape shape = shapes.items[i];
        bool is_turntable = shape.form == TURN_FLIP && shape.has_room;
        has_turntable |= is_turntable;
        has_form[shape.form] |= !is_turntable;
        needs_hole |= shape.form != TURN_HOLE_MOVE && turns->items[i].hole != NONE;
    }
    for (int form = 0; form < COUNT_OF(SENTENCES); form++) {
        text_add(text, has_form[form] ? SENTENCES[form] : "");
    }
    text_add(text, has_turntable ? "A turntable makes a half turn, with the pebbles on it. " : "");
    text_add(text, needs_hole ? "Some turns need a hole in a certain place. " : "");
    if (shapes.count > 0 && !puzzle->rules.has_no_slides) {
        text_add(text, "Pebbles can slide too. ");
    }
    turn_shapes_free(&shapes);
}
