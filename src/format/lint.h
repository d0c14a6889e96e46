/* What is wrong with a level or a lesson, and its figures. docs/validating.md lists the checks. */
#ifndef PEBBLES_FORMAT_LINT_H
#define PEBBLES_FORMAT_LINT_H

#include "design/quality.h"
#include "game/verdicts.h"
#include "solve/optimal/optimal.h"
#include "teach/lesson.h"

/* The errors come first. */
typedef enum {
    LINT_UNREADABLE,
    LINT_UNREACHABLE,
    LINT_REACHABLE,
    LINT_UNWINNABLE,
    LINT_ALREADY_SOLVED,
    LINT_WRONG_PAR,
    LINT_BAD_TASK,
    LINT_BAD_SOLUTION,

    LINT_UNPROVED_PAR,
    LINT_UNDECIDED,
    LINT_NEEDLESS_TOOLS,
    LINT_STUCK_PEBBLES,
    LINT_OVERLAP,
    LINT_TOO_LARGE,
    LINT_SHUFFLED,
    LINT_UNKNOWN_KEY,
    LINT_READER,
    LINT_LONG_SOLUTION,
    LINT_CODE_COUNT
} LintCode;

typedef struct {
    LintCode code;
    char *text;
} Remark;

/* From the best to the worst. */
typedef enum {
    RESULT_VALID,
    RESULT_UNDECIDED,
    RESULT_INVALID,
    RESULT_UNREADABLE
} LintResult;

typedef struct {
    Optimiser *optimiser;
    double seconds;   /* for each level's proof */
    long long boards; /* for each measure of quality, or 0; it may raise the other limits */
    bool (*fits)(const Puzzle *puzzle); /* whether it plays at 80×24 without scrolling */
    const char *from;                   /* the format of the files, or NULL */
    bool is_strict;                     /* a warning makes a level invalid */

    /* The same for a lesson; the error says what does not fit. */
    bool (*step_fits)(const LessonStep *step, Error *error);
    bool (*closing_fits)(const Lesson *lesson, Error *error);
} LintOptions;

typedef struct {
    LintResult result;
    Remark *remarks;
    int remark_count;
    int remark_capacity;

    int steps; /* 0 unless it is a lesson */
    int tasks;

    Puzzle *puzzle; /* NULL for a lesson or if it is unreadable, and then nothing below is set */
    Analysis *analysis;
    Verdicts verdicts;
    Outcome outcome; /* of the search for a shortest plan */

    /* The shortest plan's length lies between these. Both are NONE if nothing can win,
     * and the second is if no plan was found in time. */
    long long least_moves;
    long long most_moves;
    Difficulty difficulty; /* at `least_moves`; it has no name unless the level can be won */
    Quality quality;       /* measured only then, too */
} Lint;

/* `source` is whatever load_puzzle takes. */
Lint lint_source(const char *source, const LintOptions *options);

/* The same for a file's text, which may be a lesson. `warnings` has any lines from decoding it, and
 * may be NULL. */
Lint lint_text(const char *text, const char *path, const LintOptions *options,
               const char *warnings);

typedef struct {
    bool (*prepare)(void *context); /* before each level; false passes over it */
    void (*visit)(void *context, const char *name, Lint lint); /* takes the lint */
    void *context;
} LintVisitor;

/* In lint_each.c. `source` may also be a folder, a pack, or a file with a puzzle on each line. */
void lint_each(const char *source, const LintOptions *options, const LintVisitor *visitor);

/* For input that failed before it came to a reader. */
Lint lint_unreadable(const char *message);
void lint_free(Lint *lint);

/* For lint_text, in lint_lesson.c. `warnings` gains the reader's. */
Lint lint_lesson(const char *text, const char *path, const LintOptions *options, Text *warnings);

/* Takes the text. */
void lint_add_remark(Lint *lint, LintCode code, char *text);

/* The fixed words that scripts see, such as "wrong_par" and "invalid". */
const char *lint_code_name(LintCode code);
const char *lint_result_name(LintResult result);

static inline bool lint_is_error(LintCode code)
{
    return code < LINT_UNPROVED_PAR;
}

static inline bool lint_has_shortest(const Lint *lint)
{
    return lint->most_moves != NONE && lint->most_moves == lint->least_moves;
}

#endif
