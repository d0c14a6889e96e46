/* Rows of labels that bear the marks of something more than a plain board. */
#include "format/read/board/board.h"

#include "format/read/formats.h"

#include <string.h>

/* Signs that people draw walls with. Several of any other mark are identical pebbles. */
static const char *const WALL_SIGNS[] = {"@", "X", "=", "*", "+", "-1", "█", "■", "▓"};

enum {
    FEWEST_NUMBERS = 3, /* among which one other label looks out of place */
    LONG_ROW = 6        /* a row this long is no whole puzzle by chance */
};

/* The rows of a board whose size is not spelled out, and so open to doubt; or NULL. */
static const Rows *doubtful_rows(InputText *input)
{
    const Rows *rows = input_text_rows(input);
    return rows && !rows->has_size ? rows : NULL;
}

static int height_of(const Rows *rows)
{
    return rows->columns ? rows->count / rows->columns : 1;
}

static int width_of(const Rows *rows)
{
    return rows->count / height_of(rows);
}

static Fit walls_fit(InputText *input)
{
    const Rows *rows = doubtful_rows(input);
    LabelTally tally = rows ? input->tally : (LabelTally){0};
    if (!tally.has_one_mark || tally.holes == 0 || tally.numbers < FEWEST_NUMBERS ||
        tally.numbers_repeat || tally.largest > rows->count) {
        return FIT_NONE;
    }

    bool is_stray = tally.marks == 1;
    for (int i = 0; i < COUNT_OF(WALL_SIGNS); i++) {
        is_stray |= strcmp(tally.mark, WALL_SIGNS[i]) == 0;
    }
    return is_stray ? FIT_PLAUSIBLE : FIT_NONE;
}

static bool read_walls(InputText *input, Puzzle *puzzle, Error *error)
{
    const Rows *rows = input_text_use_rows(input, error);
    if (!rows) {
        return false;
    }
    LabelTally tally = tally_labels(rows->labels, rows->count);
    if (tally.marks > 0 && !tally.has_one_mark) {
        return error_set(error, "expected numbers, holes and one mark for a wall; on a board with "
                                "other labels, write # for each wall");
    }

    Rows walled = *rows;
    walled.labels = COPY_ARRAY(const char *, rows->labels, rows->count);
    for (int i = 0; tally.mark && i < rows->count; i++) {
        walled.labels[i] = strcmp(rows->labels[i], tally.mark) == 0 ? WALL : rows->labels[i];
    }
    bool read = read_board_puzzle(&walled, puzzle, error);
    free((void *)walled.labels);
    return read;
}

/* Whether `count` labels, `stride` apart, go up by one from 0 or 1. */
static bool counts_along(const char *const *labels, int count, int stride)
{
    long first = strtol(labels[0], NULL, 10);
    bool counts = count > 1 && (first == 0 || first == 1);
    for (int i = 0; counts && i < count; i++) {
        char *end;
        counts = strtol(labels[i * stride], &end, 10) == first + i && *end == '\0';
    }
    return counts;
}

/* Gives the board within a counting top row, a counting left column, or both. Without them it
 * must be a better puzzle than with them, unless `is_sure`. */
static bool crop_headers(const Rows *rows, bool is_sure, Rows *board)
{
    static const struct {
        int left;
        int top;
    } MARGINS[] = {{1, 1}, {0, 1}, {1, 0}};
    int width = width_of(rows);
    int height = height_of(rows);

    for (int i = 0; i < COUNT_OF(MARGINS); i++) {
        int left = MARGINS[i].left;
        int top = MARGINS[i].top;
        if (width - left < 2 || height - top < 2 ||
            (top && !counts_along(rows->labels + left, width - left, 1)) ||
            (left && !counts_along(rows->labels + top * width, height - top, width))) {
            continue;
        }
        *board = rows_crop(rows, left, top, width - left, height - top);
        bool has_numbers = tally_labels(board->labels, board->count).numbers > 0;
        bool is_better = labels_are_distinct_puzzle(board->labels, board->count) &&
                         (!has_numbers || !labels_are_distinct_puzzle(rows->labels, rows->count));
        if (is_sure || is_better) {
            return true;
        }
        rows_free(board);
    }
    return false;
}

/* An empty corner and one header that counts, on a board whose numbers repeat. */
static bool is_damaged_frame(const InputText *input, const Rows *rows)
{
    int width = width_of(rows);
    int height = height_of(rows);
    return width > 2 && height > 2 && input->tally.numbers_repeat &&
           !*table_cell(&rows->table, rows->table.rows, 0) &&
           (counts_along(rows->labels + 1, width - 1, 1) ||
            counts_along(rows->labels + width, height - 1, width));
}

static Fit headed_fit(InputText *input)
{
    const Rows *rows = doubtful_rows(input);
    Rows board = {0};
    if (!rows || rows->table.slashed) {
        return FIT_NONE;
    }
    if (!crop_headers(rows, false, &board)) {
        return is_damaged_frame(input, rows) ? FIT_FAINT : FIT_NONE;
    }

    /* A data frame leaves the corner between its two headers empty. */
    bool has_both = board.columns < rows->columns && height_of(&board) < height_of(rows);
    bool has_corner = has_both && !*table_cell(&rows->table, rows->table.rows, 0);
    rows_free(&board);
    return has_corner ? FIT_CLEAR : FIT_PLAUSIBLE;
}

