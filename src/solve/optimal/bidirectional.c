#include "solve/optimal/bidirectional.h"

enum {
    MOST_WORDS = 2048 /* in a board; past this, even one step would take too long */
};

void bidirectional_begin(Bidirectional *bidirectional, const Problem *problem, const int *start)
{
    bidirectional->compared = 0;
    bidirectional->lower_bound = 0;
    bidirectional->is_full = problem->words > MOST_WORDS;
    if (bidirectional->is_full) {
        return;
    }
    if (!bidirectional->from_goal.problem) {
        breadth_first_start(&bidirectional->from_goal, problem, problem->goal);
    }
    breadth_first_start(&bidirectional->from_start, problem, start);
}

void bidirectional_end(Bidirectional *bidirectional)
{
    breadth_first_free(&bidirectional->from_start);
}

void bidirectional_free(Bidirectional *bidirectional)
{
    bidirectional_end(bidirectional);
    breadth_first_free(&bidirectional->from_goal);
}

/* Appends the way from a board of the search back to its centre. */
static void follow_parents(BreadthFirst *bfs, int number, Plan *plan)
{
    const Problem *problem = bfs->problem;
    int *next = NEW_ARRAY(int, problem->graph.vertex_count);
    for (; bfs->parents[number] != NONE; number = bfs->parents[number]) {
        problem_unpack(problem, breadth_first_board(bfs, number), bfs->board);
        problem_unpack(problem, breadth_first_board(bfs, bfs->parents[number]), next);
        Move move = {0};
        for (int vertex = 0; vertex < problem->graph.vertex_count; vertex++) {
            if (bfs->board[vertex] != next[vertex]) {
                *(next[vertex] == HOLE ? &move.from : &move.to) = vertex;
            }
        }
        plan_add(plan, move.from, move.to);
    }
    free(next);
}

/* Appends a way to the centre that always takes the first move that leads nearer. */
static void descend(BreadthFirst *bfs, const uint64_t *from, Plan *plan)
{
    const Problem *problem = bfs->problem;
    uint64_t *packed = COPY_ARRAY(uint64_t, from, problem->words);
    for (int distance = breadth_first_distance(bfs, packed); distance > 0; distance--) {
        problem_unpack(problem, packed, bfs->board);
        int count = problem_moves(problem, bfs->board, bfs->moves);
        for (const Move *move = bfs->moves; move < bfs->moves + count; move++) {
            packed_slide(problem, packed, *move, bfs->board[move->from]);
            if (breadth_first_distance(bfs, packed) == distance - 1) {
                plan_add(plan, move->from, move->to);
                break;
            }
            packed_slide(problem, packed, *move, bfs->board[move->from]);
        }
    }
    free(packed);
}

/* Grows the search that has had less work, if there is room. A new layer starts a new comparison.
 */
static int grow(Bidirectional *bidirectional, size_t memory)
{
    BreadthFirst *start = &bidirectional->from_start;
    BreadthFirst *goal = &bidirectional->from_goal;
    int radii = breadth_first_radius(start) + breadth_first_radius(goal);
    bidirectional->lower_bound = radii + 1;

    int work = bidirectional->goal_lead <= 0 ? breadth_first_grow(goal, memory / 2) : 0;
    bidirectional->goal_lead += work;
    if (work == 0) {
        work = breadth_first_grow(start, memory / 2);
        bidirectional->goal_lead -= work;
    }
    bidirectional->is_full = work == 0;

    if (breadth_first_radius(start) + breadth_first_radius(goal) > radii) {
        bidirectional->compared = breadth_first_radius(start) > 0
                                      ? start->ends.items[breadth_first_radius(start) - 1]
                                      : 0;
    }
    return work;
}

bool bidirectional_continue(Bidirectional *bidirectional, Budget *budget, long long work,
                            size_t memory, Plan *plan)
{
    BreadthFirst *start = &bidirectional->from_start;
    BreadthFirst *goal = &bidirectional->from_goal;
    long long unpaid = 0;

    while (!bidirectional->is_full && unpaid < work) {
        if (bidirectional->compared == start->ends.items[breadth_first_radius(start)]) {
            unpaid += grow(bidirectional, memory);
        } else if (!breadth_first_is_indexed(goal)) {
            unpaid += breadth_first_grow(goal, memory);
        } else if (breadth_first_distance(
                       goal, breadth_first_board(start, bidirectional->compared)) == NONE) {
            bidirectional->compared++;
            unpaid += start->problem->words;
        } else {
            follow_parents(start, bidirectional->compared, plan);
            plan_reverse(plan);
            descend(goal, breadth_first_board(start, bidirectional->compared), plan);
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
