#include "base/unicode.h"
#include "format/read/formats.h"
#include "format/read/reader_common.h"

#include <math.h>

enum {
    SMALLEST = 3,
    SMALLEST_ONE_WAY = 5 /* a board this large seldom has holes all down its diagonal */
};

/* The square of numbers at the bottom right of a table. */
typedef struct {
    const Table *table;
    int size;
    int top;
    int left;
    int *columns; /* for each row, the column of the same name; NULL to go by position */
} Matrix;

/* NAN if the cell is no number. An empty one is 0. */
static double entry(const Matrix *matrix, int row, int column)
{
    const Table *table = matrix->table;
    column = matrix->columns ? matrix->columns[column] : column;
    const char *cell = table_cell(table, &table->rows[matrix->top + row], matrix->left + column);
    char *end;
    double value = strtod(cell, &end);
    return *end ? NAN : value;
}

/* Tables of distances write infinity or -1 where there is no edge. */
static bool is_edge(double value)
{
    return value > 0 && isfinite(value);
}

static bool is_numeric(const Matrix *matrix)
{
    for (int row = 0; row < matrix->size; row++) {
        if (matrix->table->rows[matrix->top + row].count != matrix->left + matrix->size) {
            return false;
        }
        for (int column = 0; column < matrix->size; column++) {
            if (isnan(entry(matrix, row, column))) {
                return false;
            }
        }
    }
    return true;
}

/* Whether the names down the left, or else along the top, are all different. */
static bool has_distinct_names(const Matrix *matrix)
{
    const Table *table = matrix->table;
    Names names = {0};
    for (int i = 0; i < matrix->size; i++) {
        const char *name = matrix->left ? table_cell(table, &table->rows[matrix->top + i], 0)
                                        : table_cell(table, table->rows, i);
        names_add(&names, unicode_string_is_safe(name) ? name : "");
    }
    bool are_distinct = names_count(&names) == matrix->size && names_find(&names, "") == NONE;
    names_free(&names);
    return are_distinct;
}

/* With `left` columns of names, and at most one row of them above. */
static bool find_matrix(const Table *table, int left, Matrix *matrix)
{
    int size = table->row_count > 0 ? table->rows[table->row_count - 1].count - left : 0;
    *matrix = (Matrix){table, size, table->row_count - size, left, NULL};
    return size > 0 && (matrix->top == 0 || matrix->top == 1) && is_numeric(matrix) &&
           (matrix->top + left == 0 || has_distinct_names(matrix));
}

/* The columns may bear the rows' names in another order. */
static void match_columns(Matrix *matrix)
{
    const Table *table = matrix->table;
    int corner = table->rows[0].count - matrix->size;
    if (matrix->top == 0 || matrix->left == 0 || corner < 0) {
        return;
    }

    Names headings = {0};
    for (int i = 0; i < matrix->size; i++) {
        const char *name = table_cell(table, table->rows, corner + i);
        names_add(&headings, unicode_string_is_safe(name) ? name : "");
    }
    bool all_match = names_count(&headings) == matrix->size;
    int *columns = NEW_ARRAY(int, matrix->size);
    for (int i = 0; all_match && i < matrix->size; i++) {
        columns[i] = names_find(&headings, table_cell(table, &table->rows[matrix->top + i], 0));
        all_match = columns[i] != NONE;
    }
    names_free(&headings);
    if (all_match) {
        matrix->columns = columns;
    } else {
        free(columns);
    }
}

static Fit fit_of(const Matrix *matrix)
{
    bool is_symmetric = true;
    bool is_binary = true;
    int loops = 0;
    long long arcs = 0;
    for (int row = 0; row < matrix->size && (is_symmetric || is_binary); row++) {
        loops += entry(matrix, row, row) != 0;
        for (int column = 0; column < matrix->size; column++) {
            double value = entry(matrix, row, column);
            is_symmetric &= value == entry(matrix, column, row);
            is_binary &= value == 0 || value == 1;
            arcs += row != column && is_edge(value);
        }
    }

    bool is_named = matrix->left > 0 && matrix->size > 1;
    bool has_all_loops = is_binary && loops == matrix->size && matrix->size > SMALLEST;
    bool fits = is_symmetric ? (loops == 0 || has_all_loops) && matrix->size >= SMALLEST
                             : is_binary && loops == 0 && (is_named || matrix->size >= SMALLEST);
    if (!fits || arcs < matrix->size - 1) {
        return FIT_NONE;
    }
    return is_named                                           ? FIT_CLEAR
           : is_symmetric || matrix->size >= SMALLEST_ONE_WAY ? FIT_PLAUSIBLE
                                                              : FIT_FAINT;
}

/* The best reading of the text, which need not be a sound board. False if it has none at all. */
static bool choose_matrix(InputText *input, Matrix *matrix, Fit *fit)
{
    input_text_rows(input);
    Matrix bare;
    Matrix named;
    bool has_bare = find_matrix(&input->rows.table, 0, &bare);
    bool has_named = find_matrix(&input->rows.table, 1, &named);
    if (has_named) {
        match_columns(&named);
    }

    Fit bare_fit = has_bare ? fit_of(&bare) : FIT_NONE;
    Fit named_fit = has_named ? fit_of(&named) : FIT_NONE;
    bool is_bare = has_bare && bare_fit >= named_fit;
    if (is_bare) {
        free(named.columns);
    }
    *matrix = is_bare ? bare : named;
    *fit = is_bare ? bare_fit : named_fit;
    return has_bare || has_named;
}

static Fit matrix_fit(InputText *input)
{
    Matrix matrix = {0};
    input_text_rows(input);
    bool is_board = input->rows.has_size || input->rows.table.slashed ||
                    tally_is_numbered_puzzle(&input->tally);
    Fit fit = FIT_NONE;
    if (!is_board) {
        choose_matrix(input, &matrix, &fit);
    }
    free(matrix.columns);
    return fit;
}

/* An entry that its mirror image lacks is a one-way edge. */
static bool read_matrix(InputText *input, Puzzle *puzzle, Error *error)
{
    Matrix matrix = {0};
    if (!choose_matrix(input, &matrix, &(Fit){FIT_NONE})) {
        free(matrix.columns);
        return error_set(error, "an adjacency matrix is a square of numbers, and this is not");
    }

    PassageList passages = {0};
    for (int from = 0; from < matrix.size; from++) {
        for (int to = 0; to < matrix.size; to++) {
            bool is_one_way = !is_edge(entry(&matrix, to, from));
            if (is_edge(entry(&matrix, from, to)) && (is_one_way || from < to)) {
                reader_add_passage(puzzle, &passages, (Passage){from, to, is_one_way, UNLIMITED});
            }
        }
    }

    input->is_bare = true;
    reader_use_edges(puzzle, matrix.size, &passages.all);
    gates_settle(&puzzle->rules.gates, &passages.plain);
    reader_free_passages(&passages);
    for (int vertex = 0; matrix.left > 0 && vertex < matrix.size; vertex++) {
        const Row *row = &matrix.table->rows[matrix.top + vertex];
        names_add(&puzzle->vertex_ids, table_cell(matrix.table, row, 0));
    }
    free(matrix.columns);
    return true;
}

const Format matrix_format = {"matrix", "an adjacency matrix", .fit = matrix_fit,
                              .read = read_matrix};
