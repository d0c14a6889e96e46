/* Where the parts of a lesson's step go. They stay put while the step is on view. */
#ifndef PEBBLES_UI_LESSON_LAYOUT_H
#define PEBBLES_UI_LESSON_LAYOUT_H

#include "draw/canvas.h"
#include "teach/lesson.h"

enum {
    LESSON_CHOICE_MARGIN = 7 /* the columns that a choice takes beside its text: "[a] " and a gap */
};

typedef struct {
    Rect text;
    Rect board;
    Rect panel;      /* empty if the step never shows anything there */
    Rect answer_bar; /* the task, the answer and the reply to it */
    bool stacks_choices;
} LessonLayout;

LessonLayout lesson_layout(const Canvas *canvas, const LessonStep *step);

/* Whether all shows at 80×24. The error says what does not. */
bool lesson_step_fits(const LessonStep *step, Error *error);
bool lesson_closing_fits(const Lesson *lesson, Error *error);

#endif
