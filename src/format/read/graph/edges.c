/*
 * A graph as a list of its edges: "a b", "a,b", "a-b", "a -- b" or "[(0, 1), (1, 2)]".
 *
 * Dashes or a header make a text an edge list. Bare columns may also be a narrow board, and the
 * names settle it: edges share their ends, while a board has a hole and seldom repeats a label.
 */
#include "base/collate.h"
#include "base/limits.h"
#include "base/unicode.h"
#include "format/read/formats.h"
#include <string.h>

enum {
    LONG_LIST = 8 /* of rows, among which a repeated pair would come by chance on a board */
};

/* The numbers above a list. */
typedef struct {
    int rows;      /* that they take up; 0 if there are none */
    long vertices; /* or NONE */
} Counts;

static int listed_rows(const EdgeTable *table)
{
    return table->rows.table.row_count - table->rows.first;
}

static int width_at(const EdgeTable *table, int row)
{
    return row < table->rows.table.row_count ? table->rows.table.rows[row].count : 0;
}

static bool has_name(const NamedEdges *named, const char *name)
{
    return names_find(&named->names, name) != NONE;
}

static bool some_name_has(const NamedEdges *named, const char *part)
{
    bool has = false;
    for (int i = 0;
         !has && named->numbers < names_count(&named->names) && i < names_count(&named->names);
         i++) {
        has = strstr(names_get(&named->names, i), part) != NULL;
    }
    return has;
}

/* NONE unless the cell is a whole number. */
static long number_at(const EdgeTable *table, int row, int column)
{
    const char *cell = column < width_at(table, row) ? edge_table_name(table, row, column) : "";
    return *cell && !cell[strspn(cell, DIGITS)] ? strtol(cell, NULL, 10) : NONE;
}

/* Matrix Market gives the number of vertices twice. */
static Counts find_counts(const EdgeTable *table)
{
    int top = table->rows.first;
    int width = width_at(table, top);
    long first = number_at(table, top, 0);
    if (table->rows.has_header || first == NONE || table->rows.joints.items[top] != JOINT_NONE) {
        return (Counts){0};
    }

    if (width == 1 && width_at(table, top + 1) == 1) {
        return (Counts){number_at(table, top + 1, 0) == listed_rows(table) - 2 ? 2 : 0, first};
    }
    if (width == 1) {
        return (Counts){1, first};
    }
    bool counts_edges = number_at(table, top, width - 1) == listed_rows(table) - 1 &&
                        (width == 2 || (width == 3 && number_at(table, top, 1) == first));
    return (Counts){counts_edges, first};
}

/* The number of the first vertex, 0 or 1, if the names can be those of so many; or else NONE. */
static int first_vertex(const NamedEdges *named, long vertices)
{
    int first = !has_name(named, "0");
    bool fit = named->numbers == names_count(&named->names) && vertices <= MAX_VERTICES;
    for (int i = 0; fit && i < names_count(&named->names); i++) {
        fit = strtol(names_get(&named->names, i), NULL, 10) < first + vertices;
    }
    return fit ? first : NONE;
}

static Fit fit_counts(const EdgeTable *table, Counts counts, const NamedEdges *rest)
{
    int top = table->rows.first;
    int names = names_count(&rest->names);
    int edges = listed_rows(table) - counts.rows;
    if (rest->edges.count < edges || names >= 2 * edges) {
        return FIT_NONE;
    }

    bool has_room = first_vertex(rest, counts.vertices) != NONE || names == counts.vertices;
    if (width_at(table, top) == 1) {
        bool agrees = has_room || counts.vertices == edges;
        bool is_clear = counts.rows == 2 || names == counts.vertices || named_edges_are_plain(rest);
        return !agrees ? FIT_NONE : is_clear ? FIT_CLEAR : FIT_PLAUSIBLE;
    }

    /* Two counts might be an edge, if they are two vertices of the others. */
    const char *vertices = edge_table_name(table, top, 0);
    const char *listed = edge_table_name(table, top, 1);
    int known =
        has_name(rest, vertices) + (has_name(rest, listed) && strcmp(vertices, listed) != 0);
    if (!has_room || (known > 0 && names != counts.vertices && width_at(table, top) == 2)) {
        return has_room && known == 1 ? FIT_PLAUSIBLE : FIT_NONE;
    }
    return known == 2 && width_at(table, top + 1) == 2 ? FIT_PLAUSIBLE : FIT_CLEAR;
}

static Fit counted_edges_fit(InputText *input)
{
    const EdgeTable *table = input_text_edges(input);
    Counts counts = table ? find_counts(table) : (Counts){0};
    if (counts.rows == 0) {
        return FIT_NONE;
    }

    NamedEdges rest = {0};
    edge_table_gather(table, table->rows.first + counts.rows, &rest);
    Fit fit = fit_counts(table, counts, &rest);
    named_edges_free(&rest);
    return fit;
}

