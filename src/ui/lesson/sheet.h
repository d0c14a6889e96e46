/* A student's version of an assignment: the list of its questions, and the hand-in. A question
 * opens over it in the lesson screen, which then records answers and does not judge them. */
#ifndef PEBBLES_UI_LESSON_SHEET_H
#define PEBBLES_UI_LESSON_SHEET_H

#include "store/answers.h"
#include "ui/chrome.h"
#include "ui/lesson/lesson.h"
#include "ui/widgets/list_box.h"

enum {
    SHEET_SAVE,
    SHEET_CODE
};
extern const KeyTable SHEET_KEYS;

struct Sheet {
    Screen screen;
    Lesson *lesson;
    Answers answers;
    ListBox list;
    char **standings; /* by step: what the list says of its answer */
    bool is_stale;    /* so that the standings must be worked out again */
    Text message;
    char *code; /* while it is on view in place of the list; or NULL */
};

/* Takes the lesson, which is homework. */
void sheet_open(App *app, Lesson *lesson);

/* sheet_question.c: what the lesson screen does differently for a sheet. */

extern const Help SHEET_QUESTION_HELP;

/* Takes from the steps all that would give an answer away. */
void sheet_remove_help(Lesson *lesson);

/* Puts the step's typed answer on the screen, and gives a new game with its moves. */
Game *sheet_restore(LessonScreen *self);

/* Keeps the answer that is on the screen, if it has changed there. */
void sheet_record(LessonScreen *self);

void sheet_choose(LessonScreen *self, int choice);

/* The step's chosen answer, or NONE. */
int sheet_chosen(const LessonScreen *self);

/* Whether Enter leads on. It does not from moves, which it also makes, nor from no answer, nor from
 * one that cannot be read, which it explains. */
bool sheet_may_go_on(LessonScreen *self);

bool sheet_is_answered(const Sheet *sheet, int step);

/* A few words on the step's answer, in a new string. */
char *sheet_standing(const Sheet *sheet, int step);

void sheet_draw_title(const LessonScreen *self, Canvas *canvas);
void sheet_draw_badge(const LessonScreen *self, Canvas *canvas, Rect area);
void sheet_draw_footer(LessonScreen *self, Canvas *canvas);

#endif
