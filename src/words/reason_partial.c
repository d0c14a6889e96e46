#include "words/reason_partial.h"

#include "base/unicode.h"
#include "words/labels.h"
#include "words/reason_internal.h"

#include <limits.h>

enum {
    LABEL_COLUMNS = 12
};

static const struct {
    const char *kind;
    const char *why;
} OBSTACLES[] = {
    [OBSTACLE_COMPONENT] = {"component",
                            "No path leads there from the part of the board that it is in."},
    [OBSTACLE_NO_HOLE] = {"no-hole",
                          "That part of the board has no hole, so nothing there can move."},
    [OBSTACLE_BLOCK] =
        {"block",
         "With only one hole, no pebble gets past a narrow place, and there is one in the way."},
    [OBSTACLE_CORRIDOR] = {"corridor", "A narrow corridor is in the way, and there is too little "
                                       "room to get past the other pebbles."},
    [OBSTACLE_TOGETHER] = {"together", "Any one of those places can be filled. But pebbles cannot "
                                       "pass in the narrow places, so one is always shut out."},
    [OBSTACLE_RING] = {"ring",
                       "Pebbles never overtake on a ring, and their sequence or the number of "
                       "others between them is wrong."},
    [OBSTACLE_THETA0] = {"theta0", "With one hole, the shape θ₀ allows only 120 of the "
                                   "720 arrangements, and none of those fits."},
    [OBSTACLE_PARITY] = {"parity", "That takes an odd number of swaps. Round trips of the hole "
                                   "make even numbers, and no two spare pebbles can mend that."},
};

static int listed_count(const Obstacle *obstacle)
{
    return min_int(obstacle->count, OBSTACLE_MOST_LISTED);
}

static int count_copies(const Puzzle *puzzle, int label)
{
    int copies = 0;
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        copies += puzzle->start[vertex] == label;
    }
    return copies;
}

static bool has_one_label(const Obstacle *obstacle)
{
    bool is_one = obstacle->kind == OBSTACLE_COMPONENT || obstacle->count <= OBSTACLE_MOST_LISTED;
    for (int i = 1; i < listed_count(obstacle); i++) {
        is_one &= obstacle->labels[i] == obstacle->labels[0];
    }
    return is_one;
}

/* "its place" on screen, where the goal shows it, unless the label has several. */
static void add_place(Text *text, const Puzzle *puzzle, int place, ReasonMedium medium)
{
    if (puzzle->shape.kind != SHAPE_FREE) {
        Point point = puzzle->shape.points[place];
        text_format(text, "row %d, column %d", (int)point.y + 1, (int)point.x + 1);
    } else if (medium == REASON_IN_PRINT) {
        text_add(text, "vertex ");
        puzzle_add_vertex_id(puzzle, place, text);
    } else {
        int places = 0;
        for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
            places += puzzle_wanted(puzzle, vertex) == puzzle_wanted(puzzle, place);
        }
        text_add(text, places > 1 ? "one of its places" : "its place");
    }
}

static void word_one_label(Reason *reason, const Puzzle *puzzle, const Obstacle *obstacle,
                           ReasonMedium medium)
{
    Text *headline = &reason->headline;
    bool has_twins = count_copies(puzzle, obstacle->labels[0]) > 1;
    text_add(headline, obstacle->count > 1 ? "The pebbles " : has_twins ? "No pebble " : "Pebble ");
    label_add_clipped(headline, puzzle_label(puzzle, obstacle->labels[0]),
                      medium == REASON_IN_PRINT ? INT_MAX : LABEL_COLUMNS);

    if (obstacle->count > 1) {
        text_format(headline, " cannot fill %d of their places at once.", obstacle->count);
    } else {
        text_add(headline, has_twins ? " can get to " : " cannot get to ");
        add_place(headline, puzzle, obstacle->places[0], medium);
        text_add(headline, ".");
    }
}