/* METIS has a row of neighbours for each vertex. If all have two, the rows look like edges. */
static Fit metis_fit(InputText *input)
{
    const EdgeTable *table = input_text_edges(input);
    Counts counts = table ? find_counts(table) : (Counts){0};
    bool fits =
        counts.rows == 1 && counts.vertices > 3 && counts.vertices == listed_rows(table) - 1;
    for (int i = 0; fits && i < 2 * counts.vertices; i++) {
        int top = table->rows.first;
        long vertex = 1 + i / 2;
        long neighbour = number_at(table, top + (int)vertex, i % 2);
        fits = neighbour >= 1 && neighbour <= counts.vertices && neighbour != vertex &&
               (number_at(table, top + (int)neighbour, 0) == vertex ||
                number_at(table, top + (int)neighbour, 1) == vertex);
    }
    return fits ? FIT_FAINT : FIT_NONE;
}

static Fit fit_two_columns(const NamedEdges *named)
{
    int count = named->edges.count;
    int zero = names_find(&named->names, "0");
    int zeros = 0;
    int loops = 0;
    for (int i = 0; i < count; i++) {
        Edge edge = named->edges.items[i];
        zeros += (edge.from == zero) + (edge.to == zero);
        loops += edge.from == edge.to;
    }
    bool repeats = names_count(&named->names) - (zero != NONE) < 2 * count - zeros;
    if (zero == NONE) {
        return repeats ? FIT_CLEAR : FIT_NONE;
    }

    bool plain = named_edges_are_plain(named) && count > 2;
    if (named->numbers < names_count(&named->names) || 3 * loops >= count || (!repeats && !plain)) {
        return FIT_NONE;
    }
    return plain ? FIT_CLEAR : FIT_PLAUSIBLE;
}

/* Weights give themselves away by being unlike the names. */
static Fit fit_weighted(const EdgeTable *table)
{
    const NamedEdges *named = &table->named;
    int count = listed_rows(table);
    int names = names_count(&named->names);
    bool has_fraction = false;
    bool has_only_zeros = true;
    bool has_name_as_weight = false;
    for (int row = table->rows.first; row < table->rows.table.row_count; row++) {
        const char *weight = edge_table_name(table, row, 2);
        if (width_at(table, row) != 3 || !edge_rows_is_weight(weight)) {
            return FIT_NONE;
        }
        has_only_zeros &= strcmp(weight, "0") == 0;
        has_fraction |= strchr(weight, '.') != NULL;
        has_name_as_weight |= has_name(named, weight) || strcmp(weight, "0") == 0;
    }

    bool is_plain = named_edges_are_plain(named);
    if ((has_fraction && named->numbers == names) || (named->numbers == 0 && is_plain)) {
        return has_only_zeros ? FIT_NONE : FIT_CLEAR;
    }
    bool is_graph = is_plain
                        ? count > 3 || (count == 3 && !has_name_as_weight)
                        : count >= LONG_LIST && names <= count && 2 * names * names > 3 * count;
    return is_graph ? FIT_PLAUSIBLE : FIT_NONE;
}

/* Rows of a board with dashes between its cells share no name. */
static Fit fit_dashes(const EdgeTable *table)
{
    int rows = listed_rows(table);
    int edges = table->named.edges.count;
    bool is_like_board =
        rows > 1 && edges > rows && names_count(&table->named.names) == edges + rows;
    return is_like_board || some_name_has(&table->named, "/") ? FIT_PLAUSIBLE : FIT_CLEAR;
}

static Fit edges_fit(InputText *input)
{
    const EdgeTable *table = input_text_edges(input);
    if (!table || table->rows.has_header || input_text_declares_edges(input)) {
        return table ? FIT_CERTAIN : FIT_NONE;
    }
    if (has_name(&table->named, "_") || has_name(&table->named, ".")) {
        return FIT_NONE;
    }
    if (table->has_dashes) {
        return fit_dashes(table);
    }

    int count = listed_rows(table);
    Fit counted = counted_edges_fit(input);
    if (count < 2 || table->named.edges.count < count || counted == FIT_CLEAR) {
        return FIT_NONE;
    }
    Fit fit =
        width_at(table, table->rows.first + count - 1) > 2 && width_at(table, table->rows.first) > 2
            ? fit_weighted(table)
            : fit_two_columns(&table->named);

    /* A colon may follow the vertex of an adjacency list. */
    bool has_rival = counted == FIT_PLAUSIBLE || some_name_has(&table->named, ":");
    return has_rival && fit == FIT_CLEAR ? FIT_PLAUSIBLE : fit;
}

