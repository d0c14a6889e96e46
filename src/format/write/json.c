#include "format/write/json.h"

#include "base/unicode.h"
#include "format/json/json.h"
#include "format/json/syntax.h"
#include "format/write/json_internal.h"
#include "game/walls.h"
#include "graph/family/family.h"

enum {
    CELLS_IN_A_LINE = 10, /* of a board that has no rows of its own */
    WIDEST_ALIGNED = 12,  /* one long label does not stretch every cell */
};

/* Spells a label into the scratch text, and counts its characters. Columns would depend on the
 * locale, and a file must not. */
static int spell_label(Writer *writer, int label)
{
    text_cut(&writer->scratch, 0);
    json_add_name(&writer->scratch, label == HOLE ? "0" : puzzle_label(writer->puzzle, label));

    int length = 0;
    for (const char *cursor = writer->scratch.chars; unicode_next(&cursor) != 0;) {
        length++;
    }
    return length;
}

static void add_list(Writer *writer, const int *board, bool in_rows)
{
    const Point *points = writer->puzzle->shape.points;
    int count = writer->puzzle->graph.vertex_count;
    int width = 0;
    for (int vertex = 0; writer->is_tidy && vertex < count; vertex++) {
        width = max_int(width, min_int(spell_label(writer, board[vertex]), WIDEST_ALIGNED));
    }

    writer_open_bracket(writer, '[');
    for (int vertex = 0; vertex < count; vertex++) {
        if (vertex == 0 ||
            (in_rows ? points[vertex].y != points[vertex - 1].y : vertex % CELLS_IN_A_LINE == 0)) {
            writer_begin_item(writer);
        } else {
            text_add(writer->out, ", ");
        }
        writer_add_spaces(writer, width - spell_label(writer, board[vertex]));
        text_add(writer->out, writer->scratch.chars);
    }
    writer_close_bracket(writer, ']');
}

static void add_board(Writer *writer, const char *key, const int *board)
{
    const Puzzle *puzzle = writer->puzzle;
    bool in_rows = puzzle->shape.kind != SHAPE_FREE && puzzle_is_in_reading_order(puzzle);

    writer_begin_key(writer, key);
    if (in_rows || puzzle->family || !writer->is_tidy) {
        add_list(writer, board, in_rows);
        return;
    }

    writer_open_bracket(writer, '{');
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        if (board[vertex] != HOLE) {
            writer_begin_key(writer, writer_spell_id(writer, vertex));
            json_add_name(writer->out, puzzle_label(puzzle, board[vertex]));
        }
    }
    writer_close_bracket(writer, '}');
}

static void add_places(Writer *writer, const Tool *tool)
{
    if (tool->at.count > 0) {
        writer_begin_key(writer, "at");
        for (int i = 0; i < tool->at.count; i++) {
            writer_add_id(writer, i == 0 ? "[" : ", ", tool->at.items[i]);
        }
        text_add_char(writer->out, ']');
    }
    if (tool->between.count > 0) {
        writer_begin_key(writer, "between");
        for (int i = 0; i < tool->between.count; i++) {
            writer_add_id(writer, i == 0 ? "[[" : "], [", tool->between.items[i].from);
            writer_add_id(writer, ", ", tool->between.items[i].to);
        }
        text_add(writer->out, "]]");
    }
}

static bool has_unknown_keys(const Puzzle *puzzle, KeyPlace place)
{
    return unknown_keys_find(&puzzle->unknown_keys, place, (Edge){NONE, NONE}).count > 0;
}

static bool has_details(const Puzzle *puzzle, int kind)
{
    const Tool *tool = &puzzle->rules.tools[kind];
    return tool->at.count > 0 || tool->between.count > 0 ||
           has_unknown_keys(puzzle, key_place_of_tool(kind));
}

