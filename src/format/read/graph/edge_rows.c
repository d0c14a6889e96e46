/* Cuts the lines of an edge list into names. */
#include "format/read/graph/edge_table.h"

#include "base/collate.h"
#include "format/read/board/rows.h"

#include <string.h>
#include <strings.h>

#define MARKS " \t,;"
#define JOINT_BYTES "-\xE2" /* each of JOINTS has one of these */

enum {
    HEADING_ROWS = 2 /* a title and a header */
};

/* Longer spellings come before those that they start with. */
static const struct {
    const char *spelling;
    Joint joint;
} JOINTS[] = {
    {"<->", JOINT_DASH}, {"-->", JOINT_ARROW}, {"->", JOINT_ARROW}, {"<-", JOINT_ARROW},
    {"→", JOINT_ARROW},  {"---", JOINT_DASH},  {"--", JOINT_DASH},  {" - ", JOINT_DASH},
    {"–", JOINT_DASH},   {"—", JOINT_DASH},
};

static const char *const HEADERS[][2] = {
    {"from", "to"},     {"source", "target"},   {"source", "destination"}, {"src", "dst"},
    {"node1", "node2"}, {"vertex1", "vertex2"}, {"node 1", "node 2"},      {"vertex 1", "vertex 2"},
};

/* Drops a comment, and the {...} that NetworkX puts after an edge. */
static void cut_remarks(Text *line)
{
    const char *chars = text_string(line);
    const char *first = chars + strspn(chars, " \t");
    size_t length = *first == '%' || strncmp(first, "//", 2) == 0 ? 0 : line->length;
    bool quoted = false;

    for (size_t i = 0; i < length; i++) {
        quoted ^= chars[i] == '"';
        bool starts_word = !quoted && (i == 0 || chars[i - 1] == ' ' || chars[i - 1] == '\t');
        bool is_comment = chars[i] == '#' && !rows_is_sheet_error(chars + i) &&
                          (chars + i == first || chars[i + 1] == ' ');
        if (starts_word && (is_comment || chars[i] == '{' || strncmp(chars + i, "//", 2) == 0)) {
            length = i;
        }
    }
    text_cut(line, length);
}

/* Whether each word is names with hyphens between. Several such words in a longer text are more
 * likely names, as in "north-gate south-gate", unless they are numbers. */
static bool hyphens_join(const char *line, bool is_alone)
{
    int words = 0;
    for (const char *at = line + strspn(line, MARKS); *at; at += strspn(at, MARKS), words++) {
        size_t length = strcspn(at, MARKS);
        if (*at == '-' || !memchr(at, '-', length)) {
            return false;
        }
        at += length;
    }
    return words == 1 || is_alone || !line[strspn(line, DIGITS MARKS "-")];
}

static int find_joint(const char *at)
{
    for (int i = 0; i < COUNT_OF(JOINTS); i++) {
        if (*at == *JOINTS[i].spelling &&
            strncmp(at, JOINTS[i].spelling, strlen(JOINTS[i].spelling)) == 0) {
            return i;
        }
    }
    return NONE;
}

/* Respells the line with a tab for each joint and a line break between edges. */
static Joint respell(const char *line, bool hyphens, Text *out)
{
    Joint joint = JOINT_NONE;
    bool quoted = false;

    text_cut(out, 0);
    while (*line) {
        quoted ^= *line == '"';
        int found = quoted ? NONE : find_joint(line);
        if (found != NONE || (hyphens && !quoted && *line == '-')) {
            joint = max_int((int)joint, found == NONE ? JOINT_DASH : (int)JOINTS[found].joint);
            line += found == NONE ? 1 : strlen(JOINTS[found].spelling);
            text_add_char(out, '\t');
        } else if (!quoted && strchr(hyphens ? MARKS : ",;", *line)) {
            text_add_char(out, '\n');
            line++;
        } else {
            text_add_bytes(out, *line == '\t' ? " " : line, 1);
            line++;
        }
    }
    return joint;
}

/* The first of the two columns that a header names, in either order; or NONE. */
static int find_header(const Table *table, const Row *row)
{
    for (int column = 0; column + 1 < row->count; column++) {
        for (int i = 0; i < 2 * COUNT_OF(HEADERS); i++) {
            if (strcasecmp(table_cell(table, row, column), HEADERS[i / 2][i % 2]) == 0 &&
                strcasecmp(table_cell(table, row, column + 1), HEADERS[i / 2][1 - i % 2]) == 0) {
                return column;
            }
        }
    }
    return NONE;
}

