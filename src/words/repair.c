#include "words/repair.h"

#include "group/census.h"
#include "words/labels.h"

enum {
    WIDEST_LINE_LABEL = 8,
    WIDEST_PRINTED_LABEL = 24,
    MOST_LISTED_STEPS = 12
};

static const struct {
    const char *line;
    const char *sentence;
} FAILURES[][REPAIR_KINDS] = {
    [REPAIR_UNKNOWN] = {{"No swaps found", "The search found no swaps that do it."},
                        {"No edge found", "No edge that was tried does it, but another might."},
                        {"Nothing found to take off", "The search found nothing to take off."}},
    [REPAIR_IMPOSSIBLE] = {{"No swaps do it",
                            "No swaps do it: a separate part of the board has more pebbles than "
                            "the goal wants there."},
                           {"No single edge does it", "No single edge does it."},
                           {"Taking off cannot do it", "Taking pebbles off cannot do it."}},
};

static void add_label(Text *text, const Puzzle *puzzle, int label, int columns)
{
    label_add_clipped(text, puzzle_label(puzzle, label), columns);
}

void repair_add_line(Text *text, const Puzzle *puzzle, const Repair *repair)
{
    int count = repair->steps.count;

    if (repair->status != REPAIR_FOUND) {
        text_add(text, FAILURES[repair->status][repair->kind].line);
    } else if (count == 0) {
        text_add(text, "Nothing to repair");
    } else if (repair->kind == REPAIR_EDGE) {
        text_add(text, "Add an edge");
    } else if (count > 1) {
        text_format(text, repair->kind == REPAIR_SWAPS ? "Make %d swaps" : "Take off %d pebbles",
                    count);
    } else if (repair->kind == REPAIR_REMOVAL) {
        text_add(text, "Take off pebble ");
        add_label(text, puzzle, puzzle->start[repair->steps.items[0].from], WIDEST_LINE_LABEL);
    } else {
        text_add(text, "Swap ");
        add_label(text, puzzle, puzzle->start[repair->steps.items[0].from], WIDEST_LINE_LABEL);
        text_add(text, " and ");
        add_label(text, puzzle, puzzle->start[repair->steps.items[0].to], WIDEST_LINE_LABEL);
    }
}

static bool has_twin(const Puzzle *puzzle, int label)
{
    int count = 0;
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        count += puzzle->start[vertex] == label;
    }
    return count > 1;
}

/* "vertex 7", or on a tray, whose vertices show no numbers, "row 2, column 4". */
static void add_vertex(Text *text, const Puzzle *puzzle, int vertex)
{
    if (puzzle->shape.kind == SHAPE_FREE) {
        text_add(text, "vertex ");
        puzzle_add_vertex_id(puzzle, vertex, text);
    } else {
        Point point = puzzle->shape.points[vertex];
        text_format(text, "row %d, column %d", (int)point.y + 1, (int)point.x + 1);
    }
}

/* Only a pebble with a twin needs its place told: in the start, and in the goal unless NONE. */
static void add_pebble(Text *text, const Puzzle *puzzle, int label, Edge places)
{
    add_label(text, puzzle, label, WIDEST_PRINTED_LABEL);
    if (!has_twin(puzzle, label)) {
        return;
    }
    text_add(text, " (at ");
    add_vertex(text, puzzle, places.from);
    if (places.to != NONE) {
        text_add(text, " in the start, ");
        add_vertex(text, puzzle, places.to);
        text_add(text, " in the goal");
    }
    text_add(text, ")");
}

static void add_swaps(Text *text, const Puzzle *puzzle, const EdgeList *steps, int listed)
{
    int *board = COPY_ARRAY(int, puzzle->start, puzzle->graph.vertex_count);

    text_add(text, "In the start, swap pebbles ");
    for (int i = 0; i < listed; i++) {
        Edge swap = steps->items[i];
        text_add(text, i > 0 ? ", then " : "");
        add_pebble(text, puzzle, board[swap.from], (Edge){swap.from, NONE});
        text_add(text, " and ");
        add_pebble(text, puzzle, board[swap.to], (Edge){swap.to, NONE});
        swap_ints(&board[swap.from], &board[swap.to]);
    }
    if (listed < steps->count) {
        text_format(text, ", and so on: %d swaps in all", steps->count);
    }
    free(board);
}

static void add_removals(Text *text, const Puzzle *puzzle, const EdgeList *steps, int listed)
{
    text_format(text, "Take pebble%s ", plural(steps->count));
    for (int i = 0; i < listed; i++) {
        if (i > 0) {
            text_add(text, i + 1 == steps->count ? " and " : ", ");
        }
        add_pebble(text, puzzle, puzzle->start[steps->items[i].from], steps->items[i]);
    }
    if (listed < steps->count) {
        text_format(text, " and %d more", steps->count - listed);
    }
    bool is_wanted = false;
    for (int i = 0; i < steps->count; i++) {
        is_wanted |= steps->items[i].to != NONE;
    }
    text_add(text, is_wanted ? " off both start and goal" : " off the start");
}

void repair_add_sentence(Text *text, const Puzzle *puzzle, const Repair *repair)
{
    const EdgeList *steps = &repair->steps;
    int listed = min_int(steps->count, MOST_LISTED_STEPS);

    if (!census_is_by_engine(&puzzle->rules)) {
        text_add(text, "Repairs are not sought for a board with turns, or without slides.");
        return;
    }
    if (repair->status != REPAIR_FOUND) {
        text_add(text, FAILURES[repair->status][repair->kind].sentence);
        return;
    }
    if (steps->count == 0) {
        text_add(text, "There is nothing to repair");
    } else if (repair->kind == REPAIR_SWAPS) {
        add_swaps(text, puzzle, steps, listed);
    } else if (repair->kind == REPAIR_REMOVAL) {
        add_removals(text, puzzle, steps, listed);
    } else {
        text_add(text, "Add an edge from ");
        add_vertex(text, puzzle, steps->items[0].from);
        text_add(text, " to ");
        add_vertex(text, puzzle, steps->items[0].to);
    }
    text_add(text, ".");

    if (steps->count > 1 && repair_is_minimal(repair)) {
        text_format(text, " Fewer than %d cannot do it.", steps->count);
    } else if (steps->count > 1) {
        text_format(text, " Fewer than %d might do, but it takes at least %d.", steps->count,
                    repair->at_least);
    }
}