static void add_tool(Writer *writer, int kind)
{
    const Tool *tool = &writer->puzzle->rules.tools[kind];
    if (has_details(writer->puzzle, kind)) {
        writer_begin_key(writer, step_name((StepKind)kind));
        writer_open_bracket(writer, '{');
        writer_begin_key(writer, "count");
        text_add_int(writer->out, tool->count);
        add_places(writer, tool);
        writer_add_unknown_keys(writer, key_place_of_tool(kind));
        writer_close_bracket(writer, '}');
    } else if (tool->count > 0) {
        writer_begin_key(writer, step_name((StepKind)kind));
        text_add_int(writer->out, tool->count);
    }
}

static bool mentions_tools(const Puzzle *puzzle)
{
    bool any = rules_have_tools(&puzzle->rules) || has_unknown_keys(puzzle, KEY_IN_TOOLS);
    for (int kind = 0; kind < TOOL_COUNT; kind++) {
        any |= has_details(puzzle, kind);
    }
    return any;
}

static void add_tools(Writer *writer)
{
    writer_open_bracket(writer, '{');
    for (int kind = 0; kind < TOOL_COUNT; kind++) {
        add_tool(writer, kind);
    }
    writer_add_unknown_keys(writer, KEY_IN_TOOLS);
    writer_close_bracket(writer, '}');
}

static void add_prose(Writer *writer, const char *key, const char *prose)
{
    if (prose && *prose) {
        writer_begin_key(writer, key);
        json_add_string(writer->out, prose);
    }
}

static void add_flag(Writer *writer, const char *key, bool is_set)
{
    if (is_set) {
        writer_begin_key(writer, key);
        text_add(writer->out, "true");
    }
}

static void add_turn(Writer *writer, const Turn *turn)
{
    writer_begin_item(writer);
    text_add(writer->out, "{\"name\": ");
    json_add_string(writer->out, turn->name);
    text_add(writer->out, ", \"cycles\": [");
    for (int cycle = 0; cycle < turn->ends.count; cycle++) {
        int start = turn_cycle_start(turn, cycle);
        for (int i = start; i < turn->ends.items[cycle]; i++) {
            writer_add_id(writer,
                          i > start   ? ", "
                          : cycle > 0 ? "], ["
                                      : "[",
                          turn->points.items[i]);
        }
    }
    text_add(writer->out, "]]");
    if (turn->hole != NONE) {
        writer_add_id(writer, ", \"hole\": ", turn->hole);
    }
    text_add_char(writer->out, '}');
}

static void add_turn_list(Writer *writer)
{
    const Turns *turns = &writer->puzzle->rules.turns;
    writer_open_bracket(writer, '[');
    for (int i = 0; i < turns->count; i++) {
        add_turn(writer, &turns->items[i]);
    }
    writer_close_bracket(writer, ']');
}

/* What the family brings by itself is left out. */
static void add_turns(Writer *writer)
{
    const Puzzle *puzzle = writer->puzzle;
    const Rules *rules = &puzzle->rules;
    Turns usual = puzzle->family ? family_turns(puzzle->family) : (Turns){0};
    if (rules->has_no_slides != (usual.count > 0)) {
        writer_begin_key(writer, "slides");
        text_add(writer->out, rules->has_no_slides ? "false" : "true");
    }
    if (!turns_equal(&rules->turns, &usual)) {
        writer_begin_key(writer, "turns");
        add_turn_list(writer);
    }
    turns_free(&usual);
}

static void add_goal(Writer *writer)
{
    const Puzzle *puzzle = writer->puzzle;
    int *wanted = NEW_ARRAY(int, puzzle->graph.vertex_count);
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        wanted[vertex] = puzzle_wanted(puzzle, vertex);
    }
    add_board(writer, "goal", wanted);
    add_flag(writer, "partial_goal", rules_have_partial_goal(&puzzle->rules));
    free(wanted);
}

