/* Pebbles come and go in pairs, one on each board, unless that would leave the boards unmatched. */
#include "ui/editor/editor.h"

enum {
    MOST_FILLED = 1000 /* holes; each one filled is an edit of its own */
};

/* How many more pebbles with this label the other board has. */
static int surplus(const Editor *editor, int label)
{
    const Puzzle *puzzle = edit_puzzle(editor->edit);
    const int *here = edit_board(puzzle, editor->board);
    const int *there = edit_board(puzzle, editor_other_board(editor));
    int count = 0;
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        count += (there[vertex] == label) - (here[vertex] == label);
    }
    return count;
}

/* Where the other board has this label: at `vertex` if it can be, and NONE if nowhere. */
static int find_on_other(const Editor *editor, int label, int vertex)
{
    const Puzzle *puzzle = edit_puzzle(editor->edit);
    const int *there = edit_board(puzzle, editor_other_board(editor));
    for (int i = 0; i < puzzle->graph.vertex_count; i++) {
        int at = (vertex + i) % puzzle->graph.vertex_count;
        if (there[at] == label) {
            return at;
        }
    }
    return NONE;
}

void editor_add_pebble(Editor *editor, int vertex)
{
    edit_begin_group(editor->edit);
    char *name = edit_next_label(edit_puzzle(editor->edit), editor->board);
    edit_place(editor->edit, editor->board, vertex, name);

    int label = edit_board(edit_puzzle(editor->edit), editor->board)[vertex];
    int hole = find_on_other(editor, HOLE, vertex);
    if (surplus(editor, label) < 0 && hole != NONE) {
        edit_place(editor->edit, editor_other_board(editor), hole, name);
    }
    free(name);
    edit_end_group(editor->edit);
}

void editor_remove_pebble(Editor *editor, int vertex)
{
    int label = edit_board(edit_puzzle(editor->edit), editor->board)[vertex];
    int partner = surplus(editor, label) >= 0 ? find_on_other(editor, label, vertex) : NONE;

    edit_begin_group(editor->edit);
    edit_remove(editor->edit, editor->board, vertex);
    if (partner != NONE) {
        edit_remove(editor->edit, editor_other_board(editor), partner);
    }
    edit_end_group(editor->edit);
}

void editor_fill(Editor *editor)
{
    const Puzzle *puzzle = editor->analysed.puzzle;
    IntList holes = {0};
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        if (edit_board(puzzle, editor->board)[vertex] == HOLE) {
            list_add(&holes, vertex);
        }
    }

    if (holes.count < 2) {
        editor_say(editor, "There is no hole to spare. Draw some more vertices.");
    } else if (holes.count > MOST_FILLED) {
        editor_say(editor, "This board has too many holes to fill at once.");
    } else {
        edit_begin_group(editor->edit);
        for (int i = 0; i + 1 < holes.count; i++) {
            editor_add_pebble(editor, holes.items[i]);
        }
        edit_end_group(editor->edit);
    }
    list_free(&holes);
}
