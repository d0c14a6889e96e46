#include "solve/board_moves.h"

BoardMoves board_moves_new(const Graph *graph, const Rules *rules)
{
    BoardMoves moves = {graph, rules, .is_reached = NEW_ARRAY(bool, graph->vertex_count)};
    for (int i = 0; i < 2 * rules->turns.count; i++) {
        list_add(&moves.needed_holes, turn_needed_hole(&rules->turns.items[i / 2], i % 2));
    }
    return moves;
}

void board_moves_free(BoardMoves *moves)
{
    list_free(&moves->needed_holes);
    list_free(&moves->reached);
    free(moves->is_reached);
}

static void visit_turns(const BoardMoves *moves, int *board, BoardVisitor visitor)
{
    for (int i = 0; i < moves->needed_holes.count; i++) {
        int hole = moves->needed_holes.items[i];
        if (hole == NONE || board[hole] == HOLE) {
            const Turn *turn = &moves->rules->turns.items[i / 2];
            turn_apply(turn, i % 2, board);
            visitor.meet(visitor.context, board);
            turn_apply(turn, !(i % 2), board);
        }
    }
}

/* The pebble goes to each hole beside it, and under runs to each that holes lead on to. */
static void visit_pebble(BoardMoves *moves, int *board, int from, BoardVisitor visitor)
{
    IntList *reached = &moves->reached;
    reached->count = 0;
    list_add(reached, from);
    for (int i = 0; i < reached->count && (i == 0 || moves->rules->metric == METRIC_RUNS); i++) {
        int vertex = reached->items[i];
        FOR_EACH_NEIGHBOUR (to, moves->graph, vertex) {
            if (board[to] == HOLE && !moves->is_reached[to]) {
                moves->is_reached[to] = true;
                list_add(reached, to);
            }
        }
    }

    for (int i = 1; i < reached->count; i++) {
        int to = reached->items[i];
        moves->is_reached[to] = false;
        swap_ints(&board[from], &board[to]);
        visitor.meet(visitor.context, board);
        swap_ints(&board[from], &board[to]);
    }
}

/* The pebble that can slide next at no cost, or NONE. */
static int next_in_line(const BoardMoves *moves, const int *board, Step last)
{
    FOR_EACH_NEIGHBOUR (from, moves->graph, last.from) {
        if (board[from] != HOLE &&
            step_cost_after(moves->rules, &last, (Step){STEP_SLIDE, from, last.from}) == 0) {
            return from;
        }
    }
    return NONE;
}

static void visit_line(BoardMoves *moves, int *board, Step step, BoardVisitor visitor)
{
    IntList *line = &moves->reached;
    line->count = 0;
    list_add(line, step.to);
    while (step.from != NONE) {
        swap_ints(&board[step.from], &board[step.to]);
        list_add(line, step.from);
        visitor.meet(visitor.context, board);
        step = (Step){STEP_SLIDE, next_in_line(moves, board, step), step.from};
    }
    for (int i = line->count - 1; i > 0; i--) {
        swap_ints(&board[line->items[i]], &board[line->items[i - 1]]);
    }
}

void board_moves_visit(BoardMoves *moves, int *board, BoardVisitor visitor)
{
    visit_turns(moves, board, visitor);
    for (int from = 0; !moves->rules->has_no_slides && from < moves->graph->vertex_count; from++) {
        if (board[from] == HOLE) {
            continue;
        }
        if (moves->rules->metric != METRIC_LINES) {
            visit_pebble(moves, board, from, visitor);
            continue;
        }
        FOR_EACH_NEIGHBOUR (to, moves->graph, from) {
            if (board[to] == HOLE) {
                visit_line(moves, board, (Step){STEP_SLIDE, from, to}, visitor);
            }
        }
    }
}

bool board_next_arrangement(int *board, int size)
{
    int rise = size - 2;
    while (rise >= 0 && board[rise] >= board[rise + 1]) {
        rise--;
    }
    if (rise >= 0) {
        int larger = size - 1;
        while (board[larger] <= board[rise]) {
            larger--;
        }
        swap_ints(&board[rise], &board[larger]);
    }
    for (int low = rise + 1, high = size - 1; low < high; low++, high--) {
        swap_ints(&board[low], &board[high]);
    }
    return rise >= 0;
}
