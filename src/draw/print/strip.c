#include "draw/print/strip.h"

#include "words/metric.h"

#include <math.h>

enum {
    CAPTION_HEIGHT = 13,
    CAPTION_SIZE = 8,
    PADDING = 4,
    GUTTER = 28,
    LEAST_COLUMN = 76,
    TALLEST_BOARD = 190,
    TALLEST_SMALL_BOARD = 240,
    TALLEST_STRIP = 680,
    MOST_MOVES_ON_A_BOARD = 6,
    MOST_JUMPS_ON_A_BOARD = 4, /* a knight's arrows cross */
    MOST_MARKED_BOARDS = 30,
    MOST_INTERVALS = 11,
    MOST_DRAWN_PLACES = 2000 /* on all the boards of a solution */
};

/* Small boards are set at about this share of their usual size. */
#define SMALL_SCALE 0.55
#define LEAST_SMALL_SCALE 0.42
#define LARGEST_SMALL_SCALE 0.72

/* Uses up the board, which is centred in a column under its caption. */
static void add_board(BoardStrip *strip, Figure board, double column, double scale, char *caption)
{
    scale = fmin(scale, (column - 2 * PADDING) / board.size.x);
    Figure figure = {.size = {column, CAPTION_HEIGHT + scale * board.size.y + 2 * PADDING}};
    figure_add(&figure, (FigureMark){FIGURE_TEXT,
                                     {column / 2, CAPTION_HEIGHT - 3},
                                     {column - PADDING, CAPTION_SIZE},
                                     FIGURE_QUIET,
                                     .text = caption,
                                     .is_bold = true,
                                     .is_centred = true});
    figure_place(&figure, &board, (Point){(column - scale * board.size.x) / 2, CAPTION_HEIGHT},
                 scale);
    figure_free(&board);
    RESERVE(strip->figures, strip->count, strip->capacity);
    strip->figures[strip->count++] = figure;
}

BoardStrip strip_of_cover(const Puzzle *puzzle, double width)
{
    const double largest_scale = 1.4;
    char caption[] = "";
    BoardStrip strip = {0};
    Figure board = figure_of_board(puzzle, &(FigureScene){.board = puzzle->start});
    add_board(&strip, board, width, fmin(largest_scale, TALLEST_BOARD / board.size.y), caption);
    return strip;
}

BoardStrip strip_of_puzzle(const Puzzle *puzzle, const bool *is_named, double width)
{
    char captions[][sizeof "Start"] = {"Start", "Goal"};
    BoardStrip strip = {0};
    for (int i = 0; i < 2; i++) {
        Figure board =
            figure_of_board(puzzle, &(FigureScene){.board = i ? puzzle->goal : puzzle->start,
                                                   .is_goal = i,
                                                   .is_named = is_named});
        double scale = fmin(1, fmax(SMALL_SCALE, TALLEST_BOARD / board.size.y));
        scale = fmin(scale, TALLEST_SMALL_BOARD / board.size.y);
        bool needs_row = SMALL_SCALE * board.size.x > width / 2;
        double column = fmin(needs_row ? width : width / 2, scale * board.size.x + LEAST_COLUMN);
        add_board(&strip, board, column, fmin(scale, (column - GUTTER) / board.size.x),
                  captions[i]);
    }
    return strip;
}

/* The columns divide the page evenly. A wide board shrinks further, so that a few fit in a row. */
static double small_column(Point board, double width)
{
    const double few = 3;
    double usual = floor(width / fmax(LEAST_COLUMN, SMALL_SCALE * board.x + 2 * PADDING));
    double most = floor(width / (LEAST_SMALL_SCALE * board.x + 2 * PADDING));
    return width / fmax(1, fmax(usual, fmin(most, few)));
}

static double small_scale(Point board, double column)
{
    return fmin(fmin(LARGEST_SMALL_SCALE, TALLEST_SMALL_BOARD / board.y),
                (column - 2 * PADDING) / board.x);
}

static void add_small_board(BoardStrip *strip, Figure board, double width, char *caption)
{
    double column = small_column(board.size, width);
    add_board(strip, board, column, small_scale(board.size, column), caption);
}

BoardStrip strip_of_step(const Puzzle *puzzle, bool has_goal, double width)
{
    char captions[][sizeof "Start"] = {"Start", "Goal"};
    BoardStrip strip = {0};
    int count = has_goal ? 2 : 1;
    for (int i = 0; i < count; i++) {
        Figure board = figure_of_board(
            puzzle, &(FigureScene){.board = i ? puzzle->goal : puzzle->start, .is_goal = i});
        double scale = small_scale(board.size, width);
        double room = LEAST_SMALL_SCALE * board.size.x > width / count ? width : width / count;
        add_board(&strip, board, fmin(room, scale * board.size.x + GUTTER), scale, captions[i]);
    }
    return strip;
}

/* How many small boards a solution may take, beside the last. */
static int most_boards(const Puzzle *puzzle, double width)
{
    Figure board =
        figure_of_board(puzzle, &(FigureScene){.board = puzzle->start, .steps = &(FigureSteps){0}});
    double column = small_column(board.size, width);
    double rows = TALLEST_STRIP / (CAPTION_HEIGHT + small_scale(board.size, column) * board.size.y);
    figure_free(&board);
    return min_int((int)(round(width / column) * floor(rows)),
                   MOST_DRAWN_PLACES / max_int(1, puzzle->graph.vertex_count));
}

