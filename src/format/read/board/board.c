#include "format/read/board/board.h"

#include "base/natural_sort.h"
#include "format/read/formats.h"
#include "format/read/positions.h"
#include "format/read/reader_common.h"

#include <math.h>
#include <string.h>

static bool is_wall(const char *label)
{
    return label[0] == WALL[0] && label[1] == '\0';
}

static int count_cells(const Rows *rows)
{
    int cells = 0;
    for (int i = 0; i < rows->count; i++) {
        cells += !is_wall(rows->labels[i]);
    }
    return cells;
}

int square_side(int cells)
{
    int side = cells > 0 ? (int)lround(sqrt(cells)) : 0;
    return side > 1 && side * side == cells ? side : 0;
}

Rows rows_crop(const Rows *rows, int left, int top, int width, int height)
{
    int stride = rows->columns ? rows->columns : rows->count;
    Rows part = {.columns = height > 1 ? width : 0,
                 .count = width * height,
                 .labels = NEW_ARRAY(const char *, width *height)};
    for (int i = 0; i < part.count; i++) {
        part.labels[i] = rows->labels[(top + i / width) * stride + left + i % width];
    }
    return part;
}

static void fill_boards(const Rows *rows, Puzzle *puzzle)
{
    const char **pebbles = NEW_ARRAY(const char *, rows->count);
    int count = 0;
    for (int cell = 0; cell < rows->count; cell++) {
        if (*rows->labels[cell] && !is_wall(rows->labels[cell])) {
            pebbles[count++] = rows->labels[cell];
        }
    }

    natural_sort(pebbles, count);
    for (int vertex = 0; vertex < count; vertex++) {
        puzzle->goal[vertex] = names_add(&puzzle->labels, pebbles[vertex]);
    }
    for (int cell = 0, vertex = 0; cell < rows->count; cell++) {
        if (!is_wall(rows->labels[cell])) {
            puzzle->start[vertex++] = names_find(&puzzle->labels, rows->labels[cell]);
        }
    }
    free((void *)pebbles);
}

static bool use_grid(int columns, int height, Puzzle *puzzle, Error *error)
{
    Text spec = {0};
    text_add(&spec, "grid:");
    text_add_int(&spec, columns);
    text_add_char(&spec, 'x');
    text_add_int(&spec, height);

    bool built = reader_use_family(puzzle, text_string(&spec), error);
    text_free(&spec);
    return built;
}

static bool use_walled_tray(const Rows *rows, int columns, Puzzle *puzzle, Error *error)
{
    int count = 0;
    puzzle->shape = (Shape){.kind = SHAPE_TRAY, .points = NEW_ARRAY(Point, rows->count)};
    for (int cell = 0; cell < rows->count; cell++) {
        int row = cell / columns;
        if (!is_wall(rows->labels[cell])) {
            puzzle->shape.points[count++] = (Point){cell % columns, row};
        }
    }

    EdgeList edges = {0};
    bool built = count > 0 ? positions_make_tray(&puzzle->shape, count, &edges, error)
                           : error_set(error, "there is no puzzle here: every cell is a wall");
    if (built) {
        reader_use_edges(puzzle, count, &edges);
    }
    edges_free(&edges);
    return built;
}

bool read_board_puzzle(const Rows *rows, Puzzle *puzzle, Error *error)
{
    int columns = rows->columns ? rows->columns : square_side(rows->count);
    if (columns == 0) {
        return error_set(error,
                         "%d cell%s cannot make a square board; put / between the rows, "
                         "or the size first, as in 3x2:1,2,3,4,5,0",
                         rows->count, plural(rows->count));
    }

    bool built = count_cells(rows) == rows->count
                     ? use_grid(columns, rows->count / columns, puzzle, error)
                     : use_walled_tray(rows, columns, puzzle, error);
    if (built) {
        fill_boards(rows, puzzle);
    }
    if (rows->title) {
        reader_set_title(puzzle, rows->title);
    }
    return built;
}

/* Whether the goal's cells stand as the tray's do: at the same offsets from the first. */
static bool has_same_shape(const Rows *rows, const Shape *shape)
{
    int first = NONE;
    for (int cell = 0, vertex = 0; cell < rows->count; cell++) {
        if (is_wall(rows->labels[cell])) {
            continue;
        }
        first = first == NONE ? cell : first;
        int across = cell % rows->columns - first % rows->columns;
        int down = cell / rows->columns - first / rows->columns;
        Point point = shape->points[vertex++];
        if (across != point.x - shape->points->x || down != point.y - shape->points->y) {
            return false;
        }
    }
    return true;
}

