/*
 * A start and a goal in one text. Either something stands between them (a blank line, a rule or a
 * heading), or only their labels give them away: the second half repeats the first.
 */
#include "format/read/board/board.h"

#include "format/read/formats.h"
#include "format/read/reader_common.h"

#include <string.h>

enum {
    LONG_TABLE = 2000,    /* rows, too many to read again for each line of words that fits in */
    MOST_HEADING_ROWS = 3 /* by which one half may be longer than the other */
};

typedef struct {
    Rows boards[2];
    bool is_divided; /* by more than the end of a line */
    int second_line;
} Pair;

typedef struct {
    IntList starts; /* of each row that is not blank */
    IntList lines;
} RowPlaces;

static void pair_free(Pair *pair)
{
    rows_free(&pair->boards[0]);
    rows_free(&pair->boards[1]);
    *pair = (Pair){0};
}

static RowPlaces find_rows(const char *plain)
{
    RowPlaces places = {0};
    int line = 1;
    for (const char *at = plain; *at;) {
        size_t length = strcspn(at, "\n\f");
        if (strspn(at, " \t,;") < length) {
            list_add(&places.starts, (int)(at - plain));
            list_add(&places.lines, line);
        }
        at += length;
        line += *at == '\n';
        at += *at != '\0';
    }
    return places;
}

/* Where every row has a blank line after it, only a wider gap divides. */
static bool follows_gap(const RowPlaces *places, int row)
{
    const int *lines = places->lines.items;
    int usual = row + 1 < places->lines.count
                    ? lines[places->lines.count - 1] - lines[places->lines.count - 2]
                    : 1;
    return lines[row] - lines[row - 1] > max_int(usual, 1);
}

/* A slip of the finger must not turn the pair into one tall board, so most labels will do. */
static bool are_alike(const Rows *first, const Rows *second, bool must_be_equal)
{
    if (first->count != second->count || first->count < 3 ||
        (first->columns != second->columns && first->columns && second->columns)) {
        return false;
    }
    int common = labels_in_common(first->labels, second->labels, first->count);
    return common == first->count || (!must_be_equal && 4 * common > 3 * first->count);
}

static bool divide_at(const char *plain, const RowPlaces *places, int row, Pair *pair)
{
    int start = places->starts.items[row];
    char *top = text_new("%.*s", start, plain);
    const Warnings quiet = {0};
    Error ignored;

    pair->second_line = places->lines.items[row];
    bool is_pair =
        rows_read_tidy(top, 1, &pair->boards[0], &quiet, &ignored) &&
        rows_read_tidy(plain + start, pair->second_line, &pair->boards[1], &quiet, &ignored) &&
        are_alike(&pair->boards[0], &pair->boards[1], false) &&
        (pair->boards[0].columns || square_side(pair->boards[0].count));
    pair->is_divided =
        follows_gap(places, row) || pair->boards[1].has_heading || pair->boards[1].has_size;
    free(top);
    if (!is_pair) {
        pair_free(pair);
    }
    return is_pair;
}

/* One above the other. Unless `anywhere`, only where a gap or a heading might divide them. */
static bool divide_text(InputText *input, bool anywhere, Pair *pair)
{
    const char *plain = input_text_plain(input);
    if (!strpbrk(plain, "\n\f")) {
        return false;
    }

    RowPlaces places = find_rows(plain);
    int count = places.starts.count;
    bool is_long_table = count > LONG_TABLE && input_text_rows(input);
    bool is_pair = false;
    for (int row = max_int(1, (count - MOST_HEADING_ROWS) / 2);
         !is_pair && row < count && 2 * row <= count + MOST_HEADING_ROWS; row++) {
        const char *text = plain + places.starts.items[row];
        char *line = text_new("%.*s", (int)strcspn(text, "\n\f"), text);
        bool may_head =
            is_long_table ? rows_caption(line) != CAPTION_NONE : rows_may_head_heading(line);
        bool may_divide = follows_gap(&places, row) || may_head;
        is_pair = (anywhere || may_divide) && divide_at(plain, &places, row, pair);
        free(line);
    }
    list_free(&places.starts);
    list_free(&places.lines);
    return is_pair;
}

/* The two halves of one table. Side by side, they may have a column such as "->" between them. */
static bool divide_rows(const Rows *rows, bool across, Pair *pair)
{
    int columns = rows->columns;
    int height = columns ? rows->count / columns : 0;
    int width = across ? columns / 2 : columns;
    int depth = across ? height : height / 2;
    bool is_flat_square = !across && square_side(width) > 2;
    if (width < 2 || depth < (is_flat_square ? 1 : 2) || (!across && height % 2 != 0)) {
        return false;
    }

    pair->boards[0] = rows_crop(rows, 0, 0, width, depth);
    pair->boards[1] = rows_crop(rows, columns - width, height - depth, width, depth);
    bool is_pair = labels_are_distinct_puzzle(pair->boards[0].labels, width * depth) &&
                   are_alike(&pair->boards[0], &pair->boards[1], width * depth < 8);
    if (!is_pair) {
        pair_free(pair);
    }
    return is_pair;
}

static Fit start_goal_fit(InputText *input)
{
    const Rows *rows = input_text_rows(input);
    if (rows && tally_is_numbered_puzzle(&input->tally)) {
        return FIT_NONE;
    }

    Pair pair = {0};
    Fit fit = FIT_NONE;
    if (divide_text(input, false, &pair) && pair.is_divided) {
        const Rows *start = &pair.boards[0];
        bool has_hole = tally_labels(start->labels, start->count).holes > 0;
        fit = has_hole ? FIT_CLEAR : FIT_NONE;
    }
    pair_free(&pair);

    if (fit == FIT_NONE && rows && !rows->has_size && !rows->table.slashed &&
        input->tally.holes > 0 &&
        (divide_rows(rows, false, &pair) || divide_rows(rows, true, &pair))) {
        fit = FIT_PLAUSIBLE;
    }
    pair_free(&pair);
    return fit;
}

/* The nearest caption at or above a line of the text, comments included. */
static Caption caption_above(const char *text, int last_line)
{
    Caption caption = CAPTION_NONE;
    for (int line = 1; *text && line <= last_line; line++) {
        Caption here = rows_caption(text);
        caption = here == CAPTION_NONE ? caption : here;
        text += strcspn(text, "\n");
        text += *text == '\n';
    }
    return caption;
}

static bool goal_comes_first(const char *text, const Pair *pair)
{
    return pair->second_line > 0 &&
           caption_above(text, pair->boards[0].table.rows[0].line) == CAPTION_GOAL &&
           caption_above(text, pair->boards[1].table.rows[0].line) == CAPTION_START;
}

static bool read_start_goal(InputText *input, Puzzle *puzzle, Error *error)
{
    Pair pair = {0};
    const Rows *rows = input_text_rows(input);
    if (!divide_text(input, true, &pair) && !(rows && divide_rows(rows, true, &pair))) {
        return error_set(error, "expected two boards with the same size and labels: the start, a "
                                "blank line, and the goal");
    }

    bool is_reversed = goal_comes_first(input->text, &pair);
    input->goal = GOAL_OWN;
    bool read = read_board_puzzle(&pair.boards[is_reversed], puzzle, error) &&
                (read_board_goal(&pair.boards[!is_reversed], puzzle, error) ||
                 error_locate(error, "the goal")) &&
                reader_check_labels(puzzle, error);
    pair_free(&pair);
    return read;
}

const Format start_goal_format = {"start-goal", "a start and a goal", .fit = start_goal_fit,
                                  .read = read_start_goal};
