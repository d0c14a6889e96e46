/*
 * An empty cell is a hole, yet spreadsheets also pad a table with empty rows and columns. Where the
 * board spells some hole out, those are padding. Otherwise nobody can tell, and that is an error.
 */
#include "format/read/board/rows.h"

#include "base/collate.h"
#include "base/limits.h"
#include "base/unicode.h"

#include <ctype.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>

/* The columns from `left` up to `right` hold every filled cell. */
typedef struct {
    int left;
    int right;
    bool spells_holes;
} Extent;

static bool is_hole_mark(const char *cell)
{
    return (cell[0] == '0' || cell[0] == '_' || cell[0] == '.') && cell[1] == '\0';
}

/* NumPy writes 7 as 7.000e+00. */
static void drop_exponent(char *cell)
{
    char *end;
    double value = strtod(cell, &end);
    if (*end == '\0' && value >= 0 && value <= INT_MAX && value == (int)value) {
        char digits[sizeof "2147483647"];
        size_t length = (size_t)snprintf(digits, sizeof digits, "%d", (int)value);
        if (length <= strlen(cell)) {
            memcpy(cell, digits, length + 1);
        }
    }
}

static bool is_all_digits(const char *cell)
{
    while (is_digit(*cell)) {
        cell++;
    }
    return *cell == '\0';
}

void rows_simplify_cell(char *cell)
{
    if (!cell[0] || !cell[1] || (cell[0] != '0' && is_all_digits(cell))) {
        return;
    }
    if (!cell[strspn(cell, "_.")]) {
        cell[1] = '\0';
        return;
    }

    if (strstr(cell, "e+") || strstr(cell, "E+")) {
        drop_exponent(cell);
    }

    size_t digits = strspn(cell, DIGITS);
    char *rest = cell + digits;
    if (digits > 0 && (!*rest || (*rest == '.' && !rest[1 + strspn(rest + 1, "0")]))) {
        size_t zeros = strspn(cell, "0");
        zeros -= zeros == digits;
        *rest = '\0';
        memmove(cell, cell + zeros, digits - zeros + 1);
    }
}

bool rows_is_sheet_error(const char *text)
{
    static const char *const ERRORS[] = {"#N/A",   "#DIV/0!", "#REF!", "#VALUE!",
                                         "#NAME?", "#NUM!",   "#NULL!"};
    for (int i = 0; *text == '#' && i < COUNT_OF(ERRORS); i++) {
        if (strncmp(text, ERRORS[i], strlen(ERRORS[i])) == 0) {
            return true;
        }
    }
    return false;
}

/* Whatever would be misread as a label. */
static const char *find_fault(const char *cell)
{
    if (is_all_digits(cell)) {
        return NULL;
    }
    if (!unicode_string_is_safe(cell)) {
        return "holds a control character";
    }
    if (strpbrk(cell, " ,;") && !cell[strspn(cell, DIGITS " ,;_.")]) {
        return "is more than one cell; put the same mark between all cells, and / between rows";
    }
    if (strpbrk(cell, "|{}[]")) {
        return "is not a label; a board is rows of labels, with # where there is no cell";
    }
    return NULL;
}

static bool survey(Table *table, Extent *extent, Error *error)
{
    for (int i = 0; i < table->row_count; i++) {
        const Row *row = &table->rows[i];
        for (int column = 0; column < row->count; column++) {
            char *cell = table->chars.chars + table->starts.items[row->first + column];
            const char *fault = find_fault(cell);
            if (fault) {
                error_set(error, "\"%.80s\" %s", cell, fault);
                return table_locate(table, row, error);
            }

            rows_simplify_cell(cell);
            if (*cell) {
                extent->left = min_int(extent->left, column);
                extent->right = max_int(extent->right, column + 1);
                extent->spells_holes |= is_hole_mark(cell);
            }
        }
    }
    return extent->right > 0 || error_set(error, "there is no puzzle here: it is empty");
}

