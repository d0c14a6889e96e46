/* What to do next: in words in the strip, and as keys in the footer. */
#include "graph/cells.h"
#include "ui/editor/editor.h"
#include "ui/screen_layout.h"
#include "words/verdict.h"

#include <ctype.h>

static bool would_cut(const Editor *editor)
{
    int vertex = editor->cursor.vertex;
    return vertex != NONE && graph_has_edge(&editor->analysed.puzzle->graph, editor->held, vertex);
}

static const char *holding_advice(const Editor *editor)
{
    if (editor->marking != MARKING_NOTHING) {
        return editor->hold == HOLD_DRAGGED
                   ? "Let go to mark this pair, or to unmark it."
                   : "Which is the other of the pair? Click it, or use {pen.left*} and {pen.act}.";
    }

    switch (editor->hold) {
    case HOLD_ONE_WAY:
        return "Where does the edge lead? Click, or use {pen.left*} and {pen.act}. "
               "If it leads there already, it goes both ways again.";
    case HOLD_CRUMBLE:
        return "Where is the edge's other end? Click, or use {pen.left*} and {pen.act}.";
    case HOLD_PEBBLE:
        return "Where does the pebble go? Click there, or use {pen.left*} and {pen.act}. Two "
               "pebbles change places.";
    case HOLD_EDGE:
        if (editor->analysed.puzzle->shape.kind != SHAPE_FREE) {
            return "Choose a neighbour, to put a wall between the two or take it away. Click, or "
                   "use {pen.left*} and {pen.act}.";
        }
        return "Connect it to what? Click, or use {pen.left*} and {pen.act}. "
               "If they are connected already, that cuts the edge.";
    case HOLD_VERTEX:
        return "Where does the vertex go? Click there, or use {pen.left*} and {pen.act}.";
    default:
        if (editor->cursor.vertex == NONE) {
            return "Let go to move the vertex here.";
        }
        return would_cut(editor) ? "Let go to cut the edge." : "Let go to connect the two.";
    }
}

static const char *finishing_advice(const Editor *editor)
{
    if (editor->analysed.puzzle->title[0] == '\0') {
        return "Next: {desk.test} plays it, {desk.title} gives it a title, and {desk.save} saves "
               "it.";
    }
    return edit_has_changes(editor->edit)
               ? "Next: {desk.test} plays it, {desk.description} describes it, and {desk.save} "
                 "saves it."
               : "{desk.test} plays it, and {desk.menu} shows all that you can change.";
}

/* Or may yet have. */
static bool has_repair(const AnalysedLevel *analysed)
{
    bool has_one = !analysed->has_repairs && repairs_are_offered(&analysed->puzzle->rules);
    for (int kind = 0; kind < REPAIR_KINDS; kind++) {
        has_one = has_one || analysed->repairs.offers[kind].status == REPAIR_FOUND;
    }
    return has_one;
}

static const char *marking_advice(const Editor *editor)
{
    if (editor->marking == MARKING_TOOL) {
        return editor->tool == STEP_LIFT
                   ? "{pen.act} or a click marks a place where it works."
                   : "{pen.act} or a click marks a place. {pen.join} or a drag marks a pair.";
    }
    if (editor->marking == MARKING_HOLE) {
        return "Which place must be empty before the turn? Click it, or use {pen.left*} and "
               "{pen.act}.";
    }
    if (editor_cycle_start(editor) != NONE) {
        return "Pick the place that it goes to, or the first place again to close the cycle.";
    }
    return editor->picks.count > 0
               ? "The cycle is closed. Pick a place to start another cycle, or finish the turn."
               : "Pick the places of a cycle one by one, with {pen.act} or a click.";
}

static const char *unshuffled_advice(const AnalysedLevel *analysed)
{
    const Puzzle *puzzle = analysed->puzzle;
    bool has_turns = puzzle->rules.turns.count > 0;
    if (!edit_has_pebbles(puzzle, EDIT_GOAL)) {
        return "No pebble matters yet: {pen.matters} on one gives it a place in the goal.";
    }
    if (!has_turns && puzzle->rules.has_no_slides) {
        return "Nothing can move: {desk.turns} draws a turn, and {desk.rules} switches slides on.";
    }
    if (!has_turns && analysed->analysis->pebble_count == puzzle->graph.vertex_count) {
        return "Pebbles need a hole to slide into: {pen.delete} deletes one.";
    }
    return "{desk.shuffle} shuffles. Or move pebbles by hand: {pen.act} or a second click picks "
           "one up.";
}