/* `widest` is how many columns a row may have. */
static const char *find_fault(const EdgeTable *table, int row, int widest)
{
    Joint joint = table->rows.joints.items[row];
    int count = table->rows.table.rows[row].count;
    if (joint == JOINT_ARROW) {
        return "one-way edges need DOT, as in digraph { a -> b }; or join the names with --";
    }
    if (joint == JOINT_BROKEN) {
        return "quotes must go round a whole name, on one line";
    }
    if (joint == JOINT_NONE && count > widest) {
        return "an edge joins 2 vertices, but this line has more; put quotes round a name with "
               "spaces or commas";
    }

    for (int column = 0; column < (joint == JOINT_NONE ? min_int(count, 2) : count); column++) {
        if (!*edge_table_name(table, row, column)) {
            return "an edge needs a name at each end";
        }
        if (rows_is_sheet_error(edge_table_name(table, row, column))) {
            return "a spreadsheet's error stands in place of a name";
        }
        if (!unicode_string_is_safe(edge_table_name(table, row, column))) {
            return "a name holds a control character";
        }
    }
    return NULL;
}

static bool check_rows(const InputText *input, const EdgeTable *table, int first, Error *error)
{
    /* The header, or else the first edge, shows which columns there are. */
    int widest = max_int(2, width_at(table, first - table->rows.has_header));
    for (int row = first; row < table->rows.table.row_count; row++) {
        const char *fault = find_fault(table, row, widest);
        if (fault) {
            return error_set(error, "line %d: %s", table->rows.table.rows[row].line, fault);
        }
    }
    if (table->has_heading) {
        json_warn(input->warnings, "line %d is taken as a heading, not as an edge",
                  table->rows.table.rows[0].line);
    }
    return true;
}

/* A name alone makes a vertex. If it has edges as well, the row has more likely lost a cell. */
static void warn_of_lost_end(const InputText *input, const EdgeTable *table, const Puzzle *puzzle)
{
    for (int row = table->rows.first; row < table->rows.table.row_count; row++) {
        const char *name = edge_table_name(table, row, 0);
        if (width_at(table, row) == 1 &&
            graph_degree(&puzzle->graph, puzzle_find_vertex(puzzle, name)) > 0) {
            json_warn(input->warnings, "line %d has only one name, \"%.80s\", so it adds no edge",
                      table->rows.table.rows[row].line, name);
            return;
        }
    }
}

static bool read_edges(InputText *input, Puzzle *puzzle, Error *error)
{
    const EdgeTable *table = input_text_edges(input);
    input->is_bare = true;
    bool read = check_rows(input, table, table->rows.first, error) &&
                named_edges_build(&table->named, puzzle, error);
    if (read) {
        warn_of_lost_end(input, table, puzzle);
    }
    return read;
}

/* A vertex that no edge names is still a vertex. */
static void add_lone_vertices(NamedEdges *named, long vertices)
{
    int first = first_vertex(named, vertices);
    Text name = {0};
    for (int vertex = first; first != NONE && vertex < first + vertices; vertex++) {
        text_cut(&name, 0);
        text_add_int(&name, vertex);
        named_edges_vertex(named, name.chars);
    }
    text_free(&name);
}

/* Edges below the number of vertices, of edges, or both, as textbooks and contests give them. */
static bool read_counted_edges(InputText *input, Puzzle *puzzle, Error *error)
{
    const EdgeTable *table = input_text_edges(input);
    Counts counts = find_counts(table);
    if (counts.rows == 0) {
        return error_set(error, "expected the number of vertices, the number of edges, and then "
                                "that many edges");
    }

    int first = table->rows.first + counts.rows;
    NamedEdges named = {0};
    edge_table_gather(table, first, &named);

    /* One number alone may count the edges. */
    bool is_alone = counts.rows == 1 && width_at(table, first - 1) == 1;
    if (!is_alone || counts.vertices != named.edges.count) {
        add_lone_vertices(&named, counts.vertices);
    }
    input->is_bare = true;
    bool read = check_rows(input, table, first, error) && named_edges_build(&named, puzzle, error);
    named_edges_free(&named);
    return read;
}

const Format metis_format = {NULL, "a METIS graph", .fit = metis_fit,
                             .advice = "if it is, drop its first line, put each vertex's number in "
                                       "front of its line, and add --from adjacency"};

const Format counted_edges_format = {"counted-edges", "an edge list below its counts",
                                     .fit = counted_edges_fit, .read = read_counted_edges};

const Format edges_format = {"edges", "an edge list", .fit = edges_fit, .read = read_edges};
