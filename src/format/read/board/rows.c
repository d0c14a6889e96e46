/* Finds the board within the text: past a title and a size. */
#include "format/read/board/rows.h"

#include "base/collate.h"
#include "base/limits.h"

#include <string.h>

enum {
    MOST_HEADINGS = 3 /* a title, a width and a height */
};

size_t rows_size_prefix(const char *text)
{
    size_t width = strspn(text, DIGITS);
    if (width == 0 || (text[width] != 'x' && text[width] != 'X')) {
        return 0;
    }
    size_t height = strspn(text + width + 1, DIGITS);
    return height > 0 && text[width + 1 + height] == ':' ? width + height + 2 : 0;
}

static bool apply_size(const char *prefix, Rows *rows, Error *error)
{
    char *end;
    long columns = strtol(prefix, &end, 10);
    long height = strtol(end + 1, &end, 10);
    int length = (int)(end - prefix);

    if (columns > MAX_VERTICES || height > MAX_VERTICES ||
        (long long)columns * height != rows->count) {
        return error_set(error, "the size is %.*s, but the board has %d cell%s", length, prefix,
                         rows->count, plural(rows->count));
    }
    if (rows->columns != 0 && rows->columns != columns) {
        return error_set(error, "the size %.*s means %ld across, but the rows have %d", length,
                         prefix, columns, rows->columns);
    }
    rows->columns = (int)columns;
    return true;
}

/* Steps past blank lines, and counts them. */
static const char *skip_blank_lines(const char *text, int *line)
{
    for (const char *end; *(end = text + strspn(text, " \t")) == '\n' || *end == ROW_BREAK;) {
        text = end + 1;
        *line += *line != NONE && *end == '\n';
    }
    return text;
}

static const char *next_row(const char *text, int *line)
{
    return skip_blank_lines(text + strcspn(text, "\n\f"), line);
}

/* Whether two lines of words have equally many cells, if a slash is part of a label like "n/a". */
static bool is_row_like(const char *first, const char *second)
{
    TableStyle style = {table_find_delimiter(second), false, NONE};
    Table table = {0};
    Error ignored;
    bool is_like = rows_has_letter(second) && table_split(first, style, &table, &ignored) &&
                   table_split(second, style, &table, &ignored) && table.row_count == 2 &&
                   table.rows[0].count == table.rows[1].count && table.rows[0].count > 1;
    table_free(&table);
    return is_like;
}

static int count_filled_cells(const char *row)
{
    char *line = text_new("%.*s", (int)strcspn(row, "\n\f"), row);
    Table table = {0};
    Error ignored;
    table_split(line, (TableStyle){table_find_delimiter(line), false, NONE}, &table, &ignored);
    int filled = 0;
    for (int i = 0; i < table.starts.count; i++) {
        filled += table.chars.chars[table.starts.items[i]] != '\0';
    }
    table_free(&table);
    free(line);
    return filled;
}

/* Whether the second row has words, and is as wide as the rows above and below it. */
static bool has_words_in_second_row(const char *text)
{
    int line = NONE;
    const char *second = next_row(text, &line);
    char *words = text_new("%.*s", (int)strcspn(second, "\n\f"), second);
    bool is_row = rows_has_letter(words) && !strchr(words, ':') &&
                  rows_caption(words) == CAPTION_NONE &&
                  count_filled_cells(second) == count_filled_cells(text) &&
                  count_filled_cells(second) == count_filled_cells(next_row(second, &line));
    free(words);
    return is_row;
}

/* Steps past the titles and sizes above the board, judging each by the rows that it heads. */
static const char *skip_headings(const char *text, int line, int depth, Rows *rows,
                                 const Warnings *warnings)
{
    int rest_line = line;
    const char *rest = next_row(text, &rest_line);
    rows->first_line = line;
    if (!*rest || depth == MOST_HEADINGS || rows_size_prefix(text + strspn(text, " "))) {
        return text;
    }

    /* Only a line that is unlike the next can stand above a second heading. */
    char *first = text_new("%.*s", (int)strcspn(text, "\n\f"), text);
    Text inner_warnings = {0};
    const char *board = rest;
    rows->first_line = rest_line;
    if (rows_may_head_heading(first) && !has_words_in_second_row(text)) {
        board = skip_headings(rest, rest_line, depth + 1, rows,
                              &(Warnings){&inner_warnings, warnings->file});
    }

    const char *cells = board + rows_size_prefix(board);
    Table body = {0};
    Error ignored; /* the reading proper meets it again */
    rows_split(cells, rest_line, &body, &ignored);
    Heading heading =
        body.slashed && is_row_like(first, cells)
            ? HEADING_NONE
            : rows_judge_heading(first, table_find_delimiter(cells), &body, &rows->title);
    if (heading == HEADING_LIKELY_TITLE) {
        json_warn(warnings, "line %d is taken as a heading, not as a row of pebbles", line);
    }
    if (heading == HEADING_NONE) {
        rows->first_line = line;
    } else if (warnings->lines) {
        text_add(warnings->lines, text_string(&inner_warnings));
    }
    rows->has_heading = heading != HEADING_NONE;
    free(first);
    text_free(&inner_warnings);
    table_free(&body);
    return heading == HEADING_NONE ? text : board;
}

static bool refuse_slashed_batch(const Table *table, Error *error)
{
    return !table->slashed || !table_spans_lines(table) ||
           error_set(error, "a board with / between its rows goes on one line; for a file with "
                            "one puzzle a line, use --batch, or --from start-goal for a pair");
}

static bool refuse_sheet_errors(const char *text, int line, Error *error)
{
    for (const char *at = text; (at = strpbrk(at, "#\n")) != NULL; at++) {
        line += line != NONE && *at == '\n';
        if (rows_is_sheet_error(at)) {
            error_set(error, "a spreadsheet's error stands in place of a label");
            return line != NONE && error_locate(error, "line %d", line);
        }
    }
    return true;
}

bool rows_read_tidy(const char *plain, int line, Rows *rows, const Warnings *warnings, Error *error)
{
    const char *board = skip_blank_lines(plain, &line);
    if (line != NONE || memchr(board, ':', strcspn(board, "\f"))) {
        board = skip_headings(board, line, 0, rows, warnings);
        line = rows->first_line;
    }

    board += strspn(board, " ");
    size_t prefix = rows_size_prefix(board);
    rows->has_size = prefix > 0;
    return refuse_sheet_errors(board, line, error) &&
           rows_split(board + prefix, line, &rows->table, error) &&
           refuse_slashed_batch(&rows->table, error) && rows_gather(rows, error) &&
           (!prefix || apply_size(board, rows, error));
}

bool rows_read(const char *text, bool is_file, Rows *rows, const Warnings *warnings, Error *error)
{
    char *plain = rows_tidy(text);
    bool read = rows_read_tidy(plain, is_file ? 1 : NONE, rows, warnings, error);
    free(plain);
    return read;
}

void rows_free(Rows *rows)
{
    free((void *)rows->labels);
    free(rows->title);
    table_free(&rows->table);
    *rows = (Rows){0};
}
