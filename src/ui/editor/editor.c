/* The editor as a screen: its life, and where each event goes. */
#include "ui/editor/editor.h"

#include "base/unicode.h"
#include "store/table_cache.h"
#include "ui/start.h"

static const Help HELP = {
    "With the mouse: click or drag on free ground to draw. Drag a vertex to another to join or "
    "cut, or to free ground to move it. A second click is {pen.act}, and a right click deletes. "
    "Click an edge to change it.",
    {&CURSOR_KEYS, &COMMAND_KEYS}};

void editor_say(Editor *editor, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    text_cut(&editor->message, 0);
    text_format_list(&editor->message, format, arguments);
    va_end(arguments);
    unicode_make_safe(editor->message.chars);
}

static void handle_key(Editor *editor, const Event *event)
{
    int cursor = keys_find(&CURSOR_KEYS, event);
    int command = keys_find(&COMMAND_KEYS, event);
    bool is_back = keys_find(&COMMON_KEYS, event) == COMMON_BACK;

    if (cursor != NONE) {
        editor_use_cursor(editor, cursor);
    } else if (command != NONE) {
        editor_run_command(editor, command);
    } else if (is_back && editor->hold != HOLD_NOTHING) {
        editor->hold = HOLD_NOTHING;
    } else if (is_back && editor->marking == MARKING_CYCLES) {
        editor_finish_turn(editor);
    } else if (is_back && editor->marking != MARKING_NOTHING) {
        editor->marking = MARKING_NOTHING;
    } else if (is_back && edit_has_changes(editor->edit)) {
        editor_ask_to_leave(editor, THEN_GO_BACK);
    } else {
        chrome_handle(&editor->screen, event, &HELP);
    }
}

static void editor_handle(Screen *screen, const Event *event)
{
    Editor *editor = (Editor *)screen;
    if (event->kind != EVENT_DRAG && event->kind != EVENT_RELEASE) {
        editor_release_button(editor);
        text_cut(&editor->message, 0);
        editor->changed.count = 0;
    }

    if (event->kind == EVENT_KEY) {
        handle_key(editor, event);
    } else {
        editor_use_mouse(editor, event);
    }
    editor_refresh(editor);
}

static double editor_tick(Screen *screen)
{
    editor_collect((Editor *)screen);
    editor_collect_quality((Editor *)screen);
    return NEVER;
}

static bool editor_lets_quit(Screen *screen)
{
    Editor *editor = (Editor *)screen;
    bool has_changes = edit_has_changes(editor->edit);
    if (has_changes) {
        editor_ask_to_leave(editor, THEN_QUIT);
    }
    return !has_changes;
}

static void editor_free(Screen *screen)
{
    Editor *editor = (Editor *)screen;
    worker_free(editor->judge);
    worker_free(editor->repairer);
    worker_free(editor->measurer);
    hint_search_free(editor->hint_search);
    analysed_level_free(&editor->analysed);
    edit_free(editor->edit);
    recovery_free(editor->recovery);
    text_free(&editor->message);
    list_free(&editor->changed);
    list_free(&editor->picks);
    free(editor->path);
    free(editor->proposed_path);
}

static const ScreenType TYPE = {editor_draw, editor_handle, editor_tick, editor_free, false};

Editor *editor_new(App *app, const Puzzle *puzzle, const char *path)
{
    Editor *editor = NEW(Editor);
    *editor = (Editor){.screen = {.lets_quit = editor_lets_quit},
                       .edit = edit_new(puzzle),
                       .hint_search = hint_search_new(&table_cache),
                       .judge = worker_new(EDITOR_JUDGE),
                       .repairer = worker_new(EDITOR_REPAIRER),
                       .measurer = worker_new(EDITOR_MEASURER),
                       .path = alloc_string(path),
                       .recovery = recovery_new()};
    app_push(app, &editor->screen, &TYPE);
    editor_refit(editor);
    return editor;
}

void editor_open(App *app, const Puzzle *puzzle, const char *path, const char *proposed_path)
{
    editor_new(app, puzzle, path)->proposed_path = alloc_string(proposed_path);
}

void editor_open_from_game(Screen *game, const Puzzle *puzzle)
{
    App *app = game->app;
    if (app->screen_count > 1 && app->screens[app->screen_count - 2]->type == &TYPE) {
        app_close(game);
    } else {
        editor_open(app, puzzle, NULL, NULL);
    }
}