static void add_list(Text *headline, const Puzzle *puzzle, const Obstacle *obstacle, int listed,
                     int columns)
{
    text_add(headline, "Pebbles ");
    for (int i = 0; i < listed; i++) {
        text_add(headline, i == 0 ? "" : i + 1 < obstacle->count ? ", " : " and ");
        label_add_clipped(headline, puzzle_label(puzzle, obstacle->labels[i]), columns);
    }
    if (listed < obstacle->count) {
        text_format(headline, " and %d more", obstacle->count - listed);
    }
    text_format(headline, " cannot %s get home.", obstacle->count == 2 ? "both" : "all");
}

/* On screen, it names as many as fit a line. */
static void word_several(Reason *reason, const Puzzle *puzzle, const Obstacle *obstacle,
                         ReasonMedium medium)
{
    bool is_printed = medium == REASON_IN_PRINT;
    for (int listed = listed_count(obstacle); listed > 0; listed--) {
        text_cut(&reason->headline, 0);
        add_list(&reason->headline, puzzle, obstacle, listed, is_printed ? INT_MAX : LABEL_COLUMNS);
        if (is_printed || unicode_string_width(reason->headline.chars) <= REASON_LINE_COLUMNS) {
            break;
        }
    }
}

static Reason word_reachable(const Puzzle *puzzle)
{
    bool is_solved = position_is_solved(puzzle_position(puzzle));
    Reason reason = {.kind = is_solved ? "solved" : "reachable"};
    int places = 0;
    int label = HOLE;
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        places += puzzle_wanted(puzzle, vertex) != HOLE;
        label = max_int(label, puzzle_wanted(puzzle, vertex));
    }

    if (is_solved) {
        text_add(&reason.headline, "Every pebble that matters is home.");
    } else if (places == 1) {
        text_add(&reason.headline, count_copies(puzzle, label) > 1 ? "A pebble " : "Pebble ");
        label_add_clipped(&reason.headline, puzzle_label(puzzle, label), 2 * LABEL_COLUMNS);
        text_add(&reason.headline, " can get to its place.");
    } else {
        text_format(&reason.headline, "The %d pebbles that matter can %s get home.", places,
                    places == 2 ? "both" : "all");
    }
    text_add(&reason.detail, "The goal lets every other place end up holding anything.");
    return reason;
}

Reason reason_partial(const Puzzle *puzzle, const Obstacle *obstacle, ReasonMedium medium)
{
    if (obstacle->kind == OBSTACLE_NONE) {
        return word_reachable(puzzle);
    }

    Reason reason = {.kind = OBSTACLES[obstacle->kind].kind};
    (has_one_label(obstacle) ? word_one_label : word_several)(&reason, puzzle, obstacle, medium);
    bool is_short =
        obstacle->kind == OBSTACLE_COMPONENT && count_copies(puzzle, obstacle->labels[0]) > 1;
    text_add(&reason.detail,
             is_short ? "That part of the board has too few, and no path leads there from the rest."
                      : OBSTACLES[obstacle->kind].why);
    return reason;
}

IntList reason_partial_blamed(Instance instance, Obstacle *obstacle)
{
    IntList blamed = {.items = obstacle->pebbles};
    for (int i = 0; i < listed_count(obstacle); i++) {
        int place = obstacle->places[i];
        int best = NONE;
        for (int vertex = 0; vertex < instance.graph->vertex_count; vertex++) {
            if (instance.start[vertex] == obstacle->labels[i] &&
                (best == NONE || vertex == place) && list_find(&blamed, vertex) == NONE) {
                best = vertex;
            }
        }
        if (best != NONE) {
            blamed.items[blamed.count++] = best;
        }
    }
    return blamed;
}

IntList reason_partial_missing(const Puzzle *puzzle)
{
    IntList labels = {0};
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        int label = puzzle_wanted(puzzle, vertex);
        if (label != HOLE && label != puzzle->start[vertex]) {
            list_add(&labels, label);
        }
    }
    return labels;
}
