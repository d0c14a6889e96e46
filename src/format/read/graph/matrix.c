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
} Matrix;

/* NAN if the cell is no number. An empty one is 0. */
static double entry(const Matrix *matrix, int row, int column)
{
    const Table *table = matrix->table;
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
    *matrix = (Matrix){table, size, table->row_count - size, left};
    return size > 0 && (matrix->top == 0 || matrix->top == 1) && is_numeric(matrix) &&
           (matrix->top + left == 0 || has_distinct_names(matrix));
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
    bool fits = is_symmetric
                    ? (loops == 0 || has_all_loops) && matrix->size >= SMALLEST
                    : is_binary && loops == 0 && (is_named || matrix->size >= SMALLEST_ONE_WAY);
    if (!fits || arcs < matrix->size - 1) {
        return FIT_NONE;
    }
    return is_named ? FIT_CLEAR : FIT_PLAUSIBLE;
}

/* The best reading of the text, which need not be a sound board. */
static Fit choose_matrix(InputText *input, Matrix *matrix)
{
    input_text_rows(input);
    Fit best = FIT_NONE;
    for (int left = 0; left < 2; left++) {
        Matrix found;
        if (find_matrix(&input->rows.table, left, &found)) {
            Fit fit = fit_of(&found);
            fit = fit == FIT_NONE ? FIT_FAULTY : fit;
            *matrix = fit > best ? found : *matrix;
            best = fit > best ? fit : best;
        }
    }
    return best;
}

static Fit matrix_fit(InputText *input)
{
    Matrix matrix = {0};
    input_text_rows(input);
    bool is_board = input->rows.has_size || input->rows.table.slashed ||
                    tally_is_numbered_puzzle(&input->tally);
    Fit fit = is_board ? FIT_NONE : choose_matrix(input, &matrix);
    return fit == FIT_FAULTY ? FIT_NONE : fit;
}

/* An entry that its mirror image lacks is a one-way edge. */
static bool read_matrix(InputText *input, Puzzle *puzzle, Error *error)
{
    Matrix matrix = {0};
    if (choose_matrix(input, &matrix) == FIT_NONE) {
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
    return true;
}

const Format matrix_format = {"matrix", "an adjacency matrix", .fit = matrix_fit,
                              .read = read_matrix};
