#include "rules/plan.h"

void plan_append(Plan *plan, const Plan *more)
{
    for (int i = 0; i < more->count; i++) {
        plan_add(plan, more->moves[i].from, more->moves[i].to);
    }
    plan->has_overflowed |= more->has_overflowed;
}

void plan_append_cancelling(Plan *plan, const Plan *more)
{
    for (int i = 0; i < more->count && !plan->has_overflowed; i++) {
        Move move = more->moves[i];
        int last = plan->count - 1;
        if (last >= 0 && plan->moves[last].from == move.to && plan->moves[last].to == move.from) {
            plan->count--;
        } else {
            plan_add(plan, move.from, move.to);
        }
    }
}

void plan_shift(Plan *plan, int *board, const IntList *path)
{
    for (int i = 1, vacant = 0; i < path->count; i++) {
        if (board[path->items[i]] != HOLE) {
            for (int at = i; at > vacant; at--) {
                plan_add(plan, path->items[at], path->items[at - 1]);
                swap_ints(&board[path->items[at]], &board[path->items[at - 1]]);
            }
            vacant = i;
        }
    }
}

void plan_reverse(Plan *plan)
{
    for (int low = 0, high = plan->count - 1; low <= high; low++, high--) {
        Move early = plan->moves[low];
        Move late = plan->moves[high];
        plan->moves[low] = (Move){late.to, late.from};
        plan->moves[high] = (Move){early.to, early.from};
    }
}

void plan_free(Plan *plan)
{
    free(plan->moves);
    *plan = (Plan){0};
}

static bool is_legal(const Graph *graph, const int *board, Move move)
{
    return min_int(move.from, move.to) >= 0 && max_int(move.from, move.to) < graph->vertex_count &&
           board[move.from] != HOLE && board[move.to] == HOLE &&
           graph_has_edge(graph, move.from, move.to);
}

int plan_replay(const Plan *plan, const Graph *graph, int *board)
{
    int done = 0;
    for (; done < plan->count && is_legal(graph, board, plan->moves[done]); done++) {
        swap_ints(&board[plan->moves[done].from], &board[plan->moves[done].to]);
    }
    return done;
}

bool plan_solves(const Plan *plan, Instance instance)
{
    int *board = COPY_ARRAY(int, instance.start, instance.graph->vertex_count);
    bool solves = plan_replay(plan, instance.graph, board) == plan->count &&
                  instance_is_solved(&(Instance){instance.graph, board, instance.goal});
    free(board);
    return solves;
}
