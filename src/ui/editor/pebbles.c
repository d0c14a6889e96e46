/* Pebbles come and go in pairs, one on each board, unless that would leave the boards unmatched.
 * A partial goal need not have the start's pebbles. */
#include "ui/editor/editor.h"

enum {
    MOST_FILLED = 1000 /* holes; each one filled is an edit of its own */
};

/* How many more pebbles with this label the other board has. */
static int surplus(const Editor *editor, int label)
{
    const Puzzle *puzzle = edit_puzzle(editor->edit);
    int count = 0;
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        count += (edit_pebble(puzzle, editor_other_board(editor), vertex) == label) -
                 (edit_pebble(puzzle, editor->board, vertex) == label);
    }
    return count;
}

/* Where the other board has this label: at `vertex` if it can be, and NONE if nowhere. */
static int find_on_other(const Editor *editor, int label, int vertex)
{
    const Puzzle *puzzle = edit_puzzle(editor->edit);
    for (int i = 0; i < puzzle->graph.vertex_count; i++) {
        int at = (vertex + i) % puzzle->graph.vertex_count;
        if (edit_pebble(puzzle, editor_other_board(editor), at) == label) {
            return at;
        }
    }
    return NONE;
}

static bool is_partial(const Editor *editor, EditBoard board)
{
    return board == EDIT_GOAL && rules_have_partial_goal(&edit_puzzle(editor->edit)->rules);
}

void editor_add_pebble(Editor *editor, int vertex)
{
    edit_begin_group(editor->edit);
    char *name = edit_next_label(edit_puzzle(editor->edit), editor->board);
    edit_place(editor->edit, editor->board, vertex, name);

    int label = edit_pebble(edit_puzzle(editor->edit), editor->board, vertex);
    int hole = find_on_other(editor, HOLE, vertex);
    if (surplus(editor, label) < 0 && hole != NONE &&
        !is_partial(editor, editor_other_board(editor))) {
        edit_place(editor->edit, editor_other_board(editor), hole, name);
    }
    free(name);
    edit_end_group(editor->edit);
}

void editor_remove_pebble(Editor *editor, int vertex)
{
    int label = edit_pebble(edit_puzzle(editor->edit), editor->board, vertex);
    int partner = surplus(editor, label) >= 0 ? find_on_other(editor, label, vertex) : NONE;

    edit_begin_group(editor->edit);
    edit_remove(editor->edit, editor->board, vertex);
    if (partner != NONE && !is_partial(editor, editor->board)) {
        edit_remove(editor->edit, editor_other_board(editor), partner);
    }
    edit_end_group(editor->edit);
}

void editor_toggle_wanted(Editor *editor)
{
    if (!editor_is_on_pebble(editor)) {
        editor_say(editor, "Put the cursor on a pebble first.");
        return;
    }

    const Puzzle *puzzle = editor->analysed.puzzle;
    int label = edit_pebble(puzzle, editor->board, editor->cursor.vertex);
    bool is_added = editor->board == EDIT_START && surplus(editor, label) < 0;
    const char *name = puzzle_label(puzzle, label);
    if (!edit_toggle_wanted(editor->edit, editor->board, editor->cursor.vertex)) {
        editor_say(editor, "Put pebble %s on the goal by hand, or finish the draft first.", name);
    } else if (!rules_have_partial_goal(&puzzle->rules)) {
        editor_say(editor, "The goal is partial now, and only pebble %s matters.", name);
    } else {
        editor_say(editor,
                   is_added ? "Pebble %s has a place in the goal now."
                            : "Pebble %s may now end up anywhere.",
                   name);
    }
}

/* A board needs no hole if nothing slides, unless a turn asks for one. */
static bool needs_hole(const Rules *rules)
{
    bool needs = !rules->has_no_slides;
    for (int i = 0; i < rules->turns.count; i++) {
        needs |= rules->turns.items[i].hole != NONE;
    }
    return needs;
}

void editor_fill(Editor *editor)
{
    const Puzzle *puzzle = editor->analysed.puzzle;
    IntList holes = {0};
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        if (edit_pebble(puzzle, editor->board, vertex) == HOLE) {
            list_add(&holes, vertex);
        }
    }

    int kept = needs_hole(&puzzle->rules);
    if (holes.count <= kept) {
        editor_say(editor, "There is no hole to spare. Draw some more vertices.");
    } else if (holes.count > MOST_FILLED) {
        editor_say(editor, "This board has too many holes to fill at once.");
    } else {
        edit_begin_group(editor->edit);
        for (int i = 0; i + kept < holes.count; i++) {
            editor_add_pebble(editor, holes.items[i]);
        }
        edit_end_group(editor->edit);
    }
    list_free(&holes);
}
