#include "design/edit/internal.h"

#include "base/unicode.h"
#include "design/generate/generate.h"

enum {
    /* A new board may still meet a partial goal. */
    SHUFFLE_TRIES = 32
};

static EditBoard other_board(EditBoard board)
{
    return board == EDIT_START ? EDIT_GOAL : EDIT_START;
}

static int *cells(const Puzzle *puzzle, EditBoard board)
{
    return board == EDIT_START ? puzzle->start : puzzle->goal;
}

int *edit_board(const Puzzle *puzzle, EditBoard board)
{
    int *pebbles = NEW_ARRAY(int, puzzle->graph.vertex_count);
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        pebbles[vertex] = edit_pebble(puzzle, board, vertex);
    }
    return pebbles;
}

/* Numbers the labels as a reader would, and so forgets any that no pebble bears. */
static bool commit(Edit *edit, Puzzle *next)
{
    Names labels = {0};
    names_add(&labels, "");

    int *boards[] = {next->goal, next->start};
    for (int i = 0; i < COUNT_OF(boards); i++) {
        for (int vertex = 0; vertex < next->graph.vertex_count; vertex++) {
            boards[i][vertex] = names_add_exact(&labels, puzzle_label(next, boards[i][vertex]));
        }
    }
    names_free(&next->labels);
    next->labels = labels;
    edit_settle_goal(next);
    return edit_commit(edit, next);
}

bool edit_check_label(const char *label, Error *error)
{
    if (!*label) {
        return error_set(error, "a pebble needs a label");
    }
    if (strcmp(label, "0") == 0) {
        return error_set(error, "0 means a hole, so it cannot be a label");
    }
    return unicode_string_is_safe(label) ||
           error_set(error, "a label cannot hold control characters");
}

bool edit_place(Edit *edit, EditBoard board, int vertex, const char *label)
{
    Error error;
    if (!edit_has_vertex(edit, vertex) || (label && !edit_check_label(label, &error))) {
        return false;
    }

    Puzzle *next = edit_copy_as_shown(edit);
    char *name = label ? alloc_string(label) : edit_next_label(next, board);
    cells(next, board)[vertex] = names_add(&next->labels, name);
    free(name);
    return commit(edit, next);
}

bool edit_remove(Edit *edit, EditBoard board, int vertex)
{
    if (!edit_has_vertex(edit, vertex)) {
        return false;
    }

    Puzzle *next = edit_copy_as_shown(edit);
    cells(next, board)[vertex] = HOLE;
    return commit(edit, next);
}

bool edit_move_pebble(Edit *edit, EditBoard board, int from, int to)
{
    if (!edit_has_vertex(edit, from) || !edit_has_vertex(edit, to)) {
        return false;
    }

    Puzzle *next = edit_copy_as_shown(edit);
    swap_ints(&cells(next, board)[from], &cells(next, board)[to]);
    return commit(edit, next);
}

/* NONE if the other board has too few of this label to spare one. */
static int find_partner(const Puzzle *puzzle, EditBoard board, int vertex)
{
    const int *own = cells(puzzle, board);
    const int *others = cells(puzzle, other_board(board));
    int partner = NONE;
    int excess = 0;

    for (int at = 0; at < puzzle->graph.vertex_count; at++) {
        excess += (own[at] == own[vertex]) - (others[at] == own[vertex]);
        if (others[at] == own[vertex] && (partner == NONE || at == vertex)) {
            partner = at;
        }
    }
    return excess > 0 ? NONE : partner;
}

bool edit_relabel(Edit *edit, EditBoard board, int vertex, const char *label)
{
    Error error;
    if (!edit_has_vertex(edit, vertex) || edit_pebble(edit_puzzle(edit), board, vertex) == HOLE ||
        !edit_check_label(label, &error)) {
        return false;
    }

    Puzzle *next = edit_copy_as_shown(edit);
    int partner = find_partner(next, board, vertex);
    int number = names_add(&next->labels, label);
    cells(next, board)[vertex] = number;
    if (partner != NONE) {
        cells(next, other_board(board))[partner] = number;
    }
    return commit(edit, next);
}

/* Puts a whole board in place. A partial goal takes from it only as many pebbles of each label as
 * it has now, on the same vertices where it can. */