/* A board on which each place holds its own name. */
static void add_key(BoardStrip *strip, const Puzzle *puzzle, double width)
{
    Puzzle view = *puzzle;
    view.labels = (Names){0};
    view.colours = (LabelColours){0};
    view.start = NEW_ARRAY(int, puzzle->graph.vertex_count);
    view.goal = view.start;
    names_add(&view.labels, "");
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        Text id = {0};
        puzzle_add_vertex_id(puzzle, vertex, &id);
        view.start[vertex] = names_add_exact(&view.labels, text_string(&id));
        text_free(&id);
    }
    char caption[] = "Names of the places";
    FigureScene scene = {view.start, .is_key = true, .steps = &(FigureSteps){0}};
    add_small_board(strip, figure_of_board(&view, &scene), width, caption);
    names_free(&view.labels);
    free(view.start);
}

BoardStrip strip_of_places(const Puzzle *puzzle, double width)
{
    char captions[][sizeof "Start"] = {"Start", "Goal"};
    BoardStrip strip = {0};
    add_key(&strip, puzzle, width);
    for (int i = 0; i < 2; i++) {
        FigureScene scene = {
            .board = i ? puzzle->goal : puzzle->start, .is_goal = i, .steps = &(FigureSteps){0}};
        add_small_board(&strip, figure_of_board(puzzle, &scene), width, captions[i]);
    }
    return strip;
}

static int cost_of(const Rules *rules, const StepList *steps, int index)
{
    return step_cost_after(rules, index > 0 ? &steps->items[index - 1] : NULL, steps->items[index]);
}

/* Whether a slide's arrow would be in doubt after those from `first` on: if it shares an edge with
 * one, or starts where a pebble has arrived, unless it carries straight on from there. */
static bool clashes(const StepList *steps, int first, int index)
{
    Step step = steps->items[index];
    for (int i = first; i < index; i++) {
        Step earlier = steps->items[i];
        if (earlier.from == step.from || (earlier.from == step.to && earlier.to == step.from) ||
            (earlier.to == step.from && i < index - 1)) {
            return true;
        }
    }
    return false;
}

/* Where the steps end that one board can show. A move is split only if it clashes with itself. */
static int end_of_marked_board(const Puzzle *puzzle, const StepList *steps, int first)
{
    int most = puzzle->shape.kind == SHAPE_CHESS ? MOST_JUMPS_ON_A_BOARD : MOST_MOVES_ON_A_BOARD;
    int end = first + 1;
    int move_start = first;
    for (int moves = 1; end < steps->count && steps->items[first].kind == STEP_SLIDE; end++) {
        if (steps->items[end].kind != STEP_SLIDE) {
            break;
        }
        if (cost_of(&puzzle->rules, steps, end) > 0) {
            move_start = end;
            moves++;
        }
        if (moves > most || clashes(steps, first, end)) {
            return move_start > first ? move_start : end;
        }
    }
    return end;
}

/* The index of the first step of each board. Returns whether their steps can be marked. */
static bool divide(const Puzzle *puzzle, const StepList *steps, double width, IntList *firsts)
{
    const Rules *rules = &puzzle->rules;
    int most = most_boards(puzzle, width);
    for (int first = 0; first < steps->count; first = end_of_marked_board(puzzle, steps, first)) {
        list_add(firsts, first);
    }
    if (firsts->count <= min_int(most, MOST_MARKED_BOARDS)) {
        return true;
    }

    const int round_number = 5;
    int interval = steps_cost(rules, steps) / min_int(most, MOST_INTERVALS);
    interval += round_number - interval % round_number;
    firsts->count = 1;
    for (int i = 0, moves = 0; i < steps->count; i++) {
        int cost = cost_of(rules, steps, i);
        if (cost > 0 && moves > 0 && moves % interval == 0) {
            list_add(firsts, i);
        }
        moves += cost;
    }
    return false;
}

static char *caption_of(const Rules *rules, const FigureSteps *marked, int last_number)
{
    StepKind kind = marked->items[0].kind;
    const char *unit = metric_unit(rules->metric);
    if (kind < TOOL_COUNT) {
        return text_new("The %s", step_name(kind));
    }
    int initial = unit[0] - 'a' + 'A';
    return last_number == marked->first_number
               ? text_new("%c%s %d", initial, unit + 1, last_number)
               : text_new("%c%ss %d–%d", initial, unit + 1, marked->first_number, last_number);
}

BoardStrip strip_of_solution(const Puzzle *puzzle, const StepList *steps, bool has_key,
                             double width)
{
    const Rules *rules = &puzzle->rules;
    BoardStrip strip = {0};
    if (has_key) {
        add_key(&strip, puzzle, width);
    }

    IntList firsts = {0};
    bool is_marked = divide(puzzle, steps, width, &firsts);
    list_add(&firsts, steps->count);
    OwnedPosition now = position_copy(puzzle_position(puzzle));
    for (int board = 0, moves = 0; board < firsts.count; board++) {
        int first = firsts.items[board];
        int end = board + 1 < firsts.count ? firsts.items[board + 1] : first;
        FigureSteps marked = {.items = steps->items + first, .count = is_marked ? end - first : 0};
        marked.first_number = moves + (end > first ? cost_of(rules, steps, first) : 0);
        Figure figure =
            figure_of_board(puzzle, &(FigureScene){now.board, .now = &now, .steps = &marked});

        int before = moves;
        for (int i = first; i < end; i++) {
            position_apply(&now, steps->items[i]);
            moves += cost_of(rules, steps, i);
        }
        char *caption = end == first ? alloc_string("Solved")
                        : is_marked  ? caption_of(rules, &marked, moves)
                        : first == 0 ? alloc_string("Start")
                                     : text_new("After %s %d", metric_unit(rules->metric), before);
        add_small_board(&strip, figure, width, caption);
        free(caption);
    }
    position_free(&now);
    list_free(&firsts);
    return strip;
}
