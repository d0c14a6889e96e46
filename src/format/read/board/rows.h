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

#endif
