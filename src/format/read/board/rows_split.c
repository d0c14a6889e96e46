/* Cuts a board's text into cells, also where no comma or space stands between them. */
#include "format/read/board/rows.h"

#include "base/collate.h"

#include <ctype.h>
#include <limits.h>
#include <string.h>

#define HOLE_MARKS "0_."
#define CELL_MARKS " \t,;"

static const char *line_end(const char *text)
{
    return text + strcspn(text, "\n");
}

static bool is_one_line(const char *text)
{
    const char *rest = line_end(text);
    return !rest[strspn(rest, " \t\n")];
}

/* Whether the pieces between `marks` are equally long words, each a row of one-character cells. */
static bool is_packed(const char *text, const char *marks)
{
    int met[UCHAR_MAX + 1] = {0};
    size_t width = 0;
    int signs = 0;
    int others = 0; /* neither digits nor signs for a hole */
    bool repeats = false;

    for (const char *at = text + strspn(text, marks); *at; at += strspn(at, marks)) {
        size_t length = strcspn(at, marks);
        if (length < 2 || (width != 0 && length != width)) {
            return false;
        }
        for (width = length; length > 0; length--, at++) {
            unsigned char cell = (unsigned char)*at;
            if (cell > '~' || !(isalnum(cell) || strchr(HOLE_MARKS "#@*-", cell))) {
                return false;
            }
            signs += cell == '_' || cell == '.';
            others += !is_digit(*at) && cell != '_' && cell != '.';
            repeats |= met[cell]++ > 0 && !strchr(HOLE_MARKS "#@", cell);
        }
    }

    if (met['-'] > 1) {
        return false;
    }

    /* With marks between them, or letters in them, the pieces may well be labels. */
    bool has_hole = signs > 0 || met['0'] > 0;
    if (strpbrk(marks, CELL_MARKS) && strpbrk(text, CELL_MARKS)) {
        return has_hole && !repeats && met['0'] <= 1 && met['1'] && met['2'] && met['3'];
    }
    return signs > 0 || (has_hole && others == 0) ||
           (!repeats && met['1'] && (has_hole || others == 1));
}

/* Puts spaces into "123/456/780" or "123 456 780". NULL for any other text. */
static char *spread_cells(const char *text)
{
    const char *marks = is_one_line(text) ? CELL_MARKS "/\n\f" : "/\n\f";
    if (!is_packed(text, marks)) {
        return NULL;
    }

    Text spread = {0};
    for (const char *at = text; *at; at++) {
        text_add_char(&spread, ' ');
        text_add_char(&spread, (char)(strchr(CELL_MARKS, *at) ? ROW_BREAK : *at));
    }
    return text_take(&spread);
}

/* Dashes divide cells only where nothing else does. */
static char find_delimiter(const char *text)
{
    const char *first = text + strspn(text, " \t");
    bool has_only_dashes = *first != '-' && strchr(first, '-') && !strpbrk(first, CELL_MARKS "\"");
    return (char)(has_only_dashes ? '-' : table_find_delimiter(text));
}

static bool split_as(const char *text, TableStyle style, Table *table, Error *error)
{
    char *spread = spread_cells(text);
    style.delimiter = (char)(spread ? ' ' : find_delimiter(text));
    bool sound = table_split(spread ? spread : text, style, table, error);
    free(spread);
    return sound;
}

/* Whether slashes make a board of the first line alone. Otherwise they are parts of labels. */
static bool starts_with_slashed_board(const char *text)
{
    char *line = text_new("%.*s", (int)(line_end(text) - text), text);
    Table table = {0};
    Error ignored;
    bool is_board = strchr(line, '/') && strchr(line_end(text), '/') &&
                    split_as(line, (TableStyle){.slashes = true}, &table, &ignored) && table.rows &&
                    table.rows[0].count > 1;
    for (int i = 1; is_board && i < table.row_count; i++) {
        is_board = table.rows[i].count == table.rows[0].count;
    }
    table_free(&table);
    free(line);
    return is_board;
}

bool rows_split(const char *text, int line, Table *table, Error *error)
{
    bool slashes = is_one_line(text) || starts_with_slashed_board(text);
    return split_as(text, (TableStyle){.slashes = slashes, .first_line = line}, table, error);
}
