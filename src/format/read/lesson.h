/* The lesson file, as docs/lessons.md defines it. */
#ifndef PEBBLES_FORMAT_READ_LESSON_H
#define PEBBLES_FORMAT_READ_LESSON_H

#include "format/json/json.h"
#include "teach/lesson.h"

enum {
    LESSON_FORMAT = 2
};

/* Whether the text is a JSON object with "steps". */
bool read_lesson_recognises(const char *text);

/* The lesson has yet to be prepared. NULL on an error, which names the file and the step.
 * `warnings` gains a line for each warning, unless it is NULL. */
Lesson *read_lesson_file(const char *path, Text *warnings, Error *error);
Lesson *read_lesson_text(const char *text, const char *path, Text *warnings, Error *error);

/* What a board's name means in the lesson at `path`, in a new string. A file beside the lesson
 * comes first. */
char *read_lesson_board_source(const char *path, const char *name);

/* Loads the board of that name, with a step's "holes" and "seed", which may be NULL. */
Puzzle *read_lesson_named_board(const char *path, const char *name, const cJSON *holes,
                                const cJSON *seed, Text *warnings, Error *error);

/* The keys that a step may have, and then NULL. */
extern const char *const LESSON_STEP_KEYS[];

/* What the reader's files share: the step in hand. */
typedef struct {
    const char *path;
    Warnings warnings; /* its `file` names the step too */
    const cJSON *item;
    const cJSON *board;       /* the last "board" so far, or NULL */
    const LessonStep *before; /* or NULL */
    LessonStep *step;
    bool is_format_1;
    bool is_homework; /* so that no task needs its answer */
} StepFile;

/* In lesson/board.c: the puzzle, and by lesson/letters.c the loops and permutations on it. */
bool read_lesson_board(StepFile *file, Error *error);
bool read_lesson_letters(const StepFile *file, Error *error);

/* A word in the step's letters, or a product of cycles. Its moves are appended to `moves`, unless
 * that is NULL. */
bool read_lesson_word(const LessonStep *step, const cJSON *item, Word *word, StepList *moves,
                      Error *error);

/* In lesson/task.c. The board must have been read. */
bool read_lesson_task(StepFile *file, Error *error);

/* In lesson/group.c: the keys of a task that name pebbles, subgroups and cosets. */
bool read_lesson_group(const cJSON *item, LessonStep *step, Error *error);

/* In lesson/name.c: the index of the string among `names`, which ends with NULL, or NONE with an
 * error. Letter case does not count, and a space or a hyphen stands for an underscore. */
int read_lesson_name(const cJSON *item, const char *const *names, Error *error);

#endif