static void set_board(Puzzle *puzzle, EditBoard board, const int *whole)
{
    int count = puzzle->graph.vertex_count;
    if (board == EDIT_START || !rules_have_partial_goal(&puzzle->rules)) {
        memcpy(cells(puzzle, board), whole, sizeof(int) * (size_t)count);
        return;
    }

    int *unplaced = NEW_ARRAY(int, names_count(&puzzle->labels));
    for (int vertex = 0; vertex < count; vertex++) {
        if (puzzle->goal[vertex] != whole[vertex]) {
            unplaced[puzzle->goal[vertex]]++;
            puzzle->goal[vertex] = HOLE;
        }
    }
    for (int vertex = 0; vertex < count; vertex++) {
        if (puzzle->goal[vertex] == HOLE && unplaced[whole[vertex]]-- > 0) {
            puzzle->goal[vertex] = whole[vertex];
        }
    }
    free(unplaced);
}

bool edit_copy_board(Edit *edit, EditBoard from)
{
    Puzzle *next = edit_copy_as_shown(edit);
    set_board(next, other_board(from), cells(edit_puzzle(edit), from));
    return commit(edit, next);
}

static bool meets_shown_goal(const Puzzle *puzzle)
{
    bool meets = true;
    for (int vertex = 0; meets && vertex < puzzle->graph.vertex_count; vertex++) {
        meets = puzzle->goal[vertex] == HOLE || puzzle->goal[vertex] == puzzle->start[vertex];
    }
    return meets;
}

bool edit_shuffle(Edit *edit, EditBoard board, Random *random)
{
    if (!edit_has_vertex(edit, 0)) {
        return false;
    }

    const Puzzle *puzzle = edit_puzzle(edit);
    Puzzle *next = edit_copy_as_shown(edit);
    const int *origin = cells(puzzle, other_board(board));
    if (!edit_has_pebbles(puzzle, other_board(board))) {
        origin = cells(puzzle, board);
        set_board(next, other_board(board), origin);
    }

    /* Every move can be taken back, so a goal is dealt from a start as a start is from a goal. */
    Puzzle *dealt = puzzle_copy(puzzle);
    memcpy(dealt->goal, origin, sizeof(int) * (size_t)dealt->graph.vertex_count);
    list_free(&dealt->rules.is_open);
    int tries = 0;
    do {
        generate_start(dealt, random);
        set_board(next, board, dealt->start);
    } while (meets_shown_goal(next) && ++tries < SHUFFLE_TRIES);
    puzzle_free(dealt);
    return commit(edit, next);
}

static void make_partial(Puzzle *puzzle)
{
    if (!rules_have_partial_goal(&puzzle->rules)) {
        puzzle_open_goal(puzzle, &(Error){0});
        for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
            puzzle->goal[vertex] = puzzle_wanted(puzzle, vertex);
        }
    }
}

bool edit_set_partial_goal(Edit *edit, bool is_partial)
{
    Puzzle *next = is_partial ? edit_copy_as_shown(edit) : puzzle_copy(edit_puzzle(edit));
    if (is_partial) {
        make_partial(next);
    } else {
        list_free(&next->rules.is_open);
    }
    return commit(edit, next);
}

/* Where the whole goal has the start's pebble: on an open vertex if it can, and on the same one. */
static int find_in_goal(const Puzzle *puzzle, int vertex)
{
    int found = NONE;
    for (int i = 0, count = puzzle->graph.vertex_count; i < count; i++) {
        int at = (vertex + i) % count;
        if (puzzle->goal[at] == puzzle->start[vertex] &&
            (found == NONE ||
             rules_leave_open(&puzzle->rules, at) > rules_leave_open(&puzzle->rules, found))) {
            found = at;
        }
    }
    return found;
}

bool edit_toggle_wanted(Edit *edit, EditBoard board, int vertex)
{
    const Puzzle *puzzle = edit_puzzle(edit);
    if (!edit_has_vertex(edit, vertex) || edit_pebble(puzzle, board, vertex) == HOLE) {
        return false;
    }
    int place = board == EDIT_GOAL ? vertex : find_in_goal(puzzle, vertex);
    if (place == NONE) {
        return false;
    }

    Puzzle *next = edit_copy_as_shown(edit);
    if (!rules_have_partial_goal(&puzzle->rules)) {
        make_partial(next);
        memset(next->goal, HOLE, sizeof(int) * (size_t)next->graph.vertex_count);
    }
    next->goal[place] = next->goal[place] == HOLE ? puzzle->goal[place] : HOLE;
    return commit(edit, next);
}