bool read_board_goal(const Rows *rows, Puzzle *puzzle, Error *error)
{
    const Shape *shape = &puzzle->shape;
    int count = puzzle->graph.vertex_count;
    int cells = count_cells(rows);
    if (cells != count) {
        return error_set(error, "it has %d cell%s, but the puzzle has %d%s", cells, plural(cells),
                         count,
                         cells == shape->columns * shape->rows ? "; write # for a wall" : "");
    }

    bool rectangle = shape->kind != SHAPE_FREE && shape->columns * shape->rows == count;
    if (rectangle && rows->columns && cells == rows->count && rows->columns != shape->columns) {
        return error_set(error, "it is %dx%d, but the puzzle is %dx%d", rows->columns,
                         count / rows->columns, shape->columns, shape->rows);
    }
    if (cells < rows->count && rows->columns && shape->kind == SHAPE_TRAY && shape->points &&
        !has_same_shape(rows, shape)) {
        return error_set(error, "its walls are not where the puzzle's are");
    }

    for (int cell = 0, vertex = 0; cell < rows->count; cell++) {
        if (!is_wall(rows->labels[cell])) {
            puzzle->goal[vertex++] = names_add(&puzzle->labels, rows->labels[cell]);
        }
    }
    return true;
}

static int count_measurements(const Rows *rows)
{
    int count = 0;
    for (int i = 0; i < rows->count; i++) {
        count += strpbrk(rows->labels[i], ".-") && edge_rows_is_weight(rows->labels[i]);
    }
    return count;
}

/* Whether the first row is a comment such as "# 3 3", and no row with a wall. */
static bool starts_with_comment(const Rows *rows)
{
    return is_wall(rows->labels[0]) && rows->columns > 0 && !rows->table.slashed &&
           labels_are_numbered_puzzle(rows->labels + rows->columns, rows->count - rows->columns) &&
           tally_labels(rows->labels, rows->count).numbers_repeat;
}

/* How many rows are numbers beside a name that a header above them has too. */
static int count_named_rows(const Rows *rows)
{
    enum {
        TOP_ROWS = 3, /* that may hold a title and the header */
        FEWEST_ENTRIES = 3
    };
    int named = 0;
    const char *last = "";
    for (int first = 0; rows->columns > 0 && first < rows->count; first += rows->columns) {
        LabelTally row = tally_labels(rows->labels + first, rows->columns);
        bool is_named = row.mark && row.marks <= 2 && row.numbers > 0 &&
                        row.numbers + row.holes >= FEWEST_ENTRIES && strcmp(row.mark, last) != 0;
        bool is_in_header = false;
        for (int i = 0; is_named && i < min_int(first, TOP_ROWS * rows->columns); i++) {
            is_in_header |= strcmp(rows->labels[i], row.mark) == 0;
        }
        named += is_in_header;
        last = is_in_header ? row.mark : last;
    }
    return named;
}

/* Any words at all would do as labels, so a board must also look like a puzzle. Gives what speaks
 * against it, or NULL. */
static const char *find_doubt(const Rows *rows, const LabelTally *tally)
{
    bool is_flat = rows->columns == 0;
    if (rows->table.delimiter == '-') {
        bool is_path = is_flat && (square_side(rows->count) < 3 || !*rows->labels[0]);
        return is_path || !labels_are_distinct_puzzle(rows->labels, rows->count)
                   ? "dashes divide its cells"
                   : NULL;
    }
    if (starts_with_comment(rows)) {
        return "its first line may be a comment, or a row that starts with a wall";
    }
    if (rows->has_size || rows->table.slashed || (tally_counts_up(tally) && tally->marks == 0)) {
        return NULL;
    }
    if (tally->marks > 3 && tally->numbers_repeat &&
        count_named_rows(rows) >= max_int(2, rows->columns - 2)) {
        return "its rows and columns have the same names, as in an adjacency matrix that has a "
               "row or a column too many, or a cell that is no number";
    }
    if (tally->marks > 1 && count_measurements(rows) > 1) {
        return "it has decimals or negative numbers";
    }
    return tally->holes == 0 && (is_flat || !labels_are_distinct(rows->labels, rows->count))
               ? "it has no 0 for a hole"
               : NULL;
}

static Fit board_fit_text(InputText *input)
{
    const Rows *rows = input_text_rows(input);
    if (!rows || (!rows->columns && !square_side(rows->count))) {
        return FIT_FAULTY;
    }

    if (find_doubt(rows, &input->tally)) {
        return FIT_FAULTY;
    }
    bool is_numbered = tally_counts_up(&input->tally) && input->tally.marks == 0;
    return rows->has_size || is_numbered || rows->table.delimiter == '-' ? FIT_CLEAR
                                                                         : FIT_PLAUSIBLE;
}

static bool read_board(InputText *input, Puzzle *puzzle, Error *error)
{
    const Rows *rows = input_text_use_rows(input, error);
    if (!rows || !read_board_puzzle(rows, puzzle, error)) {
        return false;
    }

    const char *doubt = input->is_forced ? NULL : find_doubt(rows, &input->tally);
    if (doubt) {
        return error_set(error,
                         "this fits no format well, and is unlike a board because %s; to read it "
                         "as a board anyway, add --from board",
                         doubt);
    }
    if (input->tally.holes == 0) {
        json_warn(input->warnings,
                  "the board has no hole, so nothing can move; write 0 for a hole");
    }
    return true;
}

const Format board_format = {"board", "a plain board", .fit = board_fit_text, .read = read_board};
