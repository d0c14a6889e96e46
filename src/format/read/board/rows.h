/* A rectangular board written as text: on one line, or as the rows of a file. */
#ifndef PEBBLES_FORMAT_READ_BOARD_ROWS_H
#define PEBBLES_FORMAT_READ_BOARD_ROWS_H

#include "format/json/json.h"
#include "format/read/table.h"

/* The label of a cell that is not there. */
#define WALL "#"

/* `Rows rows = {0}` is empty. */
typedef struct {
    int columns; /* 0 for a flat list, which gives no shape */
    int count;
    const char **labels; /* row by row; "" for a hole */
    char *title;         /* or NULL */
    bool has_heading;    /* a title, a caption or a size, on lines of their own */
    bool has_size;       /* as in "3x2:" */
    int first_line;      /* below the headings */
    Table table;         /* holds the labels */
} Rows;

/* Fills empty rows, which are still the caller's to free after an error. Only a file can have a
 * title, and only there do errors give line numbers. */
bool rows_read(const char *text, bool is_file, Rows *rows, const Warnings *warnings, Error *error);

/* The same for what rows_tidy gives, or a part of it that starts on `line`; NONE outside a file. */
bool rows_read_tidy(const char *plain, int line, Rows *rows, const Warnings *warnings,
                    Error *error);
void rows_free(Rows *rows);

/* The length of a leading "WxH:", or 0. */
size_t rows_size_prefix(const char *text);

/* In rows_tidy.c: the text without comments, frames, brackets and lookalikes, in a new string. */
char *rows_tidy(const char *text);

typedef enum {
    CAPTION_NONE,
    CAPTION_START,
    CAPTION_GOAL
} Caption;

/* What a line such as "Goal state:" announces. */
Caption rows_caption(const char *line);

/* In rows_split.c: cuts tidy text with no heading into cells. */
bool rows_split(const char *text, int line, Table *table, Error *error);

/* 07 and 7.0 become 7, and __ and .., holes as wide as their neighbours, become one mark. */
void rows_simplify_cell(char *cell);

/* Whether the text starts with what a spreadsheet puts for a failed formula, such as #N/A. */
bool rows_is_sheet_error(const char *text);

/* The last step, in rows_cells.c: from the table to `labels`, `count` and `columns`. */
bool rows_gather(Rows *rows, Error *error);

/* rows_title.c tells a file's heading from its first row. */
typedef enum {
    HEADING_NONE,
    HEADING_SIZE, /* "3" or "2 4", as many solvers' files begin */
    HEADING_CAPTION,
    HEADING_TITLE,
    HEADING_LIKELY_TITLE, /* it has as many words as the board has columns */
} Heading;

/* Any character beyond ASCII counts as one. */
bool rows_has_letter(const char *text);

/* Whether the line could stand above another heading: it is one number, or has words. */
bool rows_may_head_heading(const char *line);

/* `body` is what follows the line. A title is put in a new string. */
Heading rows_judge_heading(const char *line, char delimiter, const Table *body, char **title);

/* rows_labels.c says what the labels are like, as evidence for what the text means. */

/* Walls are not counted. A mark is any label but a whole number. */
typedef struct {
    int holes;
    int numbers;
    int largest; /* of the numbers; one that is larger than the board counts as one past its size */
    bool numbers_repeat;
    int marks;
    const char *mark;  /* the first */
    bool has_one_mark; /* there are marks, and all are the same */
} LabelTally;

LabelTally tally_labels(const char *const *labels, int count);

/* Whether the numbers are 1, 2, 3 and so on, each once. */
bool tally_counts_up(const LabelTally *tally);

/* Whether the labels are such numbers, at least one hole, and nothing else. */
bool tally_is_numbered_puzzle(const LabelTally *tally);
bool labels_are_numbered_puzzle(const char *const *labels, int count);

/* Whether no two pebbles are alike. */
bool labels_are_distinct(const char *const *labels, int count);

/* Whether there is a hole, and no two pebbles are alike. */
bool labels_are_distinct_puzzle(const char *const *labels, int count);

/* How many of the second labels can be paired off with the first. */
int labels_in_common(const char *const *first, const char *const *second, int count);

#endif
