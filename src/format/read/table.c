#include "format/read/table.h"

#include <string.h>

static bool is_blank(char character)
{
    return character == ' ' || character == '\t';
}

/* Tabs that only indent a line of spaced cells, or trail it, divide nothing. Nor do tabs alone
 * where spaces also stand between bare numbers. */
static bool tabs_divide(const char *text)
{
    bool has_only_numbers = !text[strspn(text, "0123456789 \t\n")];
    bool inner_space = false;
    for (const char *at = text; *at;) {
        size_t run = strspn(at, " \t");
        if (run > 0 && at > text && at[-1] != '\n' && at[run] && at[run] != '\n') {
            bool has_tab = memchr(at, '\t', run) != NULL;
            if (has_tab && !has_only_numbers) {
                return true;
            }
            inner_space |= !has_tab;
        }
        at += run ? run : 1;
    }
    return !inner_space;
}

/* Of the tab, the semicolon and the comma, the first that every line has equally often. */
static char find_even_delimiter(const char *text)
{
    for (const char *mark = "\t;,"; *mark; mark++) {
        int usual = 0;
        int count = 0;
        bool quoted = false;
        bool is_even = strchr(text, *mark) != NULL;
        for (const char *at = text; is_even && *at; at++) {
            quoted ^= *at == '"';
            bool is_padding = *mark == '\t' && at > text && strchr(",;\n", at[-1]);
            count += !quoted && *at == *mark && !is_padding && at > text;
            if (*at != '\n' && (at[1] == '\n' || at[1] == '\0')) {
                is_even = count > 0 && (usual == 0 || count == usual);
                usual = count;
                count = 0;
            }
        }
        if (is_even && (*mark != '\t' || tabs_divide(text))) {
            return *mark;
        }
    }
    return '\0';
}

char table_find_delimiter(const char *text)
{
    bool quoted = false;
    bool semicolon = false;
    bool comma = false;
    bool tab = false;

    for (const char *at = text; (at = strpbrk(at, "\";,\t")) != NULL; at++) {
        quoted ^= *at == '"';
        semicolon |= !quoted && *at == ';';
        comma |= !quoted && *at == ',';
        tab |= !quoted && *at == '\t';
    }

    /* Where there are several marks, the others may be parts of labels. */
    char even = (char)(semicolon + comma + tab > 1 ? find_even_delimiter(text) : '\0');
    if (even || semicolon || comma) {
        return (char)(even ? even : semicolon ? ';' : ',');
    }
    return tab && tabs_divide(text) ? '\t' : ' ';
}

static bool ends_row(char character, TableStyle style)
{
    return character == '\0' || character == '\n' || character == ROW_BREAK ||
           (character == '/' && style.slashes);
}

static bool ends_cell(char character, TableStyle style)
{
    return ends_row(character, style) || character == style.delimiter ||
           (character == '\t' && style.delimiter == ' ');
}

static const char *skip_padding(const char *at, TableStyle style)
{
    while (*at == ' ' || (*at == '\t' && style.delimiter != '\t')) {
        at++;
    }
    return at;
}

/* Within quotes, two quotes stand for one. NULL if the line ends first. */
static const char *take_quoted(const char *at, Text *chars)
{
    for (at++; *at && *at != '\n'; at++) {
        if (*at == '"' && *++at != '"') {
            return at;
        }
        text_add_char(chars, *at);
    }
    return NULL;
}

/* Returns what follows the cell and its padding, or NULL if its quotes are wrong. */
static const char *take_cell(const char *at, TableStyle style, Table *table)
{
    list_add(&table->starts, (int)table->chars.length);
    if (*at == '"') {
        at = take_quoted(at, &table->chars);
        text_add_char(&table->chars, '\0');
        bool closed = at && (ends_cell(*at, style) || ends_cell(*skip_padding(at, style), style));
        return closed ? skip_padding(at, style) : NULL;
    }

    const char *end = at;
    while (!ends_cell(*end, style)) {
        end++;
    }
    size_t length = (size_t)(end - at);
    while (length > 0 && is_blank(at[length - 1])) {
        length--;
    }
    text_add_bytes(&table->chars, at, length + 1);
    table->chars.chars[table->chars.length - 1] = '\0';
    return skip_padding(end, style);
}

static const char *take_row(const char *at, TableStyle style, int line, Table *table)
{
    RESERVE(table->rows, table->row_count, table->row_capacity);
    Row *row = &table->rows[table->row_count++];
    *row = (Row){table->starts.count, 0, line};

    for (;;) {
        at = take_cell(at, style, table);
        row->count++;
        if (!at || ends_row(*at, style)) {
            return at;
        }
        at = style.delimiter == ' ' ? at : skip_padding(at + 1, style);
    }
}

bool table_split(const char *text, TableStyle style, Table *table, Error *error)
{
    int line = style.first_line;
    table->delimiter = style.delimiter;

    for (const char *at = skip_padding(text, style); *at; at = skip_padding(at, style)) {
        if (ends_row(*at, style)) {
            table->slashed |= *at == '/';
            line += line != NONE && *at == '\n';
            at++;
            continue;
        }

        at = take_row(at, style, line, table);
        if (!at) {
            error_set(error, "quotes must go round a whole cell, on one line");
            return table_locate(table, &table->rows[table->row_count - 1], error);
        }
    }
    return true;
}

void table_free(Table *table)
{
    text_free(&table->chars);
    list_free(&table->starts);
    free(table->rows);
    *table = (Table){0};
}

bool table_locate(const Table *table, const Row *row, Error *error)
{
    const Row *last = &table->rows[table->row_count - 1];
    if (row->line == NONE || (last > table->rows && last->line == table->rows->line)) {
        error_locate(error, "row %d", (int)(row - table->rows) + 1);
    }
    return row->line != NONE && error_locate(error, "line %d", row->line);
}
