/*
 * Labels can be words too, so a line is a title only if it is unlike the rows below it. A first row
 * that merely lacks a cell must stay an error.
 */

#include "format/read/board/rows.h"

#include <ctype.h>
#include <string.h>

enum {
    SHORTEST_WORD = 3
};

typedef struct {
    int filled;     /* cells that are not empty */
    int worded;     /* cells with a letter in them */
    size_t longest; /* of those, in bytes */
} Summary;

bool rows_has_letter(const char *cell)
{
    while (*cell && (unsigned char)*cell <= '~' && !isalpha((unsigned char)*cell)) {
        cell++;
    }
    return *cell != '\0';
}

static Summary summarise(const Table *table)
{
    Summary summary = {0};
    for (int i = 0; i < table->starts.count; i++) {
        const char *cell = table->chars.chars + table->starts.items[i];
        summary.filled += *cell != '\0';
        if (rows_has_letter(cell)) {
            summary.worded++;
            summary.longest = strlen(cell) > summary.longest ? strlen(cell) : summary.longest;
        }
    }
    return summary;
}

static bool spells(const char *cell, int number)
{
    char *end;
    return strtol(cell, &end, 10) == number && *end == '\0';
}

static bool is_size(const Table *head, const Table *body)
{
    const Row *row = head->rows;
    int columns = body->rows[0].count;
    int height = body->row_count;
    const char *first = table_cell(head, row, 0);
    const char *last = table_cell(head, row, row->count - 1);

    /* One number is a side, or the count of pebbles that names the 8-puzzle. */
    if (row->count == 1) {
        int side = (int)strtol(first, NULL, 10);
        bool is_square = height == 1 && (long long)side * side == columns && spells(first, side);
        return columns > 1 && (is_square || spells(first, columns * height - 1) ||
                               (height > 1 && (spells(first, columns) || spells(first, height))));
    }

    return row->count == 2 && columns > 2 &&
           ((spells(first, columns) && spells(last, height)) ||
            (spells(first, height) && spells(last, columns)));
}

static Heading judge(const Table *head, const Table *body)
{
    if (is_size(head, body)) {
        return HEADING_SIZE;
    }

    Summary top = summarise(head);
    Summary rest = summarise(body);
    int columns = body->rows[0].count;
    bool fits = head->starts.count == columns;
    bool stands_out = top.longest >= SHORTEST_WORD && top.longest > rest.longest;

    if (fits && 2 * top.worded <= top.filled) {
        return HEADING_NONE;
    }
    if (rest.worded == 0 && (stands_out || (fits && top.worded == columns))) {
        return fits && top.filled > 1 ? HEADING_LIKELY_TITLE : HEADING_TITLE;
    }

    bool padded = top.filled == 1 && columns > 1 && rest.filled == body->starts.count;
    if (!stands_out || (fits && !padded)) {
        return HEADING_NONE;
    }
    return rest.longest < SHORTEST_WORD ? HEADING_TITLE : HEADING_LIKELY_TITLE;
}

bool rows_may_head_heading(const char *line)
{
    line += strspn(line, " \t");
    const char *rest = line + strcspn(line, " \t,;");
    return rows_has_letter(line) || !rest[strspn(rest, " \t,;")];
}

/* "Goal" and "int board[3][3]:" announce a board, but are no title for it. */
static bool is_caption(const char *line, const Table *head, const Table *body)
{
    const char *colon = strrchr(line, ':');
    return (colon && !colon[1 + strspn(colon + 1, " \t,;")] && rows_has_letter(line)) ||
           (rows_caption(line) != CAPTION_NONE && summarise(head).filled == 1 &&
            body->rows[0].count > 1);
}

Heading rows_judge_heading(const char *line, char delimiter, const Table *body, char **title)
{
    Table head = {0};
    Error ignored; /* a title may quote as it likes */
    table_split(line, (TableStyle){delimiter, false, NONE}, &head, &ignored);

    Heading heading = HEADING_NONE;
    if (head.row_count > 0 && body->row_count > 0) {
        heading = is_caption(line, &head, body) ? HEADING_CAPTION : judge(&head, body);
    }
    if (heading == HEADING_TITLE) {
        free(*title);
        bool alone = summarise(&head).filled == 1 && *table_cell(&head, head.rows, 0);
        *title = alloc_string(alone ? table_cell(&head, head.rows, 0) : line + strspn(line, " \t"));
    }
    table_free(&head);
    return heading;
}
