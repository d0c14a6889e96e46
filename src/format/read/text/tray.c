/* Rows of cells, with "#" for no cell, "|" for a wall in a row, and "-" for one between rows. */
#include "format/read/text/internal.h"

#include <string.h>

typedef struct {
    Drawing *drawing;
    int *cell_of;  /* by token; NONE for a mark or a "#" */
    IntList slots; /* the token of each cell and each "#", row by row */
    int columns;
} Tray;

static const Token *slot_token(const Tray *tray, int slot)
{
    return &tray->drawing->tokens.items[tray->slots.items[slot]];
}

static bool end_row(Tray *tray, int *filled, Error *error)
{
    int width = tray->slots.count - *filled;
    tray->columns = tray->columns ? tray->columns : width;
    if (width > 0 && width != tray->columns) {
        return token_refuse(slot_token(tray, *filled), error,
                            "this row has %d cell%s, but the first has %d; write # where there "
                            "is no cell, and . for a hole",
                            width, plural(width), tray->columns);
    }
    *filled = tray->slots.count;
    return true;
}

static bool read_rows(Tray *tray, Error *error)
{
    Drawing *drawing = tray->drawing;
    int filled = 0; /* slots in whole rows */
    for (int i = 0; i < drawing->tokens.count; i++) {
        const Token *token = &drawing->tokens.items[i];
        if (i > 0 && (token->mark == '/' || token->line != token[-1].line) &&
            !end_row(tray, &filled, error)) {
            return false;
        }
        if (token->mark && !token_is_mark(token, "/,|-+")) {
            return token_refuse(token, error,
                                "\"%s\" means nothing in a tray; put a label that has it in quotes",
                                token->name);
        }
        if (token->mark) {
            continue;
        }

        if (token->is_quoted || token->name[strspn(token->name, "#")]) {
            int row = tray->columns ? filled / tray->columns : 0;
            tray->cell_of[i] = drawing->cell_count;
            drawing->cells[drawing->cell_count++] =
                (DrawnCell){token, row, {tray->slots.count - filled, row}};
        }
        list_add(&tray->slots, i);
    }
    return end_row(tray, &filled, error);
}

/* A wall beside a missing cell changes nothing. */
static void add_wall(Tray *tray, int slot, int other_slot, const Token *token)
{
    Drawing *drawing = tray->drawing;
    int from = tray->cell_of[tray->slots.items[slot]];
    int to = tray->cell_of[tray->slots.items[other_slot]];
    int last = drawing->line_count - 1;
    bool is_repeat =
        last >= 0 && drawing->lines[last].from == from && drawing->lines[last].to == to;
    if (from != NONE && to != NONE && !is_repeat) {
        drawing->lines[drawing->line_count++] = (DrawnLine){from, to, 0, token};
    }
}

/* The column of the cell that covers the mark's, in the row that starts at this slot; or NONE. */
static int column_at(const Tray *tray, int first_slot, const Token *mark)
{
    for (int column = 0; column < tray->columns; column++) {
        const Token *cell = slot_token(tray, first_slot + column);
        if (mark->column < cell->column + cell->width) {
            return mark->column >= cell->column ? column : NONE;
        }
    }
    return NONE;
}

/* Steps past a run of dashes. `below` is the first slot after it. */
static bool read_level_wall(Tray *tray, int *index, int below, Error *error)
{
    const Tokens *tokens = &tray->drawing->tokens;
    const Token *first = &tokens->items[*index];
    bool is_between_rows = below > 0 && below < tray->slots.count;
    bool is_used = false;
    for (const Token *dash = first;; dash++, ++*index) {
        int upper = is_between_rows ? column_at(tray, below - tray->columns, dash) : NONE;
        int lower = is_between_rows ? column_at(tray, below, dash) : NONE;
        int column = upper == NONE ? lower : upper;
        if (lower != NONE && lower != column) {
            return token_refuse(dash, error,
                                "the cells above and below this wall are not in one column; "
                                "line the rows up");
        }
        if (column != NONE) {
            add_wall(tray, below - tray->columns + column, below + column, dash);
            is_used = true;
        }
        if (*index + 1 == tokens->count || dash[1].mark != '-' || dash[1].line != dash->line ||
            dash[1].column != dash->column + 1) {
            break;
        }
    }
    return is_used || token_refuse(first, error,
                                   "this wall stands between no two cells; put it right under "
                                   "one, and draw no frame");
}

static bool read_walls(Tray *tray, Error *error)
{
    const Tokens *tokens = &tray->drawing->tokens;
    for (int i = 0, slot = 0; i < tokens->count; i++) {
        const Token *token = &tokens->items[i];
        bool is_in_row = (slot > 0 && slot_token(tray, slot - 1)->line == token->line) ||
                         (slot < tray->slots.count && slot_token(tray, slot)->line == token->line);
        if (!token->mark) {
            slot++;
        } else if (token->mark == '-' && !read_level_wall(tray, &i, slot, error)) {
            return false;
        } else if (is_in_row && token_is_mark(token, "|+")) {
            if (token->mark == '+' || slot % tray->columns == 0) {
                return token_refuse(token, error, "a wall in a row is a | between two cells");
            }
            add_wall(tray, slot - 1, slot, token);
        }
    }
    return true;
}

/* A row of nothing but "v" may be meant as arrows. */
static bool refuse_arrows(const Tray *tray, Error *error)
{
    for (int first = tray->columns; first + tray->columns < tray->slots.count;
         first += tray->columns) {
        int column = 0;
        while (column < tray->columns && !slot_token(tray, first + column)->is_quoted &&
               strcmp(slot_token(tray, first + column)->name, "v") == 0) {
            column++;
        }
        if (column == tray->columns) {
            return token_refuse(slot_token(tray, first), error,
                                "this may be an arrow or a pebble; put a | above an arrow, and "
                                "a pebble in quotes");
        }
    }
    return true;
}

bool tray_read(Drawing *drawing, Error *error)
{
    Tray tray = {.drawing = drawing, .cell_of = alloc_filled(drawing->tokens.count, NONE)};
    bool read = read_rows(&tray, error) && read_walls(&tray, error) && refuse_arrows(&tray, error);
    drawing->columns = tray.slots.count == drawing->cell_count ? tray.columns : 0;
    free(tray.cell_of);
    list_free(&tray.slots);
    return read;
}
