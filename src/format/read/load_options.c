/* What --goal, --holes and --seed do to a puzzle, once it is read. */
#include "format/read/load_internal.h"

#include "design/generate/generate.h"
#include "format/input.h"
#include "format/read/board/board.h"
#include "format/read/goal_order.h"
#include "format/read/reader_common.h"
#include "format/read/source.h"
#include "group/shuffle.h"

#include <string.h>

static bool has_named_goal(const LoadOptions *options)
{
    return options->goal && goal_order_is_named(options->goal) && !source_is_file(options->goal);
}

/* The goal is a name, a one-line board, or a file of rows. */
static bool read_goal(Load *load, Error *error)
{
    const char *goal = load->options->goal;
    load->reading.goal = GOAL_OPTION;
    if (has_named_goal(load->options)) {
        return goal_order_apply(goal, load->puzzle, error);
    }

    bool is_file = !source_is_plain_board(goal) && source_is_file(goal);
    if (!is_file && !source_is_text(goal) && !strpbrk(goal, " ,")) {
        return error_set(error,
                         "--goal: \"%.80s\" is neither a board nor a file, nor one of snail, "
                         "hole-first and rows",
                         goal);
    }

    char *text = is_file ? input_read_warily(goal, load->warnings.lines, error) : NULL;
    if (is_file && !text) {
        return error_locate(error, "--goal");
    }

    Rows rows = {0};
    Warnings warnings = {load->warnings.lines, goal};
    bool read = rows_read(is_file ? text : goal, is_file, &rows, &warnings, error) &&
                read_board_goal(&rows, load->puzzle, error);
    rows_free(&rows);
    free(text);
    return read || error_locate(error, "--goal%s%s", is_file ? " " : "", is_file ? goal : "");
}

static bool refuse_family_options(const LoadOptions *options, Error *error)
{
    if (options->holes == NONE && !options->seed_given) {
        return true;
    }
    return error_set(error,
                     "%s applies only to a family, such as grid:4x4; this puzzle has its own start",
                     options->holes == NONE ? "--seed" : "--holes");
}

bool load_refuse_scenario(const LoadOptions *options, Error *error)
{
    return !options->scenario || error_set(error, "--scen applies only to a MovingAI map");
}

bool load_apply_options(Load *load, Error *error)
{
    if (!refuse_family_options(load->options, error)) {
        return false;
    }
    if (load->options->goal) {
        list_free(&load->puzzle->rules.is_open);
    }
    return !load->options->goal ||
           (read_goal(load, error) &&
            (reader_check_labels(load->puzzle, error) || error_locate(error, "--goal")));
}

static bool number_pebbles(Puzzle *puzzle, int holes, Error *error)
{
    int count = puzzle->graph.vertex_count;
    if (holes < 0 || holes > count) {
        return error_set(error, "--holes must be from 0 to %d, the number of vertices", count);
    }

    Text label = {0};
    for (int vertex = 0; vertex < count - holes; vertex++) {
        text_cut(&label, 0);
        text_add_int(&label, vertex + 1);
        puzzle->goal[vertex] = names_add(&puzzle->labels, text_string(&label));
    }
    text_free(&label);
    return true;
}

static int usual_holes(const Load *load)
{
    const Rules *rules = &load->puzzle->rules;
    bool needs_hole = !rules->has_no_slides;
    for (int i = 0; i < rules->turns.count; i++) {
        needs_hole |= rules->turns.items[i].hole != NONE;
    }
    return load->is_random ? generate_enough_holes(&load->puzzle->graph) : needs_hole;
}

static bool set_family_goal(Load *load, Error *error)
{
    Puzzle *puzzle = load->puzzle;
    int wanted = load->options->holes;
    load->reading.goal = GOAL_ASSUMED;
    if (!load->options->goal || has_named_goal(load->options)) {
        return number_pebbles(puzzle, wanted == NONE ? usual_holes(load) : wanted, error) &&
               (!load->options->goal || read_goal(load, error));
    }
    if (!read_goal(load, error)) {
        return false;
    }

    int holes = 0;
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        holes += puzzle->goal[vertex] == HOLE;
    }
    return wanted == NONE || wanted == holes ||
           error_set(error, "--holes is %d, but --goal has %d", wanted, holes);
}

bool load_deal(Load *load, Error *error)
{
    Puzzle *puzzle = load->puzzle;
    if (!set_family_goal(load, error)) {
        return false;
    }

    Random random = {load->options->seed};
    if (load->options->may_deal_solved && rules_are_modelled(&puzzle->rules)) {
        shuffle_reachable(&puzzle->graph, puzzle->goal, &random, puzzle->start);
    } else {
        generate_start(puzzle, &random);
    }
    puzzle->seed = load->options->seed;
    load->reading.is_shuffled = true;
    return true;
}
