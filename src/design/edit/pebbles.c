#include "design/edit/internal.h"

#include "base/unicode.h"
#include "group/shuffle.h"

enum {
    /* Wherever a second board can be reached, each try finds one at least half of the time. */
    SHUFFLE_TRIES = 32
};

static EditBoard other_board(EditBoard board)
{
    return board == EDIT_START ? EDIT_GOAL : EDIT_START;
}

static int *cells(Puzzle *puzzle, EditBoard board)
{
    return board == EDIT_START ? puzzle->start : puzzle->goal;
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

    Puzzle *next = puzzle_copy(edit_puzzle(edit));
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

    Puzzle *next = puzzle_copy(edit_puzzle(edit));
    cells(next, board)[vertex] = HOLE;
    return commit(edit, next);
}

bool edit_move_pebble(Edit *edit, EditBoard board, int from, int to)
{
    if (!edit_has_vertex(edit, from) || !edit_has_vertex(edit, to)) {
        return false;
    }

    Puzzle *next = puzzle_copy(edit_puzzle(edit));
    swap_ints(&cells(next, board)[from], &cells(next, board)[to]);
    return commit(edit, next);
}

/* NONE if the other board has too few of this label to spare one. */
static int find_partner(const Puzzle *puzzle, EditBoard board, int vertex)
{
    const int *own = edit_board(puzzle, board);
    const int *others = edit_board(puzzle, other_board(board));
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
    if (!edit_has_vertex(edit, vertex) || edit_board(edit_puzzle(edit), board)[vertex] == HOLE ||
        !edit_check_label(label, &error)) {
        return false;
    }

    Puzzle *next = puzzle_copy(edit_puzzle(edit));
    int partner = find_partner(next, board, vertex);
    int number = names_add(&next->labels, label);
    cells(next, board)[vertex] = number;
    if (partner != NONE) {
        cells(next, other_board(board))[partner] = number;
    }
    return commit(edit, next);
}

static void copy_board(Puzzle *puzzle, EditBoard from)
{
    memcpy(cells(puzzle, other_board(from)), cells(puzzle, from),
           sizeof(int) * (size_t)puzzle->graph.vertex_count);
}

bool edit_copy_board(Edit *edit, EditBoard from)
{
    Puzzle *next = puzzle_copy(edit_puzzle(edit));
    copy_board(next, from);
    return commit(edit, next);
}

bool edit_shuffle(Edit *edit, EditBoard board, Random *random)
{
    if (!edit_has_vertex(edit, 0)) {
        return false;
    }

    Puzzle *next = puzzle_copy(edit_puzzle(edit));
    const int *other = cells(next, other_board(board));
    if (!edit_has_pebbles(next, other_board(board))) {
        copy_board(next, board);
    }

    Instance instance = puzzle_instance(next);
    int tries = 0;
    do {
        shuffle_reachable(&next->graph, other, random, cells(next, board));
    } while (instance_is_solved(&instance) && ++tries < SHUFFLE_TRIES);
    return commit(edit, next);
}
