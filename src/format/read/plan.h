/* Reads a plan a step at a time, in any spelling of docs/solving.md. */
#ifndef PEBBLES_FORMAT_READ_PLAN_H
#define PEBBLES_FORMAT_READ_PLAN_H

#include "base/error.h"
#include "base/names.h"
#include "base/text.h"
#include "rules/rules.h"

#include <stdint.h>

#define PLAN_SEED_COMMENT "# Shuffled with --seed "

typedef enum {
    WRITTEN_END,
    WRITTEN_STEP,   /* `step_kind`, `from`, `to`, and perhaps `label` */
    WRITTEN_LETTER, /* see format/compass.h */
    WRITTEN_LABEL   /* only the `label` of a pebble that slides */
} WrittenKind;

typedef struct {
    WrittenKind kind;
    StepKind step_kind;
    char letter;
    Text label; /* empty if the plan does not name the pebble */
    Text from;
    Text to;
    bool is_back;   /* of a turn, whose name is in `from` */
    long long line; /* in a file of text; or else 0 */
} WrittenStep;

typedef struct PlanReader PlanReader;

/* `source` is a file, "-", or the moves themselves. NULL on an error. Errors name the place. */
PlanReader *read_plan_open(const char *source, Error *error);

/* The same for moves, which are borrowed. It never opens a file. */
PlanReader *read_plan_open_text(const char *moves, Error *error);
void read_plan_close(PlanReader *reader);

/* Whether the plan states the seed that dealt its start. */
bool read_plan_seed(const PlanReader *reader, uint64_t *seed);

/* Lets a move be one of these labels, which are borrowed. A word such as "d" may be both a label
 * and a direction. It is a label if `prefers_labels`, or once the plan has named another pebble so.
 */
void read_plan_allow_labels(PlanReader *reader, const Names *labels, bool prefers_labels);

/* The first label that was read as a direction, or NULL. */
const char *read_plan_doubtful_label(const PlanReader *reader);

/* Valid until the next call. NULL on an error. */
const WrittenStep *read_plan_next(PlanReader *reader, Error *error);

/* The plan on one line and without its comments, in a new string that is safe to print. */
char *read_plan_as_line(const char *plan);

/* How much of the text makes one word without quotes. */
size_t read_plan_word_length(const char *text);

#endif
