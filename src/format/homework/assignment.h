/* The assignment file, as docs/homework.md defines it, and the versions that are dealt from it. */
#ifndef PEBBLES_FORMAT_HOMEWORK_ASSIGNMENT_H
#define PEBBLES_FORMAT_HOMEWORK_ASSIGNMENT_H

#include "base/random.h"
#include "format/json/json.h"
#include "teach/lesson.h"

typedef struct QuestionKind QuestionKind;

/* One line of the file. It owns all but its kind. */
typedef struct {
    const QuestionKind *kind;
    int line;
    char *topic;   /* its kind and subject, as written */
    Puzzle *board; /* the subject is one of these three */
    int pebbles;
    char *lesson; /* the path of its file */
    int count;
    int points;
    int holes; /* or NONE */
    int moves;
    int spare;
    int is_near;
    int asks_why;
} Exercise;

typedef struct {
    char *name;
    char *title;
    char *description; /* or NULL */
    char *wording;     /* its lines without comments, by which a change is noticed */
    Exercise *exercises;
    int count;
} Assignment;

/* Finds a lesson by name or number, and gives its path in a new string, or NULL. */
typedef char *LessonFinder(const char *name, Error *error);

/* `source` is a file, or the name of a shipped assignment. NULL on an error. */
Assignment *assignment_load(const char *source, LessonFinder *find_lesson, Error *error);
void assignment_free(Assignment *assignment);

/*
 * In deal.c. Fills two empty lists for the student with this number, from 0: the steps of a lesson
 * file, which hold no answers, and an object for each step with its "topic", "points", "answer" and
 * perhaps "note". No other student has a part in it.
 */
bool assignment_deal(const Assignment *assignment, uint64_t seed, int student, cJSON *steps,
                     cJSON *answers, Error *error);

/* What the files of the dealer share: one try at one question. */
typedef struct {
    const Exercise *exercise;
    Random *random;
    bool is_yes; /* the answer that is due, if there are two */
    cJSON *step; /* to be filled */
} Draw;

typedef enum {
    SUBJECT_BOARD,
    SUBJECT_PEBBLES,
    SUBJECT_LESSON
} Subject;

struct QuestionKind {
    const char *name;
    Subject subject;
    int least_pebbles;
    const char *options; /* each between spaces */
    const char *example;
    bool (*draw)(const Draw *draw, Error *error);

    /* Whether the step, once it is worked out, is a fair question. NULL takes any. */
    bool (*suits)(const Draw *draw, const LessonStep *step);
};

/* In board_questions.c and group_questions.c. Each ends with a kind that has no name. */
extern const QuestionKind BOARD_QUESTIONS[];
extern const QuestionKind GROUP_QUESTIONS[];

/* Fills the step that asks why the puzzle's verdict holds, and gives the right choice. */
const char *question_why(const Puzzle *puzzle, Random *random, cJSON *step, Error *error);

/* A `suits` for questions with two answers. */
bool question_has_due_answer(const Draw *draw, const LessonStep *step);

#endif
