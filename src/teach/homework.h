/* What a student hands in for a version of an assignment. docs/homework.md gives the whole round.
 */
#ifndef PEBBLES_TEACH_HOMEWORK_H
#define PEBBLES_TEACH_HOMEWORK_H

#include "teach/lesson.h"

/* Without the letters that look like digits. */
#define VERSION_ID_DIGITS "0123456789ABCDEFGHJKMNPQRSTVWXYZ"

enum {
    VERSION_ID_SIZE = 10 /* such as "K7M2-Q9XD", with its NUL */
};

bool homework_is_version_id(const char *id);

/* With nothing typed and no moves, the step is unanswered. */
typedef struct {
    char *typed;    /* or NULL. For TASK_CHOICE it is the letter of the choice. */
    StepList moves; /* from the step's start */
} Response;

/* It holds no score: marking works that out. */
typedef struct {
    char version[VERSION_ID_SIZE];
    Response *responses; /* one for each step of the version */
    int count;
} HandIn;

void hand_in_free(HandIn *hand_in);

/* The other steps are only read or watched, and score nothing. */
static inline bool homework_is_question(const LessonStep *step)
{
    return step->task != TASK_READ && step->task != TASK_WATCH;
}

/* What was typed, or the choice whose letter was; or "". It is borrowed, and may be unsafe. */
const char *homework_typed(const LessonStep *step, const Response *response);

/* Plays the moves from the step's start. An illegal one leaves the task undone. */
TaskState homework_replay(const LessonStep *step, const StepList *moves);

/* A prediction must have its `answer`. */
bool homework_is_right(const LessonStep *step, const Response *response);

#endif
