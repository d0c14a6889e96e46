#include "design/edit/edit.h"
#include "design/repairs.h"
#include "solve/repair/search.h"

/* Through the editor, which knows what a new edge does to a family or a tray. */
static void join(Puzzle *puzzle, Edge edge)
{
    Edit *edit = edit_new(puzzle);
    edit_join(edit, edge.from, edge.to);

    Puzzle *joined = puzzle_copy(edit_puzzle(edit));
    Puzzle before = *puzzle;
    *puzzle = *joined;
    *joined = before;
    puzzle_free(joined);
    edit_free(edit);
}

void repair_apply(const Repair *repair, Puzzle *puzzle)
{
    if (repair->steps.count == 0) {
        return;
    }
    if (repair->kind == REPAIR_EDGE) {
        join(puzzle, repair->steps.items[0]);
    } else {
        repair_change_boards(repair->kind, &repair->steps, puzzle->start, puzzle->goal);
    }
    puzzle_forget_answers(puzzle);
    puzzle->meant_unreachable = false;
}