static void keep_row(EdgeRows *rows, Row row, Joint joint)
{
    Table *table = &rows->table;
    if (!rows->has_header && rows->joints.count < HEADING_ROWS &&
        find_header(table, &row) != NONE) {
        rows->has_header = true;
        rows->first = rows->joints.count + 1;
        rows->first_column = find_header(table, &row);
    }

    int skipped = joint == JOINT_NONE ? min_int(rows->first_column, row.count) : 0;
    row.first += skipped;
    row.count -= skipped;
    while (joint == JOINT_NONE && row.count > 0 && !*table_cell(table, &row, row.count - 1)) {
        row.count--;
    }
    while (joint == JOINT_NONE && !rows->has_header && row.count > 0 &&
           !*table_cell(table, &row, 0)) {
        row.first++;
        row.count--;
    }
    if (row.count == 0) {
        return;
    }

    for (int i = 0; i < row.count; i++) {
        rows_simplify_cell(table->chars.chars + table->starts.items[row.first + i]);
    }
    table->rows[rows->joints.count] = row;
    list_add(&rows->joints, (int)joint);
}

static void add_line(EdgeRows *rows, const char *line, int number, bool is_alone, Text *spelling)
{
    bool is_like_header =
        rows->has_header && rows->delimiter != ' ' && strchr(line, rows->delimiter);
    bool may_join = !is_like_header && strpbrk(line, JOINT_BYTES);
    Joint joint = may_join ? respell(line, false, spelling) : JOINT_NONE;
    if (may_join && hyphens_join(line, is_alone) && (joint == JOINT_NONE || strchr(line, ' '))) {
        joint = respell(line, true, spelling);
    }

    Table *table = &rows->table;
    TableStyle style = {'\t', false, NONE};
    if (joint == JOINT_NONE) {
        style.delimiter = (char)(is_like_header ? rows->delimiter : table_find_delimiter(line));
    }
    if (!rows->has_header) {
        rows->delimiter = style.delimiter;
    }
    Error ignored; /* the row is marked instead, since a title may quote as it likes */
    if (!table_split(joint == JOINT_NONE ? line : text_string(spelling), style, table, &ignored)) {
        joint = JOINT_BROKEN;
    }

    for (int i = rows->joints.count; i < table->row_count; i++) {
        table->rows[i].line = number;
        keep_row(rows, table->rows[i], joint);
    }
    table->row_count = rows->joints.count;
}

bool edge_rows_is_weight(const char *cell)
{
    char *end;
    strtod(cell, &end);
    return *end == '\0' && strpbrk(cell, DIGITS);
}

static bool is_too_wide(const EdgeRows *rows)
{
    int last = rows->joints.count - 1;
    if (last <= 0 || rows->has_header || rows->joints.items[last] != JOINT_NONE ||
        rows->joints.items[last - 1] != JOINT_NONE) {
        return false;
    }
    const Row *row = &rows->table.rows[last];
    return row->count > 3 ||
           (row->count == 3 && !edge_rows_is_weight(table_cell(&rows->table, row, 2)));
}

bool edge_rows_split(const char *plain, bool is_sure, EdgeRows *rows)
{
    const char *first = plain + strspn(plain, " \t\n");
    const char *rest = first + strcspn(first, "\n");
    bool is_alone = !rest[strspn(rest, " \t\n")];

    Text line = {0};
    Text spelling = {0};
    int number = 1;
    for (const char *at = plain; *at && (is_sure || !is_too_wide(rows));) {
        size_t length = strcspn(at, "\n\f");
        text_cut(&line, 0);
        text_add_bytes(&line, at, length);
        cut_remarks(&line);
        add_line(rows, text_string(&line), number, is_alone, &spelling);
        at += length;
        number += *at == '\n';
        at += *at != '\0';
    }

    text_free(&spelling);
    text_free(&line);
    return is_sure || !is_too_wide(rows);
}

void edge_rows_free(EdgeRows *rows)
{
    table_free(&rows->table);
    list_free(&rows->joints);
}
