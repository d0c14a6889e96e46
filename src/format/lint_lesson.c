/* The checks on a lesson. docs/lessons.md lists them. */
#include "format/lint.h"
#include "format/read/lesson.h"

/* A student's version of an assignment holds no answers to check. */
static void check_step(Lint *lint, Lesson *lesson, int number, const LintOptions *options)
{
    Error error;
    LessonStep *step = &lesson->steps[number - 1];
    if (!lesson_is_homework(lesson) && !lesson_prepare_step(step, &error)) {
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
        check_step(&lint, lesson, i + 1, options);
    }
    if (!options->closing_fits(lesson, &error)) {
        lint_add_remark(&lint, LINT_TOO_LARGE, text_new("The end: %s.", error.message));
    }
    lesson_free(lesson);
    return lint;
}