static void add_guidance(Writer *writer)
{
    const Guidance *guidance = &writer->puzzle->guidance;
    if (names_count(&guidance->hints) > 0) {
        writer_begin_key(writer, "hints");
        writer_open_bracket(writer, '[');
        for (int i = 0; i < names_count(&guidance->hints); i++) {
            writer_begin_item(writer);
            json_add_string(writer->out, names_get(&guidance->hints, i));
        }
        writer_close_bracket(writer, ']');
    }
    if (panels_hide_any(guidance->panels)) {
        writer_begin_key(writer, "panels");
        text_add_char(writer->out, '[');
        for (int panel = 0, shown = 0; panel < PANEL_COUNT; panel++) {
            if (!guidance->panels.hides[panel]) {
                text_format(writer->out, "%s\"%s\"", shown++ > 0 ? ", " : "", PANEL_NAMES[panel]);
            }
        }
        text_add_char(writer->out, ']');
    }
}

static void add_solution(Writer *writer)
{
    const char *plan = writer->puzzle->solution;
    Error error;
    if (plan && (*plan == '[' || *plan == '{') && json_check_syntax(plan, &error)) {
        writer_begin_key(writer, "solution");
        text_add(writer->out, plan);
    } else if (plan) {
        writer_begin_key(writer, "solution");
        json_add_string(writer->out, plan);
    }
}

/* An older release must refuse a file whose rules it would misread, and may open any other. */
static int format_needed(const Puzzle *puzzle)
{
    const Rules *rules = &puzzle->rules;
    bool is_later = rules->turns.count > 0 || rules->has_no_slides ||
                    rules_have_partial_goal(rules) || rules->metric != METRIC_SLIDES ||
                    puzzle->shape.kind == SHAPE_CHESS || puzzle_has_walls(puzzle);
    return is_later ? 2 : 1;
}

static void add_puzzle(const Puzzle *puzzle, bool is_tidy, Text *out)
{
    Writer writer = {.puzzle = puzzle, .out = out, .is_tidy = is_tidy};

    writer_open_bracket(&writer, '{');
    writer_begin_key(&writer, "format");
    text_add_int(out, format_needed(puzzle));
    add_flag(&writer, "draft", puzzle->is_draft);
    add_prose(&writer, "title", puzzle->title);
    add_prose(&writer, "author", puzzle->author);
    add_prose(&writer, "description", puzzle->description);
    add_prose(&writer, "closing", puzzle->closing);
    add_guidance(&writer);
    if (puzzle->par != NONE) {
        writer_begin_key(&writer, "par");
        text_add_int(out, puzzle->par);
    }
    add_prose(&writer, "metric",
              puzzle->rules.metric == METRIC_SLIDES ? NULL : METRIC_NAMES[puzzle->rules.metric]);
    add_flag(&writer, "unreachable", puzzle->meant_unreachable);
    add_flag(&writer, "hide_verdict", puzzle->hides_verdict);
    writer_add_unknown_keys(&writer, KEY_AT_TOP);

    writer_add_graph(&writer);
    add_turns(&writer);
    add_board(&writer, "start", puzzle->start);
    add_goal(&writer);
    if (mentions_tools(puzzle)) {
        writer_begin_key(&writer, "tools");
        add_tools(&writer);
    }
    add_solution(&writer);
    writer_close_bracket(&writer, '}');
    text_add_char(out, '\n');
    text_free(&writer.scratch);
}

void write_json(const Puzzle *puzzle, Text *out)
{
    add_puzzle(puzzle, true, out);
}

void write_json_line(const Puzzle *puzzle, Text *out)
{
    add_puzzle(puzzle, false, out);
}

void write_json_turns(const Puzzle *puzzle, Text *out)
{
    Writer writer = {.puzzle = puzzle, .out = out};
    if (puzzle->rules.turns.count > 0) {
        add_turn_list(&writer);
    }
    text_free(&writer.scratch);
}

void write_json_tools(const Puzzle *puzzle, Text *out)
{
    Writer writer = {.puzzle = puzzle, .out = out};
    if (mentions_tools(puzzle)) {
        add_tools(&writer);
    }
    text_free(&writer.scratch);
}
