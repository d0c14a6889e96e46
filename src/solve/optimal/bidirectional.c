#include "solve/optimal/bidirectional.h"

enum {
    MOST_WORDS = 2048 /* in a board; past this, even one step would take too long */
};

void meeting_begin(Meeting *meeting, const Problem *problem, const int *start)
{
    meeting->compared = 0;
    meeting->lower_bound = 0;
    meeting->is_full = problem->words > MOST_WORDS;
    if (meeting->is_full) {
        return;
    }
    if (!meeting->from_goal.problem) {
        ball_start(&meeting->from_goal, problem, problem->goal);
    }
    ball_start(&meeting->from_start, problem, start);
}

void meeting_end(Meeting *meeting)
{
    ball_free(&meeting->from_start);
}

void meeting_free(Meeting *meeting)
{
    meeting_end(meeting);
    ball_free(&meeting->from_goal);
}

/* Appends the way from a board of the ball back to its centre. */
static void follow_parents(Ball *ball, int number, Plan *plan)
{
    const Problem *problem = ball->problem;
    int *next = NEW_ARRAY(int, problem->graph.vertex_count);
    for (; ball->parents[number] != NONE; number = ball->parents[number]) {
        problem_unpack(problem, ball_board(ball, number), ball->board);
        problem_unpack(problem, ball_board(ball, ball->parents[number]), next);
        Move move = {0};
        for (int vertex = 0; vertex < problem->graph.vertex_count; vertex++) {
            if (ball->board[vertex] != next[vertex]) {
                *(next[vertex] == HOLE ? &move.from : &move.to) = vertex;
            }
        }
        plan_add(plan, move.from, move.to);
    }
    free(next);
}

/* Appends a way to the centre that always takes the first move that leads nearer. */
static void descend(Ball *ball, const uint64_t *from, Plan *plan)
{
    const Problem *problem = ball->problem;
    uint64_t *packed = COPY_ARRAY(uint64_t, from, problem->words);
    for (int distance = ball_distance(ball, packed); distance > 0; distance--) {
        problem_unpack(problem, packed, ball->board);
        int count = problem_moves(problem, ball->board, ball->moves);
        for (const Move *move = ball->moves; move < ball->moves + count; move++) {
            packed_slide(problem, packed, *move, ball->board[move->from]);
            if (ball_distance(ball, packed) == distance - 1) {
                plan_add(plan, move->from, move->to);
                break;
            }
            packed_slide(problem, packed, *move, ball->board[move->from]);
        }
    }
    free(packed);
}

/* Grows the ball that has had less work, if there is room. A new layer starts a new comparison. */
static int grow(Meeting *meeting, size_t memory)
{
    Ball *start = &meeting->from_start;
    Ball *goal = &meeting->from_goal;
    int radii = ball_radius(start) + ball_radius(goal);
    meeting->lower_bound = radii + 1;

    int work = meeting->goal_lead <= 0 ? ball_grow(goal, memory / 2) : 0;
    meeting->goal_lead += work;
    if (work == 0) {
        work = ball_grow(start, memory / 2);
        meeting->goal_lead -= work;
    }
    meeting->is_full = work == 0;

    if (ball_radius(start) + ball_radius(goal) > radii) {
        meeting->compared = ball_radius(start) > 0 ? start->ends.items[ball_radius(start) - 1] : 0;
    }
    return work;
}

bool meeting_continue(Meeting *meeting, Budget *budget, long long work, size_t memory, Plan *plan)
{
    Ball *start = &meeting->from_start;
    Ball *goal = &meeting->from_goal;
    long long unpaid = 0;

    while (!meeting->is_full && unpaid < work) {
        if (meeting->compared == start->ends.items[ball_radius(start)]) {
            unpaid += grow(meeting, memory);
        } else if (!ball_is_indexed(goal)) {
            unpaid += ball_grow(goal, memory);
        } else if (ball_distance(goal, ball_board(start, meeting->compared)) == NONE) {
            meeting->compared++;
            unpaid += start->problem->words;
        } else {
            follow_parents(start, meeting->compared, plan);
            plan_reverse(plan);
            descend(goal, ball_board(start, meeting->compared), plan);
            budget_spend(budget, unpaid);
            return true;
        }

        if (unpaid >= WORK_BETWEEN_CHECKS) {
            work = budget_spend(budget, unpaid) ? work - unpaid : 0;
            unpaid = 0;
        }
    }
    budget_spend(budget, unpaid);
    return false;
}
