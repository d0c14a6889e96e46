/* What a level says to its player: texts, credit, hints, and whether it gives its reason. */
#include "ui/editor/editor.h"
#include "ui/widgets/dialog.h"

enum {
    ROW_AUTHOR,
    ROW_REASON,
    ROW_FIRST_HINT
};

static bool take_text(void *context, const char *line, Error *error)
{
    (void)error;
    Editor *editor = context;
    edit_set_text(editor->edit, editor->asked_text, line);
    editor_refresh(editor);
    return true;
}

void editor_ask_text(Editor *editor, EditText which)
{
    const Puzzle *puzzle = editor->analysed.puzzle;
    const TextRequest requests[] = {
        [EDIT_TITLE] = {"Title", NULL, puzzle->title, take_text, editor},
        [EDIT_DESCRIPTION] =
            {"Description",
             "The player reads this above the board. Write {play.swap} for the key that swaps.",
             puzzle->description, take_text, editor},
        [EDIT_CLOSING] = {"Closing line", "The player reads this on winning.", puzzle->closing,
                          take_text, editor},
        [EDIT_AUTHOR] = {"Author", "Who made this puzzle?", puzzle->author, take_text, editor}};
    editor->asked_text = which;
    dialog_ask(editor->screen.app, requests[which]);
}

static bool take_hint(void *context, const char *line, Error *error)
{
    (void)error;
    Editor *editor = context;
    edit_set_hint(editor->edit, editor->asked_hint, line);
    editor_refresh(editor);
    return true;
}

static void ask_hint(Editor *editor, int index)
{
    const Names *hints = &editor->analysed.puzzle->guidance.hints;
    bool is_new = index == names_count(hints);
    editor->asked_hint = index;
    dialog_ask(editor->screen.app,
               (TextRequest){"Hint",
                             is_new ? "The player gets the hints in order, so begin with a nudge."
                                    : "Leave it empty to remove the hint.",
                             is_new ? NULL : names_get(hints, index), take_hint, editor});
}

static void take_row(void *context, int row)
{
    Editor *editor = context;
    if (row == ROW_AUTHOR) {
        editor_ask_text(editor, EDIT_AUTHOR);
    } else if (row == ROW_REASON) {
        bool hides = !panels_hide_reason_alone(editor->analysed.puzzle->guidance.panels);
        edit_set_hides_reason(editor->edit, hides);
        editor_say(editor, hides ? "The player will see the verdict, but not its reason."
                                 : "The player will see the reason for the verdict.");
        editor_refresh(editor);
    } else {
        ask_hint(editor, row - ROW_FIRST_HINT);
    }
}

void editor_open_words(Editor *editor)
{
    const Puzzle *puzzle = editor->analysed.puzzle;
    const Names *hints = &puzzle->guidance.hints;
    int count = ROW_FIRST_HINT + names_count(hints) + 1;
    DialogChoice *choices = NEW_ARRAY(DialogChoice, count);
    char *author = puzzle->author ? text_new("Author: %s", puzzle->author) : NULL;

    choices[ROW_AUTHOR] = (DialogChoice){'a', author ? author : "Name the author"};
    choices[ROW_REASON] = (DialogChoice){'r', panels_hide_reason_alone(puzzle->guidance.panels)
                                                  ? "Show the reason for the verdict"
                                                  : "Hide the reason until the level is won"};
    for (int i = 0; i < names_count(hints); i++) {
        choices[ROW_FIRST_HINT + i] = (DialogChoice){i < 9 ? '1' + i : 0, names_get(hints, i)};
    }
    choices[count - 1] = (DialogChoice){'h', "Add a hint"};

    dialog_choose(editor->screen.app, (ChoiceRequest){"Author and hints", NULL, choices, count,
                                                      take_row, editor, NULL});
    free(author);
    free(choices);
}
