/* What a half-made level lacks. */
#include "design/edit/internal.h"

#include "base/collate.h"

enum {
    MOST_NAMED = 4
};

/* For each label, how many more of it the other board has than this one. The caller frees it. */
static int *count_lacking(const Puzzle *puzzle, EditBoard board)
{
    int *lacking = NEW_ARRAY(int, names_count(&puzzle->labels));
    int sign = board == EDIT_START ? 1 : -1;
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        lacking[puzzle_wanted(puzzle, vertex)] += sign;
        lacking[puzzle->start[vertex]] -= sign;
    }
    lacking[HOLE] = 0;
    return lacking;
}

/* The first in people's order of the labels that are lacking, or HOLE. */
static int first_lacking(const Puzzle *puzzle, const int *lacking)
{
    int first = HOLE;
    for (int label = HOLE + 1; label < names_count(&puzzle->labels); label++) {
        if (lacking[label] > 0 && (first == HOLE || collate(puzzle_label(puzzle, label),
                                                            puzzle_label(puzzle, first)) < 0)) {
            first = label;
        }
    }
    return first;
}

bool edit_is_half_made(const Puzzle *puzzle)
{
    int *lacking = count_lacking(puzzle, EDIT_START);
    bool differs = false;
    for (int label = HOLE + 1; label < names_count(&puzzle->labels); label++) {
        differs |=
            rules_have_partial_goal(&puzzle->rules) ? lacking[label] > 0 : lacking[label] != 0;
    }
    free(lacking);
    return differs || puzzle->graph.vertex_count == 0;
}

bool edit_has_pebbles(const Puzzle *puzzle, EditBoard board)
{
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        if (edit_pebble(puzzle, board, vertex) != HOLE) {
            return true;
        }
    }
    return false;
}

static char *least_unused_number(const Puzzle *puzzle)
{
    bool *used = NEW_ARRAY(bool, names_count(&puzzle->labels));
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        used[puzzle->start[vertex]] = used[puzzle->goal[vertex]] = true;
    }

    Text name = {0};
    int label = NONE;
    int number = 0;
    do {
        text_cut(&name, 0);
        text_add_int(&name, ++number);
        label = names_find(&puzzle->labels, name.chars);
    } while (label != NONE && used[label]);
    free(used);
    return text_take(&name);
}

char *edit_next_label(const Puzzle *puzzle, EditBoard board)
{
    int *lacking = count_lacking(puzzle, board);
    int label = first_lacking(puzzle, lacking);
    free(lacking);
    return label == HOLE ? least_unused_number(puzzle) : alloc_string(puzzle_label(puzzle, label));
}

/* Such as "the goal still needs pebbles 3, 4 and red (2 of them)". */
static bool add_needs(const Puzzle *puzzle, EditBoard board, const char *before, Text *text)
{
    int *lacking = count_lacking(puzzle, board);
    int left = 0;
    for (int label = HOLE + 1; label < names_count(&puzzle->labels); label++) {
        left += max_int(lacking[label], 0);
    }

    bool needs = left > 0;
    if (needs) {
        text_format(text, "%sthe %s still needs pebble%s ", before,
                    board == EDIT_START ? "start" : "goal", plural(left));
    }
    for (int named = 0; left > 0 && named < MOST_NAMED; named++) {
        int label = first_lacking(puzzle, lacking);
        left -= lacking[label];
        if (named > 0) {
            text_add(text, left > 0 ? ", " : " and ");
        }
        text_add(text, puzzle_label(puzzle, label));
        if (lacking[label] > 1) {
            text_format(text, " (%d of them)", lacking[label]);
        }
        lacking[label] = 0;
    }
    if (left > 0) {
        text_format(text, " and %d more", left);
    }
    free(lacking);
    return needs;
}

bool edit_add_missing(const Puzzle *puzzle, Text *text)
{
    if (!edit_has_pebbles(puzzle, EDIT_START) && !edit_has_pebbles(puzzle, EDIT_GOAL)) {
        text_format(text, "there are no %s yet",
                    puzzle->graph.vertex_count == 0 ? "vertices" : "pebbles");
        return true;
    }

    bool goal_needs =
        !rules_have_partial_goal(&puzzle->rules) && add_needs(puzzle, EDIT_GOAL, "", text);
    return add_needs(puzzle, EDIT_START, goal_needs ? "; " : "", text) || goal_needs;
}
