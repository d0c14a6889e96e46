#include "format/read/input_text.h"

#include <string.h>
#include <strings.h>

enum {
    LONG_TEXT = 1 << 16 /* bytes */
};

const char *input_text_plain(InputText *input)
{
    if (!input->plain) {
        input->plain = rows_tidy(input->text);
    }
    return input->plain;
}

/* Such a text would be read as edges anyway, and cutting it into a board doubles the work. */
static bool is_long_edge_list(InputText *input)
{
    if (input->is_forced || strnlen(input->text, LONG_TEXT) < LONG_TEXT) {
        return false;
    }
    const EdgeTable *table = input_text_edges(input);
    bool is_list = table && table->named.numbers == names_count(&table->named.names);
    for (int row = 0; is_list && row < table->rows.table.row_count; row++) {
        is_list = table->rows.table.rows[row].count == 2;
    }
    return is_list && named_edges_are_plain(&table->named);
}

const Rows *input_text_rows(InputText *input)
{
    if (!input->has_read_rows && is_long_edge_list(input)) {
        input->has_read_rows = true;
        error_set(&input->rows_error,
                  "this is an edge list; to read it as a board, add --from board");
    }
    if (!input->has_read_rows) {
        const char *file = input->warnings->file;
        input->has_read_rows = true;
        input->rows_are_sound =
            rows_read_tidy(input_text_plain(input), file ? 1 : NONE, &input->rows,
                           &(Warnings){&input->rows_warnings, file}, &input->rows_error);
        if (input->rows_are_sound) {
            input->tally = tally_labels(input->rows.labels, input->rows.count);
        }
    }
    return input->rows_are_sound ? &input->rows : NULL;
}

const Rows *input_text_use_rows(InputText *input, Error *error)
{
    const Rows *rows = input_text_rows(input);
    if (!rows) {
        *error = input->rows_error;
    } else if (input->warnings->lines && input->rows_warnings.length > 0) {
        text_add(input->warnings->lines, input->rows_warnings.chars);
    }
    return rows;
}

bool input_text_declares_edges(const InputText *input)
{
    static const char *const MARKS[] = {"% sym ", "% asym ", "# FromNodeId"};
    for (const char *line = input->text; *line == '#' || *line == '%'; line += *line == '\n') {
        for (int i = 0; i < COUNT_OF(MARKS); i++) {
            if (strncasecmp(line, MARKS[i], strlen(MARKS[i])) == 0) {
                return true;
            }
        }
        line += strcspn(line, "\n");
    }
    return false;
}

const EdgeTable *input_text_edges(InputText *input)
{
    /* One line of edges needs a dash, an arrow or brackets, so a batch of boards stops here. */
    const char *plain = input_text_plain(input);
    bool is_sure = input->is_forced || input_text_declares_edges(input);
    if (!is_sure &&
        (!strpbrk(plain, "\n\f-–") || rows_size_prefix(plain + strspn(plain, " \t\n")))) {
        return NULL;
    }

    if (!input->edges) {
        input->edges = NEW(EdgeTable);
        edge_table_read(plain, is_sure, input->edges);
    }
    return input->edges->is_too_wide ? NULL : input->edges;
}

void input_text_free(InputText *input)
{
    if (input->edges) {
        edge_table_free(input->edges);
    }
    free(input->edges);
    free(input->plain);
    rows_free(&input->rows);
    text_free(&input->rows_warnings);
}