static const char *advice(const Editor *editor)
{
    const AnalysedLevel *analysed = &editor->analysed;
    if (editor->marking != MARKING_NOTHING) {
        return marking_advice(editor);
    }

    switch (analysed->phase) {
    case PHASE_JUDGING:
        return "You can go on editing.";
    case PHASE_UNDECIDED:
        return "Fewer pebbles, tools or crossings make a level easier to settle.";
    case PHASE_EMPTY:
        return "Draw with {pen.draw-left*}, or drag with the mouse.";
    case PHASE_NO_PEBBLES:
        return "{pen.act} or a second click puts a pebble on a vertex. {desk.fill} fills all but "
               "one.";
    case PHASE_MISMATCHED:
        return "{pen.act} on a hole adds a missing pebble, and {pen.delete} deletes a spare one. "
               "{pen.other-board} switches boards. {desk.save} keeps the draft.";
    case PHASE_SOLVED:
        return unshuffled_advice(analysed);
    case PHASE_UNREACHABLE:
        return analysed->puzzle->meant_unreachable ? finishing_advice(editor)
               : has_repair(analysed)
                   ? "Press a repair's number, or go on editing."
                   : "Go on editing, or give the player tools with {desk.tools}.";
    default:
        return analysed->puzzle->meant_unreachable && analysed->sliding.verdict == VERDICT_REACHABLE
                   ? "But the level says that it is meant to be unreachable: {desk.meant} takes "
                     "that back."
                   : finishing_advice(editor);
    }
}

static void draw_strip(Editor *editor, Canvas *canvas, Rect area, const char *prompt)
{
    const AnalysedLevel *analysed = &editor->analysed;
    if (analysed->phase == PHASE_JUDGING) {
        screen_draw_strip(
            canvas, area,
            (Strip){ROLE_UNDECIDED, "CHECKING…", "Looking for a way to the goal.", "", prompt});
        return;
    }
    if (analysed->phase > PHASE_JUDGING) {
        screen_draw_verdict(canvas, area,
                            &(Findings){analysed->puzzle, analysed->analysis, &analysed->legend},
                            analysed->sliding, prompt);
        return;
    }

    Text headline = {0};
    if (analysed->phase == PHASE_EMPTY) {
        text_add(&headline, "Draw a path for the pebbles to slide along");
    } else if (analysed->phase == PHASE_NO_PEBBLES) {
        text_add(&headline, "When the board is drawn, add pebbles");
    } else if (analysed->phase == PHASE_SOLVED || !edit_add_missing(analysed->puzzle, &headline)) {
        text_add(&headline, rules_have_partial_goal(&analysed->puzzle->rules)
                                ? "The start meets the goal already"
                                : "Start and goal are still the same");
    }
    text_add(&headline, ".");
    headline.chars[0] = (char)toupper((unsigned char)headline.chars[0]);

    screen_draw_strip(canvas, area,
                      (Strip){ROLE_UNDECIDED, "DRAFT", text_string(&headline), "", prompt});
    text_free(&headline);
}

/* The badge is for sliding alone, so a level with tools needs a second verdict. */
static void add_tools_verdict(Text *text, const AnalysedLevel *analysed)
{
    static const char *const ENDINGS[] = {[PHASE_UNDECIDED] = "the outcome is not known",
                                          [PHASE_UNREACHABLE] = "it still cannot be won",
                                          [PHASE_REACHABLE] = "it can be won"};
    if (analysed->phase <= PHASE_JUDGING || !rules_have_tools(&analysed->puzzle->rules)) {
        return;
    }

    if (analysed->sliding.verdict == VERDICT_REACHABLE) {
        text_add(text, "It needs no tools. ");
    } else {
        text_format(text, "With its tools, %s. ", ENDINGS[analysed->phase]);
    }
}

