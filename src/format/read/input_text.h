/* What each format is shown of a text, and how it answers. */
#ifndef PEBBLES_FORMAT_READ_INPUT_TEXT_H
#define PEBBLES_FORMAT_READ_INPUT_TEXT_H

#include "format/read/board/rows.h"
#include "format/read/graph/edge_table.h"
#include "format/read/reading.h"

typedef enum {
    FIT_NONE,
    FIT_FAINT,     /* it is read otherwise, with a warning that it might be this */
    FIT_FAULTY,    /* a damaged text of this format, if no other claims it: its error is given */
    FIT_PLAUSIBLE, /* it can be read so */
    FIT_CLEAR,     /* it would be a coincidence if it meant something else */
    FIT_CERTAIN,   /* it bears the format's own mark, so no other is asked */
} Fit;

/* The text that is being read, with the work on it that several formats share. */
typedef struct {
    const char *text;
    const Warnings *warnings; /* its `file` is NULL for text that came from none */
    bool is_forced;           /* by --from */
    bool is_for_editing;
    bool has_other_goal; /* from --goal */

    /* Filled on first use, by the functions below. */
    char *plain;
    bool has_read_rows;
    bool rows_are_sound;
    Rows rows;
    LabelTally tally; /* of the rows, if they are sound */
    Error rows_error;
    Text rows_warnings;
    EdgeTable *edges;

    GoalOrigin goal; /* a reader whose text holds the goal makes this GOAL_OWN */
    bool is_bare;    /* a reader that gave a graph and no pebbles sets this */
} InputText;

/* The text after rows_tidy. */
const char *input_text_plain(InputText *input);

/* The text as a board, or NULL if it is none. */
const Rows *input_text_rows(InputText *input);

/* The same, for a format that has been chosen: it passes on the warnings, or the error. */
const Rows *input_text_use_rows(InputText *input, Error *error);

/* Whether the opening comments are those of an edge list from KONECT or SNAP. */
bool input_text_declares_edges(const InputText *input);

/* The text as rows of two names, or NULL if it is too wide for that. */
const EdgeTable *input_text_edges(InputText *input);
void input_text_free(InputText *input);

#endif
