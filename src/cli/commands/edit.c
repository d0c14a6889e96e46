#include "cli/appearance.h"
#include "cli/output.h"
#include "cli/source.h"
#include "format/input.h"
#include "format/read/source.h"
#include "frontend/curses/terminal.h"
#include "ui/start.h"

#include <string.h>
#include <sys/stat.h>

/* What is edited, and where it is saved. Any of them may be NULL. */
typedef struct {
    Puzzle *puzzle;
    const char *path;
    char *proposed_path;
} Work;

/* A mistyped family or board deserves its error, and not an empty canvas. */
static bool is_new_file(const char *name)
{
    const char *ending = strrchr(name, '.');
    bool is_plain = name[0] != '\0' && !strchr(name, ':') && !source_is_text(name);
    return !source_exists(name) && strcmp(name, "-") != 0 &&
           (is_plain || (ending && strcmp(ending, ".json") == 0));
}

/* Only a file that is JSON or a drawn level already may be saved over unasked. */
static void choose_path(const char *name, const Reading *reading, Work *work)
{
    struct stat status;
    if (stat(name, &status) != 0 || !S_ISREG(status.st_mode)) {
        return;
    }

    Error error;
    char *text = input_read(name, &error);
    if (strcmp(reading->format, "text") == 0 || (text && text[strspn(text, " \t\n")] == '{')) {
        work->path = name;
    } else {
        const char *ending = strrchr(name, '.');
        size_t length = ending && !strchr(ending, '/') ? (size_t)(ending - name) : strlen(name);
        work->proposed_path = text_new("%.*s.json", (int)length, name);
    }
    free(text);
}

static bool find_work(const Arguments *arguments, Work *work)
{
    const char *name = arguments->operand_count > 0 ? arguments->operands[0] : NULL;
    if (!name || is_new_file(name)) {
        work->path = name;
        return source_has_no_options(arguments);
    }

    Source source;
    Error error;
    if (!source_load(arguments, name, &source, &error)) {
        output_complain("%s", error.message);
        return false;
    }
    work->puzzle = source.puzzle;
    choose_path(name, &source.reading, work);
    return true;
}

static Status run_edit(const Arguments *arguments)
{
    App app;
    Work work = {0};
    if (!appearance_prepare_app(arguments, &app) || !find_work(arguments, &work)) {
        return STATUS_TROUBLE;
    }

    bool has_terminal = terminal_is_available();
    if (has_terminal) {
        Text notes = {0};
        editor_open(&app, work.puzzle, work.path, work.proposed_path);
        editor_offer_unsaved(&app, work.path, true, &notes);
        output_warn(&notes);
        text_free(&notes);
    }
    puzzle_free(work.puzzle);
    free(work.proposed_path);

    if (!has_terminal) {
        appearance_print_notices();
        return output_complain("editing needs a terminal");
    }
    return appearance_run_app(&app);
}

const Command edit_command = {
    .name = "edit",
    .operands = "[FILE]",
    .most_operands = 1,
    .summary = "Make or change a level.",
    .description = "Opens the level editor, which checks and rates the level after every change. "
                   "FILE may be new, or any PUZZLE to start from. Levels are saved as JSON, or "
                   "drawn as text in a .txt file, and a "
                   "file of another kind is replaced only after asking.",
    .examples = "pebbles edit mine.json\n"
                "pebbles edit grid:4x3 --holes 2",
    .options = (const Option *const[]){SOURCE_OPTIONS, APPEARANCE_OPTIONS, NULL},
    .takes_drafts = true,
    .run = run_edit,
};
