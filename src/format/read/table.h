/* Text cut into rows and cells, as people and spreadsheets write it. */
#ifndef PEBBLES_FORMAT_READ_TABLE_H
#define PEBBLES_FORMAT_READ_TABLE_H

#include "base/error.h"
#include "base/list.h"
#include "base/text.h"

/* Ends a row without ending its line. */
enum {
    ROW_BREAK = '\f'
};

typedef struct {
    int first; /* its first cell */
    int count;
    int line;
} Row;

typedef struct {
    char delimiter; /* between cells: a comma, semicolon or tab, or ' ' for any run of space */
    bool slashes;   /* whether "/" ends a row, as a line break does */
    int first_line; /* the number of the text's first line; NONE for a one-line board */
} TableStyle;

/* `Table table = {0}` is empty. Blank lines give no row. */
typedef struct {
    Text chars;     /* every cell, trimmed and unquoted, each with its NUL */
    IntList starts; /* where each cell starts in `chars` */
    Row *rows;
    int row_count;
    int row_capacity;
    char delimiter;
    bool slashed; /* a slash ended some row */
} Table;

/* The delimiter that the text uses. */
char table_find_delimiter(const char *text);

/* Fills an empty table, which is still the caller's to free after an error. */
bool table_split(const char *text, TableStyle style, Table *table, Error *error);
void table_free(Table *table);

/* A cell past the end of its row is empty. */
static inline const char *table_cell(const Table *table, const Row *row, int column)
{
    return column < row->count ? table->chars.chars + table->starts.items[row->first + column] : "";
}

static inline bool table_spans_lines(const Table *table)
{
    return table->row_count > 0 && table->rows[0].line != table->rows[table->row_count - 1].line;
}

/* Puts the row's place before the error: its line in a file, or else its number. */
bool table_locate(const Table *table, const Row *row, Error *error);

#endif