static bool is_empty(const Table *table, const Row *row)
{
    int column = 0;
    while (column < row->count && !*table_cell(table, row, column)) {
        column++;
    }
    return column == row->count;
}

/* The row's cells, less the padding round the board. */
static int width_of(const Row *row, Extent extent)
{
    return min_int(row->count, extent.right) - extent.left;
}

static bool add_row(Rows *rows, const Row *row, Extent extent, Error *error)
{
    bool empty = is_empty(&rows->table, row);
    bool padded = extent.left > 0 || row->count > extent.right;
    if (rows->table.row_count == 1 && !extent.spells_holes) {
        extent = (Extent){0, row->count, false};
    } else if ((empty || padded) && !extent.spells_holes) {
        return error_set(error, "an empty %s may be holes or just a gap; write 0 for each hole",
                         empty ? "row" : "column");
    }
    if (empty) {
        return true;
    }

    int width = width_of(row, extent);
    if (rows->count > 0 && width != rows->columns) {
        return error_set(error, "this row has %d cell%s, but the first has %d", width,
                         plural(width), rows->columns);
    }
    rows->columns = width;
    for (int column = 0; column < width; column++) {
        const char *cell = table_cell(&rows->table, row, extent.left + column);
        rows->labels[rows->count++] = is_hole_mark(cell) ? "" : cell;
    }
    return true;
}

static bool is_sign(const char *label)
{
    return ispunct((unsigned char)*label) && (!label[1] || strcmp(label, "-1") == 0);
}

/* Leaves in the table only the cells of the board, for the formats that read their spelling. */
static void drop_padding(Table *table, int left, int width)
{
    int kept = 0;
    for (int i = 0; i < table->row_count; i++) {
        Row row = table->rows[i];
        if (!is_empty(table, &row)) {
            row.first += left;
            row.count = width;
            table->rows[kept++] = row;
        }
    }
    table->row_count = kept;
}

/* On a board that spells no hole, one odd mark among the numbers from 1 up is the hole. So is one
 * sign, such as * or -1, among any labels. */
static void find_odd_holes(Rows *rows)
{
    LabelTally tally = tally_labels(rows->labels, rows->count);
    const char *mark = tally_counts_up(&tally) && tally.has_one_mark ? tally.mark : NULL;
    for (int i = 0; !mark && tally.holes == 0 && i < rows->count; i++) {
        mark =
            is_sign(rows->labels[i]) && strcmp(rows->labels[i], WALL) != 0 ? rows->labels[i] : NULL;
    }
    for (int i = 0; mark && !tally_counts_up(&tally) && i < rows->count; i++) {
        const char *label = rows->labels[i];
        mark = is_sign(label) && strcmp(label, mark) != 0 && strcmp(label, WALL) != 0 ? NULL : mark;
    }

    for (int i = 0; mark && tally.holes == 0 && i < rows->count; i++) {
        rows->labels[i] = strcmp(rows->labels[i], mark) == 0 ? "" : rows->labels[i];
    }
}

bool rows_gather(Rows *rows, Error *error)
{
    Table *table = &rows->table;
    Extent extent = {INT_MAX, 0, false};
    if (table->starts.count > MAX_VERTICES) {
        return error_set(error, "that is %d cells, and the limit is %d", table->starts.count,
                         MAX_VERTICES);
    }
    if (!survey(table, &extent, error)) {
        return false;
    }

    rows->labels = NEW_ARRAY(const char *, table->starts.count);
    for (int i = 0; i < table->row_count; i++) {
        const Row *row = &table->rows[i];
        if (!add_row(rows, row, extent, error)) {
            return table_locate(table, row, error);
        }
    }
    if (extent.spells_holes) {
        drop_padding(table, extent.left, rows->columns);
    }
    if (rows->count == rows->columns && !table->slashed) {
        rows->columns = 0;
    }
    if (!extent.spells_holes) {
        find_odd_holes(rows);
    }
    return true;
}
