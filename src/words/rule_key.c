#include "words/rule_key.h"

#include "game/walls.h"
#include "words/metric.h"
#include "words/turn_key.h"
#include "words/verdict.h"

void rule_key_add_slide(Text *text, const Puzzle *puzzle)
{
    if (puzzle->rules.has_no_slides) {
        return;
    }
    ShapeKind kind = puzzle->shape.kind;
    text_add(text, "A move ");
    text_add(text,
             kind == SHAPE_FREE    ? "slides one pebble along a line into a hole (a small circle). "
             : kind == SHAPE_CHESS ? "takes one pebble to an empty square, by a knight's jump. "
                                   : "slides one tile into an empty place next to it. ");
    if (kind == SHAPE_TORUS) {
        text_add(text, "A tile may leave at one side and come in at the other. ");
    }
}

static void add_gates(Text *text, const Gates *gates)
{
    bool has_arrows = false;
    bool has_counts = false;
    for (int i = 0; i < gates->count; i++) {
        has_arrows |= gates->items[i].forth > 0 || gates->items[i].back > 0;
        has_counts |= gate_crumbles(&gates->items[i]);
    }
    text_add(text, has_arrows ? "An arrow marks a one-way edge. " : "");
    text_add(text, has_counts ? "A dashed edge lasts for as many crossings as its number. " : "");
}

static void add_tools(Text *text, const Rules *rules)
{
    static const char *const EFFECTS[TOOL_COUNT] = {
        [STEP_SWAP] = "A swap exchanges two pebbles. ",
        [STEP_LIFT] = "A lift takes a pebble off the board and out of the goal. ",
        [STEP_LINK] = "A link joins two places with a new edge. "};
    text_add(text, "You may use ");
    verdict_add_tool_list(text, rules);
    text_add(text, ". ");

    bool has_places = false;
    for (int kind = 0; kind < TOOL_COUNT; kind++) {
        const Tool *tool = &rules->tools[kind];
        if (tool->count > 0) {
            text_add(text, EFFECTS[kind]);
            has_places |= tool->at.count > 0 || tool->between.count > 0;
        }
    }
    text_add(text, has_places ? "A tool that is named on the board works only there. " : "");
}

void rule_key_add_signs(Text *text, const Puzzle *puzzle)
{
    const Rules *rules = &puzzle->rules;
    if (rules_have_partial_goal(rules)) {
        text_add(text, "A place marked ? may end up holding anything. ");
    }
    if (puzzle->shape.kind != SHAPE_FREE && puzzle_has_walls(puzzle)) {
        text_add(text, puzzle->shape.kind == SHAPE_CHESS
                           ? "A jump that is crossed out is not allowed. "
                           : "A dark bar is a wall. ");
    }
    if (metric_note(rules->metric)) {
        text_format(text, "%s ", metric_note(rules->metric));
    }
    turn_key_add(text, puzzle);
    add_gates(text, &rules->gates);
    if (rules_have_tools(rules)) {
        add_tools(text, rules);
    }
}
