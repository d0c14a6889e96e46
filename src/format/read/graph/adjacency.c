/* A graph as lists of neighbours, a vertex to a line. */
#include "base/unicode.h"
#include "format/read/formats.h"

#include <string.h>

typedef struct {
    Table table; /* a vertex, then its neighbours */
    int marked;  /* how many rows have a colon or an arrow after the vertex */
} Lists;

static bool split_lists(const char *plain, Lists *lists, Error *error)
{
    Text spaced = {0};
    bool quoted = false;
    char last = '\0'; /* that is not a space */
    for (const char *at = plain; *at; at++) {
        quoted = *at != '\n' && quoted != (*at == '"');
        bool is_arrow = !quoted && at[0] == '-' && at[1] == '>';
        bool is_mark = is_arrow || (!quoted && *at == ':');
        bool is_space = !quoted && (strchr(",;", *at) || (*at == ROW_BREAK && last == ':'));
        text_add_char(&spaced, (char)(is_mark || is_space ? ' ' : *at));
        lists->marked += is_mark;
        last = (char)(*at == ' ' ? last : *at);
        at += is_arrow;
    }
    bool sound =
        table_split(text_string(&spaced), (TableStyle){' ', false, 1}, &lists->table, error);
    text_free(&spaced);
    return sound;
}

/* Gives how many different vertices start a row. Those come first among the names. */
static int gather(const Table *table, NamedEdges *named)
{
    for (int i = 0; i < table->row_count; i++) {
        named_edges_vertex(named, table_cell(table, &table->rows[i], 0));
    }
    int heads = names_count(&named->names);

    for (int i = 0; i < table->row_count; i++) {
        const Row *row = &table->rows[i];
        int head = named_edges_vertex(named, table_cell(table, row, 0));
        for (int column = 1; column < row->count; column++) {
            edges_add(&named->edges, head,
                      named_edges_vertex(named, table_cell(table, row, column)));
        }
    }
    return heads;
}

/* Each vertex starts one row, and no row names any other. */
static Fit fit_of(const Lists *lists)
{
    const Table *table = &lists->table;
    NamedEdges named = {0};
    int heads = gather(table, &named);
    int known = 0;
    for (int i = 0; i < named.edges.count; i++) {
        Edge edge = named.edges.items[i];
        known += edge.to < heads && edge.to != edge.from;
    }
    int listed = named.edges.count;
    named_edges_free(&named);

    bool is_ragged = false;
    for (int i = 1; i < table->row_count; i++) {
        is_ragged |= table->rows[i].count != table->rows[0].count;
    }
    if (heads < table->row_count || known == 0) {
        return FIT_NONE;
    }
    if (lists->marked == heads && (is_ragged || listed > heads)) {
        return FIT_CLEAR;
    }
    if (known < listed || heads < 3 || (!is_ragged && listed == heads)) {
        return FIT_NONE;
    }
    return is_ragged ? FIT_CLEAR : FIT_PLAUSIBLE;
}

static Fit adjacency_fit(InputText *input)
{
    const char *plain = input_text_plain(input);
    const Rows *rows = input_text_rows(input);
    bool is_excluded = rows && (rows->has_size || (rows->columns < 3 && !strchr(plain, ':')) ||
                                tally_is_numbered_puzzle(&input->tally));
    bool has_dashes = input->edges && input->edges->has_dashes && !strpbrk(plain, ":>");
    if (!strpbrk(plain, "\n\f") || is_excluded || has_dashes) {
        return FIT_NONE;
    }

    Lists lists = {0};
    Error ignored;
    Fit fit = split_lists(plain, &lists, &ignored) ? fit_of(&lists) : FIT_NONE;
    table_free(&lists.table);
    return fit;
}

static bool check_names(const Table *table, Error *error)
{
    for (int i = 0; i < table->row_count; i++) {
        for (int column = 0; column < table->rows[i].count; column++) {
            const char *name = table_cell(table, &table->rows[i], column);
            if (!*name || !unicode_string_is_safe(name)) {
                return error_set(error, "line %d: a name is empty or holds a control character",
                                 table->rows[i].line);
            }
        }
    }
    return true;
}

/* An edge may be listed at either end, or at both. */
static bool read_adjacency(InputText *input, Puzzle *puzzle, Error *error)
{
    Lists lists = {0};
    NamedEdges named = {0};
    bool read =
        split_lists(input_text_plain(input), &lists, error) && check_names(&lists.table, error);
    if (read) {
        gather(&lists.table, &named);
        read = named_edges_build(&named, puzzle, error);
    }
    input->is_bare = true;
    named_edges_free(&named);
    table_free(&lists.table);
    return read;
}

const Format adjacency_format = {"adjacency", "adjacency lists", .fit = adjacency_fit,
                                 .read = read_adjacency};
