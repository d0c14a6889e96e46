/* Saving, leaving, and the recovery copy. */
#include "base/unicode.h"
#include "ui/editor/editor.h"
#include "ui/widgets/dialog.h"

#include <ctype.h>
#include <limits.h>
#include <string.h>

void editor_keep_copy(Editor *editor)
{
    Error error;
    bool had_no_copy = editor->has_no_copy;
    editor->has_no_copy = false;
    if (!edit_has_changes(editor->edit)) {
        recovery_discard(editor->recovery);
    } else if (!recovery_keep(editor->recovery, edit_puzzle(editor->edit), editor->path, &error)) {
        editor->has_no_copy = true;
    }

    if (editor->has_no_copy && !had_no_copy) {
        editor_say(editor, "Save often: there is no safety copy (%s).", error.message);
    }
}

static void go_on(Editor *editor)
{
    if (editor->afterwards != THEN_STAY) {
        app_close(&editor->screen);
    }
    if (editor->afterwards == THEN_QUIT) {
        app_ask_to_quit(editor->screen.app);
    }
}

static void save_elsewhere(void *context, int choice)
{
    Editor *editor = context;
    if (choice == 0) {
        editor_save_as(editor, editor->afterwards);
    }
}

static void write_to(Editor *editor, const char *path)
{
    static const DialogChoice choices[] = {{'s', "Save it somewhere else"},
                                           {'c', "Carry on editing"}};
    Error error;
    if (!drafts_save(edit_puzzle(editor->edit), path, &error)) {
        char *text = text_new("%s\n\nYour work is still here.", error.message);
        dialog_choose(editor->screen.app,
                      (ChoiceRequest){"Not saved", text, choices, COUNT_OF(choices), save_elsewhere,
                                      editor, NULL});
        free(text);
        return;
    }

    char *saved = alloc_string(path);
    free(editor->path);
    editor->path = saved;
    edit_mark_saved(editor->edit);
    editor_keep_copy(editor);
    editor_say(editor, "Saved %s%s.", saved,
               editor->analysed.puzzle->is_draft ? " as a draft" : "");
    go_on(editor);
}

static void ask_for_path(Editor *editor, const char *initial);

static void replace_or_rename(void *context, int choice)
{
    Editor *editor = context;
    if (choice == 0) {
        ask_for_path(editor, editor->proposed_path);
    } else {
        write_to(editor, editor->proposed_path);
    }
}

static bool take_path(void *context, const char *line, Error *error)
{
    static const DialogChoice choices[] = {{'n', "Choose another name"}, {'r', "Replace it"}};
    Editor *editor = context;
    if (line[0] == '\0' || line[strlen(line) - 1] == '/') {
        return error_set(error, "The file needs a name.");
    }
    free(editor->proposed_path);
    char *path = editor->proposed_path = drafts_complete_path(line);

    if (!drafts_would_replace(path) || (editor->path && strcmp(path, editor->path) == 0)) {
        write_to(editor, path);
        return true;
    }
    char *text = text_new("There is already a file called %s.", path);
    unicode_make_safe(text);
    dialog_choose(editor->screen.app, (ChoiceRequest){"Replace?", text, choices, COUNT_OF(choices),
                                                      replace_or_rename, editor, NULL});
    free(text);
    return true;
}

static void ask_for_path(Editor *editor, const char *initial)
{
    dialog_ask(editor->screen.app,
               (TextRequest){"Save as", "The name of the file:", initial, take_path, editor});
}

/* "Loyd's prize" gives loyds-prize.json. */
static char *name_from_title(const char *title)
{
    Text name = {0};
    bool needs_dash = false;
    for (const unsigned char *at = (const unsigned char *)title; *at != '\0'; at++) {
        if (*at > SCHAR_MAX || isalnum(*at)) {
            text_add(&name, needs_dash ? "-" : "");
            text_add_char(&name, (char)(*at > SCHAR_MAX ? *at : tolower(*at)));
            needs_dash = false;
        } else if (*at != '\'') {
            needs_dash = name.length > 0;
        }
    }
    text_add(&name, name.length > 0 ? ".json" : "level.json");
    return text_take(&name);
}

void editor_save_as(Editor *editor, Afterwards afterwards)
{
    const char *known = editor->proposed_path ? editor->proposed_path : editor->path;
    char *name = known ? alloc_string(known) : name_from_title(editor->analysed.puzzle->title);
    editor->afterwards = afterwards;
    ask_for_path(editor, name);
    free(name);
}

void editor_save(Editor *editor, Afterwards afterwards)
{
    editor->afterwards = afterwards;
    if (editor->path) {
        write_to(editor, editor->path);
    } else {
        editor_save_as(editor, afterwards);
    }
}

enum {
    LEAVE_SAVING,
    LEAVE_DISCARDING,
    LEAVE_NOT
};

static void leave(void *context, int choice)
{
    Editor *editor = context;
    if (choice == LEAVE_SAVING) {
        editor_save(editor, editor->afterwards);
    } else if (choice == LEAVE_DISCARDING) {
        recovery_discard(editor->recovery);
        go_on(editor);
    }
}

void editor_ask_to_leave(Editor *editor, Afterwards afterwards)
{
    static const DialogChoice choices[] = {[LEAVE_SAVING] = {'s', "Save and leave"},
                                           [LEAVE_DISCARDING] = {'d', "Discard the changes"},
                                           [LEAVE_NOT] = {'c', "Carry on editing"}};
    editor->afterwards = afterwards;
    dialog_choose(editor->screen.app,
                  (ChoiceRequest){"Leave the editor?", "This level has changes that are not saved.",
                                  choices, COUNT_OF(choices), leave, editor, NULL});
}
