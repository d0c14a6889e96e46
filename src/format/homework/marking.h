/* Marks hand-ins against the keys, and writes the results. */
#ifndef PEBBLES_FORMAT_HOMEWORK_MARKING_H
#define PEBBLES_FORMAT_HOMEWORK_MARKING_H

#include "format/homework/keys.h"
#include "teach/homework.h"

/* One student's work. */
typedef struct {
    const cJSON *student; /* in the keys */
    Lesson *lesson;       /* with its answers */
    int *worth;           /* the points of each step */
    int out_of;

    HandIn hand_in; /* the one that counts; empty if there is none */
    char *code;     /* the same; or NULL */
    char *place;    /* where it was found */
    double time;
    bool *is_right; /* by step */
    int score;

    bool has_damaged;
    bool has_rival; /* another hand-in, with other answers */
} Script;

typedef enum {
    TROUBLE_DAMAGED,
    TROUBLE_DUPLICATE,
    TROUBLE_FOREIGN,
    TROUBLE_MISSING,
    TROUBLE_KINDS
} Trouble;

typedef struct {
    const cJSON *keys; /* borrowed */
    Script *scripts;
    int count;
    int most_steps;
    Names troubles[TROUBLE_KINDS]; /* a line for each */
} Gradebook;

/* Free it even after an error. */
bool marking_begin(Gradebook *marking, const cJSON *keys, Error *error);
void marking_free(Gradebook *marking);

/* Marks every code in the text. Of a student's several, the one with the latest time counts, and
 * among those the last that is given. `time` is for codes that come with none. */
void marking_add_text(Gradebook *marking, const char *text, const char *name, double time);

/* The same for a file, "-", or a folder with all that is in it. */
void marking_add_path(Gradebook *marking, const char *path);

/* Lists who is missing, and returns how many troubles there are in all. */
int marking_end(Gradebook *marking);

/* In marking_report.c. */

typedef enum {
    TABLE_GRADEBOOK,
    TABLE_UPLOAD,  /* for a platform: the list's columns and the score, with ids as they are */
    TABLE_VERSIONS /* who has which files */
} TableKind;

void marking_write_table(const Gradebook *marking, TableKind kind, Text *out);
void marking_write_feedback(const Script *script, Text *out);

/* The count, the troubles, and the questions that were missed most. */
void marking_write_summary(const Gradebook *marking, Text *out);

#endif