void editor_draw_strip(Editor *editor, Canvas *canvas, Rect area)
{
    Text prompt = {0};
    if (editor->hold == HOLD_NOTHING) {
        add_tools_verdict(&prompt, &editor->analysed);
    }
    keys_add_prose(&prompt, editor->hold != HOLD_NOTHING ? holding_advice(editor) : advice(editor));
    draw_strip(editor, canvas, area,
               text_string(editor->message.length > 0 ? &editor->message : &prompt));
    text_free(&prompt);
}

static void add_cursor_keys(const Editor *editor, Footer *footer)
{
    if (editor->cursor.vertex == NONE) {
        footer_add(footer, &CURSOR_KEYS, CURSOR_DRAW_LEFT, NULL);
        footer_add(footer, &CURSOR_KEYS, CURSOR_ACT, "vertex");
        return;
    }

    bool is_on_pebble = editor_is_on_pebble(editor);
    footer_add(footer, &CURSOR_KEYS, CURSOR_ACT, is_on_pebble ? "pick up" : "pebble");
    footer_add(footer, &CURSOR_KEYS, CURSOR_JOIN,
               editor->analysed.puzzle->shape.kind == SHAPE_FREE ? NULL : "wall");
    footer_add(footer, &CURSOR_KEYS, CURSOR_DELETE, NULL);
}

static bool would_be_wall(const Editor *editor)
{
    const Shape *shape = &editor->analysed.puzzle->shape;
    return editor->cursor.vertex != NONE &&
           cells_are_joined(shape, shape->points[editor->held], editor->cursor.point);
}

static const char *acting_verb(const Editor *editor)
{
    if (editor->marking != MARKING_NOTHING) {
        return editor->marking == MARKING_TOOL ? "mark or unmark" : "pick";
    }
    if (editor->hold == HOLD_EDGE) {
        bool is_wall = would_be_wall(editor);
        return would_cut(editor) ? (is_wall ? "put a wall" : "cut")
               : is_wall         ? "remove the wall"
                                 : "connect";
    }
    return editor->hold == HOLD_ONE_WAY || editor->hold == HOLD_CRUMBLE ? "choose" : "put down";
}

void editor_draw_footer(Editor *editor, Canvas *canvas)
{
    Footer footer = {0};
    Phase phase = editor->analysed.phase;
    bool is_holding = editor->hold != HOLD_NOTHING;
    if (is_holding || editor->marking != MARKING_NOTHING) {
        footer_add(&footer, &CURSOR_KEYS, CURSOR_LEFT, NULL);
        footer_add(&footer, &CURSOR_KEYS, CURSOR_ACT, acting_verb(editor));
        if (!is_holding && editor->marking == MARKING_TOOL && editor->tool != STEP_LIFT) {
            footer_add(&footer, &CURSOR_KEYS, CURSOR_JOIN, "pair");
        } else if (editor->marking == MARKING_CYCLES) {
            footer_add(&footer, &CURSOR_KEYS, CURSOR_DELETE, "take back");
        }
        footer_add(&footer, &COMMON_KEYS, COMMON_BACK,
                   is_holding || editor->marking == MARKING_HOLE ? "cancel" : "done");
        footer_draw(&editor->screen, canvas, &footer);
        return;
    }

    footer_add(&footer, &COMMAND_KEYS, COMMAND_MENU, NULL);
    add_cursor_keys(editor, &footer);
    if (edit_can_undo(editor->edit)) {
        footer_add(&footer, &CURSOR_KEYS, CURSOR_UNDO, NULL);
    }
    if (phase != PHASE_EMPTY) {
        int next = phase == PHASE_SOLVED ? COMMAND_SHUFFLE : COMMAND_SAVE;
        footer_add(&footer, &COMMAND_KEYS, phase == PHASE_NO_PEBBLES ? COMMAND_FILL : next, NULL);
    }
    if (phase >= PHASE_JUDGING) {
        footer_add(&footer, &COMMAND_KEYS, COMMAND_TEST, NULL);
    }
    if (editor_is_on_pebble(editor)) {
        footer_add(&footer, &CURSOR_KEYS, CURSOR_RELABEL, NULL);
    }
    if (editor->cursor.vertex != NONE) {
        footer_add(&footer, &CURSOR_KEYS, CURSOR_MOVE, NULL);
        footer_add(&footer, &CURSOR_KEYS, CURSOR_DRAW_LEFT, NULL);
    }
    footer_draw(&editor->screen, canvas, &footer);
}
