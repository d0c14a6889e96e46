/* Starts at an exact distance under turns, a partial goal or a metric. */
#include "design/generate/walk.h"

#include "rules/position.h"
#include "solve/board_moves.h"
#include "solve/ruled/judge.h"

enum {
    MOST_WALKS = 200,
    LONGEST_WALK = 200
};

void generate_from_merged(const int *merged, Random *random, Puzzle *level)
{
    int count = level->graph.vertex_count;
    bool *is_named = NEW_ARRAY(bool, names_count(&level->labels));
    is_named[HOLE] = true;
    for (int vertex = 0; vertex < count; vertex++) {
        is_named[puzzle_wanted(level, vertex)] = true;
    }

    IntList others = {0};
    for (int vertex = 0; vertex < count; vertex++) {
        if (!is_named[level->goal[vertex]]) {
            list_add(&others, level->goal[vertex]);
        }
    }
    random_shuffle(random, others.items, others.count);
    for (int vertex = 0; vertex < count; vertex++) {
        bool is_other = !is_named[merged[vertex]] && others.count > 0;
        level->start[vertex] = is_other ? others.items[--others.count] : merged[vertex];
    }
    list_free(&others);
    free(is_named);
}

/* One of the boards that are met, each as likely as the rest. */
typedef struct {
    Random *random;
    int met;
    int *board;
    size_t size;
} Sample;

static void sample_board(void *context, const int *board)
{
    Sample *sample = context;
    if (random_below(sample->random, ++sample->met) == 0) {
        memcpy(sample->board, board, sample->size);
    }
}

void generate_wander(const Puzzle *level, int steps, Random *random, int *board)
{
    int count = level->graph.vertex_count;
    BoardMoves moves = board_moves_new(&level->graph, &level->rules);
    Sample next = {random, 0, COPY_ARRAY(int, board, count), (size_t)count * sizeof(int)};
    for (; steps > 0; steps--) {
        next.met = 0;
        board_moves_visit(&moves, board, (BoardVisitor){sample_board, &next});
        memcpy(board, next.board, next.size);
    }
    free(next.board);
    board_moves_free(&moves);
}

/* What is left of a shortest plan after a whole move is a shortest plan too. */
static void follow(Puzzle *level, const StepList *plan, int moves)
{
    OwnedPosition owned = position_copy(puzzle_position(level));
    for (int i = 0; i < plan->count; i++) {
        moves -= step_cost_after(&level->rules, i > 0 ? &plan->items[i - 1] : NULL, plan->items[i]);
        if (moves < 0) {
            break;
        }
        position_apply(&owned, plan->items[i]);
    }
    memcpy(level->start, owned.board, (size_t)level->graph.vertex_count * sizeof(int));
    position_free(&owned);
}

/* Walks on until the optimal solver finds the board far enough out, and then back along its plan.
 */
bool generate_ruled_by_walking(WalkOrder order, Puzzle *level)
{
    int distance = 0;
    generate_from_merged(level->goal, order.random, level);
    for (int i = 0; i < MOST_WALKS && distance < order.moves; i++) {
        generate_wander(level, min_int(order.moves - distance + i, LONGEST_WALK), order.random,
                        level->start);
        RuledSolution solution =
            solve_ruled_optimal(order.optimiser, puzzle_position(level), order.effort);
        bool is_proved = solution.has_plan && solution.lower_bound == solution.slides;
        distance = solution.slides;
        if (is_proved && distance > order.moves) {
            follow(level, &solution.steps, distance - order.moves);
        }
        steps_free(&solution.steps);
        if (!is_proved) {
            return false;
        }
    }
    return distance >= order.moves;
}
