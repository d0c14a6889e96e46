/* The editor's picture: the board in hand, and beside it the other board and the findings. */
#include "base/unicode.h"
#include "ui/editor/editor.h"
#include "ui/screen_layout.h"
#include "words/repair.h"
#include "words/verdict.h"

#include <string.h>

static const char *const BOARD_NAMES[] = {[EDIT_START] = "Start", [EDIT_GOAL] = "Goal"};

static Findings findings_of(const AnalysedLevel *analysed)
{
    return (Findings){&analysed->judged, analysed->analysis, &analysed->legend};
}

static Rect draw_title(const Editor *editor, Canvas *canvas)
{
    const char *title = editor->analysed.puzzle->title;
    const char *slash = editor->path ? strrchr(editor->path, '/') : NULL;
    const char *file = slash ? slash + 1 : editor->path;
    bool has_changes = edit_has_changes(editor->edit);

    char *heading = text_new("Editor · %s", title[0] != '\0' ? title : "Untitled");
    char *status = text_new("%s%s%s", file ? file : "", file && has_changes ? " · " : "",
                            has_changes ? "not saved" : "");
    unicode_make_safe(status);
    Rect area = chrome_title(canvas, heading, status);
    free(heading);
    free(status);
    return area;
}

static void draw_tabs(Editor *editor, Canvas *canvas, Rect line)
{
    int x = line.x;
    for (int board = 0; board < COUNT_OF(BOARD_NAMES); board++) {
        bool is_in_hand = board == (int)editor->board;
        int end = canvas_format(canvas, x, line.y,
                                canvas_style(canvas, is_in_hand ? ROLE_CHOSEN : ROLE_QUIET),
                                is_in_hand ? "[ %s ]" : "  %s  ", BOARD_NAMES[board]);
        if (!is_in_hand) {
            app_add_button(editor->screen.app, (Rect){x, line.y, end - x, 1},
                           keys_get(&CURSOR_KEYS, CURSOR_OTHER_BOARD, 0));
        }
        x = end;
    }
    x = canvas_text(canvas, x + 1, line.y, canvas_style(canvas, ROLE_KEY),
                    keys_name(&CURSOR_KEYS, CURSOR_OTHER_BOARD).text);
    canvas_text(canvas, x + 1, line.y, canvas_style(canvas, ROLE_QUIET), "switches");
}

/* By vertex, or NULL. The caller frees them. */
static int *colours_of(const AnalysedLevel *analysed, EditBoard board)
{
    bool is_draft = analysed->puzzle->is_draft;
    if (!analysed->analysis || (is_draft && board != analysed->board)) {
        return NULL;
    }
    Findings findings = findings_of(analysed);
    return board == EDIT_GOAL && !is_draft
               ? legend_goal_colours(&findings)
               : COPY_ARRAY(int, analysed->legend.colours, analysed->puzzle->graph.vertex_count);
}

static unsigned char *marks_of(const Editor *editor)
{
    const AnalysedLevel *analysed = &editor->analysed;
    unsigned char *marks = NEW_ARRAY(unsigned char, analysed->puzzle->graph.vertex_count);
    if (analysed->phase == PHASE_UNREACHABLE && verdict_is_engines(analysed->sliding) &&
        editor->board == EDIT_START) {
        const IntList *at_fault = &analysed->analysis->fault.pebbles;
        for (int i = 0; i < at_fault->count; i++) {
            marks[at_fault->items[i]] |= MARK_FAULT;
        }
    }
    for (int i = 0; i < editor->changed.count; i++) {
        marks[editor->changed.items[i]] |= MARK_PICKED;
    }
    if (editor->hold != HOLD_NOTHING) {
        marks[editor->held] |= MARK_PICKED;
    }

    int vertex = editor->cursor.vertex;
    if (vertex != NONE && (editor->hold == HOLD_NOTHING || vertex != editor->held)) {
        marks[vertex] |= MARK_SELECTED;
    }
    return marks;
}

static void draw_board(Editor *editor, Canvas *canvas, Rect area)
{
    const AnalysedLevel *analysed = &editor->analysed;
    Rect kept = canvas_clip(canvas, area);
    draw_tabs(editor, canvas, area);
    editor->area = (Rect){area.x, area.y + 1, area.width, max_int(0, area.height - 1)};
    canvas_clip(canvas, editor->area);
    editor_grid_place(&editor->grid, analysed->view, editor->area, editor->cursor.point);

    int *colours = colours_of(analysed, editor->board);
    unsigned char *marks = marks_of(editor);
    EdgeList pairs = editor_show_tools(editor, marks);
    editor_show_turn(editor, marks, &pairs);
    Step no_step = {STEP_TURN, NONE, 0};
    TurnScene turns = {editor_show_finished_turn(editor, marks), NONE, no_step, no_step, 0};
    int *board = edit_board(analysed->puzzle, editor->board);
    board_draw(canvas, analysed->view,
               &(Scene){.board = board,
                        .colours = colours,
                        .shows_symbols = analysed->legend.by_colour.count > 1,
                        .faces = FACES_BY_LABEL,
                        .classes_lead = colours && legend_leads(&analysed->legend),
                        .marks = marks,
                        .turns = turns.chosen != NONE ? &turns : NULL,
                        .links = &pairs});
    edges_free(&pairs);
    free(board);
    free(colours);
    free(marks);

    editor_grid_draw(canvas, &editor->grid, analysed->view);
    if (editor->hold != HOLD_NOTHING) {
        editor_grid_draw_thread(canvas, analysed->view,
                                analysed->puzzle->shape.points[editor->held], editor->cursor.point);
    }
    if (editor->cursor.vertex == NONE) {
        editor_grid_draw_cursor(canvas, analysed->view, editor->cursor.point);
    }
    canvas->clip = kept;
}

