/* The checks on a lesson. docs/lessons.md lists them. */
#include "format/lint.h"
#include "format/read/lesson.h"

static void check_step(Lint *lint, LessonStep *step, int number, const LintOptions *options)
{
    Error error;
    if (!lesson_prepare_step(step, &error)) {
        lint_add_remark(lint, LINT_BAD_TASK, text_new("Step %d: %s.", number, error.message));
    }
    if (!options->step_fits(step, &error)) {
        lint_add_remark(lint, LINT_TOO_LARGE, text_new("Step %d: %s.", number, error.message));
    }
    lint->tasks += step->task != TASK_READ;
}

Lint lint_lesson(const char *text, const char *path, const LintOptions *options, Text *warnings)
{
    Error error;
    Lesson *lesson = read_lesson_text(text, path, warnings, &error);
    if (!lesson) {
        return lint_unreadable(error.message);
    }

    Lint lint = {.steps = lesson->step_count, .least_moves = NONE, .most_moves = NONE};
    for (int i = 0; i < lesson->step_count; i++) {
        check_step(&lint, &lesson->steps[i], i + 1, options);
    }
    if (!options->closing_fits(lesson, &error)) {
        lint_add_remark(&lint, LINT_TOO_LARGE, text_new("The end: %s.", error.message));
    }
    lesson_free(lesson);
    return lint;
}
