#include "cli/appearance.h"
#include "cli/output.h"
#include "format/read/source.h"
#include "frontend/curses/terminal.h"
#include "ui/lesson/lesson.h"

/* `listed_at` stays NONE for a file. NULL, after saying why, on an error. */
static Lesson *load_operand(const char *name, int *listed_at)
{
    Levels lessons = levels_list_lessons();
    Text warnings = {0};
    Error error;
    Lesson *lesson = NULL;

    if (strcmp(name, "-") == 0 || source_is_file(name)) {
        lesson = lessons_load(name, &warnings, &error);
    } else {
        *listed_at = lessons_find(&lessons, name, &error);
    }
    if (*listed_at != NONE) {
        lesson = lessons_load(lessons.items[*listed_at].path, &warnings, &error);
    }

    output_warn(&warnings);
    if (!lesson) {
        output_complain("%s", error.message);
    }
    text_free(&warnings);
    levels_free(&lessons);
    return lesson;
}

static Status run_learn(const Arguments *arguments)
{
    App app;
    int listed_at = NONE;
    Lesson *lesson = NULL;
    if (!appearance_prepare_app(arguments, &app)) {
        return STATUS_TROUBLE;
    }
    if (arguments->operand_count > 0) {
        lesson = load_operand(arguments->operands[0], &listed_at);
        if (!lesson) {
            return STATUS_TROUBLE;
        }
    }
    if (!terminal_is_available()) {
        lesson_free(lesson);
        return output_complain("a lesson needs a terminal; \"pebbles list\" names the lessons");
    }

    bool is_projected = arguments_has(arguments, &projector_option);
    if (lesson) {
        lesson_present(&app, lesson, listed_at, is_projected);
    } else {
        lesson_list_present(&app, is_projected);
    }
    return appearance_run_app(&app);
}

const Command learn_command = {
    .name = "learn",
    .operands = "[LESSON]",
    .most_operands = 1,
    .summary = "Take a lesson in groups, on live boards.",
    .description = "Opens a lesson by its name, its number or its file. With no LESSON it opens "
                   "the list of them. Each step is a few lines and then something to do or to "
                   "predict, which the engine checks.",
    .examples = "pebbles learn\n"
                "pebbles learn parity\n"
                "pebbles learn 6 --projector --theme light",
    .options = (const Option *const[]){&projector_option, APPEARANCE_OPTIONS, NULL},
    .run = run_learn,
};