/* Takes the top row of the area. A command puts its key in front, and makes the row a button. */
static void draw_row(Editor *editor, Canvas *canvas, Rect *area, Role role, int command,
                     const char *text)
{
    if (area->height <= 0) {
        return;
    }
    Rect line = {area->x, area->y++, area->width, 1};
    area->height--;

    if (command != NONE) {
        app_add_button(editor->screen.app, line, keys_get(&COMMAND_KEYS, command, 0));
        line.x = 1 + canvas_fit(canvas, line, canvas_style(canvas, ROLE_KEY),
                                keys_name(&COMMAND_KEYS, command).text);
        line.width -= line.x - area->x;
    }
    canvas_fit(canvas, line, canvas_style(canvas, role), text);
}

static void draw_repairs(Editor *editor, Canvas *canvas, Rect *area)
{
    const AnalysedLevel *analysed = &editor->analysed;
    if (repairs_are_offered(&analysed->puzzle->rules)) {
        draw_row(editor, canvas, area, ROLE_HEADING, NONE, "Repairs");
    }
    if (repairs_are_offered(&analysed->puzzle->rules) && !analysed->has_repairs) {
        draw_row(editor, canvas, area, ROLE_QUIET, NONE, "Looking…");
    }

    for (int kind = 0; analysed->has_repairs && kind < REPAIR_KINDS; kind++) {
        const Repair *offer = &analysed->repairs.offers[kind];
        bool is_found = offer->status == REPAIR_FOUND;
        Text line = {0};
        repair_add_line(&line, analysed->puzzle, offer);
        draw_row(editor, canvas, area, is_found ? ROLE_TEXT : ROLE_QUIET,
                 is_found ? COMMAND_SWAP_REPAIR + kind : NONE, text_string(&line));
        text_free(&line);
    }
    draw_row(editor, canvas, area, ROLE_TEXT, COMMAND_MEANT,
             analysed->puzzle->meant_unreachable ? "Meant to be unreachable"
                                                 : "Keep it unreachable");
}

static const char *difficulty_at(AnalysedLevel *analysed, int moves)
{
    if (!analysed->difficulty.name || analysed->rated_moves != moves) {
        analysed->difficulty = difficulty_of(puzzle_position(analysed->puzzle), moves);
        analysed->rated_moves = moves;
    }
    return analysed->difficulty.name;
}

static void draw_rating(Editor *editor, Canvas *canvas, Rect *area)
{
    const HintPlan *plan = hint_search_plan(editor->hint_search);
    int fewest = hint_plan_distance(plan);
    int par = editor->analysed.puzzle->par;
    draw_row(editor, canvas, area, ROLE_HEADING, NONE, "Rating");
    if (!plan->is_known) {
        bool is_busy = hint_search_is_busy(editor->hint_search);
        draw_row(editor, canvas, area, ROLE_QUIET, is_busy ? NONE : COMMAND_PAR,
                 is_busy ? "Counting moves…" : "Count the moves");
        return;
    }

    char *lines[] = {
        fewest != NONE ? text_new("Fewest moves: %d", fewest)
                       : text_new("%lld to %d moves%s", plan->lower_bound, hint_plan_length(plan),
                                  hint_search_is_busy(editor->hint_search) ? "…" : ""),
        text_new("Difficulty: %s", difficulty_at(&editor->analysed, hint_plan_length(plan))),
        par == NONE                       ? text_new("Make that the par")
        : fewest != NONE && par != fewest ? text_new("Par %d is wrong", par)
                                          : text_new("Par: %d", par)};
    draw_row(editor, canvas, area, ROLE_TEXT, NONE, lines[0]);
    draw_row(editor, canvas, area, ROLE_TEXT, NONE, lines[1]);
    if (par != NONE || fewest != NONE) {
        draw_row(editor, canvas, area, ROLE_TEXT, COMMAND_PAR, lines[2]);
    }
    draw_row(editor, canvas, area, ROLE_TEXT, COMMAND_MEASURE, "Measure its quality");
    for (int i = 0; i < COUNT_OF(lines); i++) {
        free(lines[i]);
    }
}

