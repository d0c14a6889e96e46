#include "rules/plan.h"

void plan_append(Plan *plan, const Plan *more)
{
    for (int i = 0; i < more->count; i++) {
        plan_add(plan, more->moves[i].from, more->moves[i].to);
    }
    plan->has_overflowed |= more->has_overflowed;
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