static bool read_headed(InputText *input, Puzzle *puzzle, Error *error)
{
    const Rows *rows = input_text_use_rows(input, error);
    Rows board = {0};
    bool read = rows &&
                (crop_headers(rows, false, &board) || crop_headers(rows, true, &board) ||
                 error_set(error, "neither the first row nor the first column counts 0, 1, 2")) &&
                read_board_puzzle(&board, puzzle, error);
    rows_free(&board);
    return read;
}

/* The cells of the square board after a row's running number, where figures such as the length of
 * its solution may follow; or 0. */
static int numbered_cells(const char *const *row, int width)
{
    enum {
        MOST_FIGURES = 3
    };
    for (int cells = width - 1; cells >= width - 1 - MOST_FIGURES; cells--) {
        LabelTally tally = square_side(cells) > 2 ? tally_labels(row + 1, cells) : (LabelTally){0};
        if (tally_counts_up(&tally) && tally.numbers == cells - 1 && tally.holes == 1) {
            return cells;
        }
    }
    return 0;
}

static Fit numbered_fit(InputText *input)
{
    const Rows *rows = doubtful_rows(input);
    bool fits = rows && !square_side(width_of(rows));
    for (int i = 0; fits && i < height_of(rows); i++) {
        fits = numbered_cells(rows->labels + i * width_of(rows), width_of(rows)) > 0;
    }
    return fits && !labels_are_numbered_puzzle(rows->labels, rows->count) ? FIT_CLEAR : FIT_NONE;
}

/* Such lists disagree about the goal, so they are never read unasked. */
static bool read_numbered(InputText *input, Puzzle *puzzle, Error *error)
{
    const Rows *rows = input_text_use_rows(input, error);
    if (!rows) {
        return false;
    }
    if (!input->is_forced || height_of(rows) > 1) {
        return error_set(error,
                         "this looks like %s after a running number; if it is, use %s--from "
                         "numbered, and add --goal hole-first if the goal is 0 1 2 and so on, as "
                         "in Korf's list",
                         height_of(rows) > 1 ? "a list of puzzles, each" : "a puzzle",
                         height_of(rows) > 1 ? "--batch FILE " : "");
    }

    int cells = numbered_cells(rows->labels, rows->count);
    if (cells == 0) {
        return error_set(error,
                         "expected a running number, then a square board with 0 for its hole");
    }
    Rows board = rows_crop(rows, 1, 0, cells, 1);
    bool read = read_board_puzzle(&board, puzzle, error);
    rows_free(&board);
    return read;
}

/* Whether the board is three or more copies of one puzzle, each `depth` rows deep. */
static bool repeats_block(const Rows *rows, int depth, int holes)
{
    int size = depth * width_of(rows);
    bool repeats = height_of(rows) % depth == 0 && holes % (height_of(rows) / depth) == 0 &&
                   labels_are_distinct_puzzle(rows->labels, size);
    for (int first = size; repeats && first < rows->count; first += size) {
        repeats = labels_in_common(rows->labels, rows->labels + first, size) == size;
    }
    return repeats;
}

static Fit board_list_fit(InputText *input)
{
    const Rows *rows = doubtful_rows(input);
    if (!rows || height_of(rows) < 2 || rows->table.slashed || input->tally.holes < 2) {
        return FIT_NONE;
    }

    int width = width_of(rows);
    bool is_list =
        (square_side(width) || width >= LONG_ROW) && repeats_block(rows, 1, input->tally.holes);
    for (int depth = 2; !is_list && 3 * depth <= height_of(rows); depth++) {
        is_list = repeats_block(rows, depth, input->tally.holes);
    }
    return is_list ? FIT_PLAUSIBLE : FIT_NONE;
}

/* The generator of that course starts each file with "# This puzzle is solvable", or unsolvable. */
static Fit snail_fit(InputText *input)
{
    const char *comment = input->has_other_goal ? NULL : strchr(input->text, '#');
    const char *verdict = comment ? strstr(comment, "his puzzle is ") : NULL;
    const char *line_end = verdict ? verdict + strcspn(verdict, "\n") : NULL;
    const char *word = verdict ? strstr(verdict, "solvable") : NULL;
    const Rows *rows = word && word < line_end ? doubtful_rows(input) : NULL;
    return rows && rows->has_heading ? FIT_CLEAR : FIT_NONE;
}

const Format numbered_format = {"numbered", "a puzzle after a running number", .fit = numbered_fit,
                                .read = read_numbered};

const Format board_list_format = {NULL, "several puzzles", .fit = board_list_fit,
                                  .advice = "put one on each line, and use --batch"};

const Format snail_format = {NULL, "an n-puzzle of the 42 schools, whose goal is a spiral",
                             .fit = snail_fit, .advice = "add --goal snail"};

const Format headed_format = {"headed", "a board with a header row or an index column",
                              .fit = headed_fit, .read = read_headed};

const Format walls_format = {"walls", "a board whose odd mark is a wall", .fit = walls_fit,
                             .read = read_walls};