static void draw_rules(Editor *editor, Canvas *canvas, Rect *area)
{
    const Puzzle *puzzle = editor->analysed.puzzle;
    if (rules_have_tools(&puzzle->rules)) {
        Text tools = {0};
        verdict_add_tool_list(&tools, &puzzle->rules);
        draw_row(editor, canvas, area, ROLE_TEXT, COMMAND_TOOLS, text_string(&tools));
        text_free(&tools);
    }
    if (puzzle->rules.turns.count > 0) {
        int count = puzzle->rules.turns.count;
        char *turns = text_new("%d turn%s%s", count, plural(count),
                               puzzle->rules.has_no_slides ? ", no slides" : " and slides");
        draw_row(editor, canvas, area, ROLE_TEXT, COMMAND_TURNS, turns);
        free(turns);
    } else if (puzzle->rules.has_no_slides) {
        draw_row(editor, canvas, area, ROLE_TEXT, COMMAND_RULES, "Nothing slides");
    }
    if (rules_have_partial_goal(&puzzle->rules)) {
        draw_row(editor, canvas, area, ROLE_TEXT, COMMAND_RULES, "The goal is partial");
    }
    if (puzzle->rules.metric != METRIC_SLIDES) {
        char *metric = text_new("Moves are %s", METRIC_NAMES[puzzle->rules.metric]);
        draw_row(editor, canvas, area, ROLE_TEXT, COMMAND_RULES, metric);
        free(metric);
    }
    if (puzzle->hides_verdict) {
        draw_row(editor, canvas, area, ROLE_TEXT, COMMAND_HIDE, "Verdict hidden in play");
    }
    if (panels_hide_reason_alone(puzzle->guidance.panels)) {
        draw_row(editor, canvas, area, ROLE_TEXT, COMMAND_WORDS, "Reason hidden in play");
    }
}

static void draw_beginnings(Editor *editor, Canvas *canvas, Rect *area)
{
    draw_row(editor, canvas, area, ROLE_HEADING, NONE, "Or start from");
    draw_row(editor, canvas, area, ROLE_TEXT, COMMAND_FAMILY, "A grid, ring or star");
    draw_row(editor, canvas, area, ROLE_TEXT, COMMAND_LEVEL, "One of the levels");
}

static void draw_panel(Editor *editor, Canvas *canvas, Rect area)
{
    const AnalysedLevel *analysed = &editor->analysed;
    if (analysed->phase == PHASE_EMPTY) {
        draw_beginnings(editor, canvas, &area);
        return;
    }

    EditBoard other = editor_other_board(editor);
    int *colours = colours_of(analysed, other);
    int *board = edit_board(analysed->puzzle, other);
    Rect corner = {area.x, area.y, area.width, area.height * 2 / 5 + 1};
    corner.height =
        screen_draw_miniature(canvas, corner, analysed->miniature, BOARD_NAMES[other],
                              &(Scene){.board = board, .colours = colours}, editor->cursor.vertex);
    app_add_button(editor->screen.app, corner, keys_get(&CURSOR_KEYS, CURSOR_OTHER_BOARD, 0));
    screen_use_rows(&area, corner.height);
    free(colours);
    free(board);

    Rect rest = area;
    if (analysed->phase == PHASE_UNREACHABLE) {
        draw_repairs(editor, canvas, &rest);
    } else if (analysed->phase == PHASE_REACHABLE) {
        draw_rating(editor, canvas, &rest);
    }
    draw_rules(editor, canvas, &rest);
    screen_use_rows(&area, rest.y - area.y);

    const char *note = verdict_gates_note(&analysed->puzzle->rules);
    if (note) {
        if (canvas_wrapped_height(canvas, area.width, note) > area.height) {
            return;
        }
        screen_use_rows(&area, canvas_wrap(canvas, area, canvas_style(canvas, ROLE_QUIET), note));
    }
    if (analysed->analysis->pebble_count > 0) {
        const int group_rows = 3;
        Findings findings = findings_of(analysed);
        Rect room = {area.x, area.y, area.width, max_int(0, area.height - group_rows)};
        screen_use_rows(&area, room.height > 1 ? legend_draw_classes(canvas, room, &findings) : 0);
        if (area.height > 1) {
            legend_draw_group(canvas, area, &findings);
        }
    }
}

void editor_draw(Screen *screen, Canvas *canvas)
{
    Editor *editor = (Editor *)screen;
    ScreenLayout layout = screen_divide(canvas, draw_title(editor, canvas), NULL);
    screen->app->wants_drags = true;
    draw_board(editor, canvas, layout.board);
    if (layout.panel.width > 0) {
        draw_panel(editor, canvas, layout.panel);
    }
    editor_draw_strip(editor, canvas, layout.strip);
    editor_draw_footer(editor, canvas);
}
