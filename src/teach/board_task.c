/* The tasks that are done on the board: whether one is done, and moves that do it. */
#include "teach/lesson.h"

/* Both bound the wait as a lesson opens, in boards. */
enum {
    PROOF_LIMIT = 2000000,
    HUNT_LIMIT = 200000
};

static bool has_cycles(const Permutation *permutation, const IntList *wanted)
{
    Cycles cycles = permutation_cycles(permutation);
    IntList lengths = {0};
    for (int i = 0; i < cycles.count; i++) {
        list_add(&lengths, cycle_length(&cycles, i));
    }
    list_sort(&lengths);

    bool has_them = list_equals(&lengths, wanted);
    list_free(&lengths);
    cycles_free(&cycles);
    return has_them;
}

static bool has_order(const Permutation *permutation, int wanted)
{
    mpz_t order;
    mpz_init(order);
    permutation_order(permutation, order);
    bool has_it = mpz_cmp_si(order, wanted) == 0;
    mpz_clear(order);
    return has_it;
}

static bool is_spelled(const LessonStep *step, const Permutation *permutation, const char *wanted)
{
    char *spelling = lesson_spell_cycles(step, permutation);
    bool is_so = strcmp(spelling, wanted) == 0;
    free(spelling);
    return is_so;
}

static bool moves_as_wanted(const LessonStep *step, const Permutation *made)
{
    const IntList *sends = &step->wanted.sends;
    for (int i = 0; i < step->fixes.count; i++) {
        if (made->image[step->fixes.items[i]] != step->fixes.items[i]) {
            return false;
        }
    }
    for (int i = 0; i < sends->count; i += 2) {
        if (made->image[sends->items[i]] != sends->items[i + 1]) {
            return false;
        }
    }
    return true;
}

static bool lies_as_wanted(const LessonStep *step, const Permutation *made)
{
    const Wanted *wanted = &step->wanted;
    if (wanted->outside && subgroup_contains(wanted->outside, made)) {
        return false;
    }
    if (step->operand_count > 0) {
        return subgroup_same_coset(wanted->inside, step->side, &step->operands[0], made);
    }
    return !wanted->inside || subgroup_contains(wanted->inside, made);
}

/* The identity is even, but nobody has made it. */
static bool is_made(const LessonStep *step, const int *board)
{
    const Wanted *wanted = &step->wanted;
    Permutation made;
    if (!lesson_permutation(step->puzzle, step->puzzle->start, board, &made)) {
        return false;
    }

    bool fits = permutation_moved(&made) > 0 && moves_as_wanted(step, &made) &&
                (wanted->cycles.count == 0 || has_cycles(&made, &wanted->cycles)) &&
                (wanted->order == 0 || has_order(&made, wanted->order)) &&
                (wanted->sign == 0 || permutation_sign(&made) == wanted->sign) &&
                (!wanted->permutation || is_spelled(step, &made, wanted->permutation)) &&
                lies_as_wanted(step, &made);
    permutation_free(&made);
    return fits;
}

/* A word that ends where it began counts only after as many moves as it has. */
static bool is_played(const LessonStep *step, const Game *game)
{
    int *board = lesson_permuted(step, &step->word.permutation);
    bool is_there = instance_is_solved(&(Instance){&game->now->graph, game->now->start, board});
    free(board);
    return is_there &&
           (permutation_moved(&step->word.permutation) > 0 || game->moves >= step->moves.count);
}

TaskState lesson_judge(const LessonStep *step, const Game *game)
{
    bool is_right = (step->task == TASK_SOLVE && game_is_solved(game)) ||
                    (step->task == TASK_MAKE && is_made(step, game->now->start)) ||
                    (step->task == TASK_PLAY && is_played(step, game));
    if (!is_right || game->swaps > 0) {
        return BOARD_TASK_UNDONE;
    }
    return step->within != NONE && game->moves > step->within ? BOARD_TASK_TOO_LONG
                                                              : BOARD_TASK_DONE;
}

Game *lesson_play(const LessonStep *step, const StepList *moves)
{
    Game *game = game_new(puzzle_copy(step->puzzle));
    for (int i = 0; i < moves->count && game->done == i; i++) {
        Step move = moves->items[i];
        game_act(game, (GameStep){move.kind, move.from, move.to, false});
    }
    return game;
}

static Position position_for(const LessonStep *step, const int *goal)
{
    return (Position){{&step->puzzle->graph, step->puzzle->start, goal}, &step->puzzle->rules};
}

RuledSolution lesson_search(const LessonStep *step, const int *goal)
{
    Optimiser *optimiser = optimiser_new((OptimalOptions){.threads = 1, .work_limit = PROOF_LIMIT});
    RuledSolution ruled = solve_ruled_optimal(optimiser, position_for(step, goal), &(Effort){0});
    optimiser_free(optimiser);
    return ruled;
}

static bool plan_for(LessonStep *step, const int *goal, Error *error)
{
    RuledSolution ruled = solve_ruled_short(position_for(step, goal), &(Effort){0});
    if (step->within != NONE && ruled.has_plan && ruled.slides > step->within) {
        steps_free(&ruled.steps);
        ruled = lesson_search(step, goal);
    }

    step->moves = ruled.steps;
    if (ruled.outcome == SOLVE_UNREACHABLE) {
        return error_set(error, "the task cannot be done: that board is unreachable%s",
                         lesson_swaps(step) > 0 ? ", even with the \"swaps\"" : "");
    }
    if (step->within != NONE && ruled.lower_bound > step->within) {
        return error_set(error, "\"within\" is %d, but every plan has at least %lld moves",
                         step->within, ruled.lower_bound);
    }
    return (ruled.has_plan && (step->within == NONE || ruled.slides <= step->within)) ||
           error_set(error, "the search found no way to do the task; give a \"word\" that does it");
}

/*
 * A breadth-first search. Each board is a string with a byte for each vertex: 1 for a hole, and
 * else 2 more than the vertex where its pebble started.
 */
typedef struct {
    Names boards;
    IntList parents;
    StepList arrivals;
    char board[LESSON_MOST_VERTICES + 1]; /* the one in hand */
} Hunt;

static void hunt_take(Hunt *hunt, int index)
{
    const char *board = names_get(&hunt->boards, index);
    memcpy(hunt->board, board, strlen(board) + 1);
}

/* Notes the board in hand, if it is new. */
static void hunt_keep(Hunt *hunt, int parent, Step step)
{
    int known = hunt->parents.count;
    if (names_add_exact(&hunt->boards, hunt->board) == known) {
        list_add(&hunt->parents, parent);
        steps_add(&hunt->arrivals, step);
    }
}

static void hunt_try(Hunt *hunt, int parent, Step step)
{
    char from = hunt->board[step.from];
    char to = hunt->board[step.to];
    if (from == 1 || (to == 1) != (step.kind == STEP_SLIDE) || hunt->parents.count == HUNT_LIMIT) {
        return;
    }

    hunt->board[step.from] = to;
    hunt->board[step.to] = from;
    hunt_keep(hunt, parent, step);
    hunt->board[step.from] = from;
    hunt->board[step.to] = to;
}

static void hunt_try_turn(Hunt *hunt, int parent, const Turns *turns, Step step)
{
    const Turn *turn = &turns->items[step.from];
    int hole = turn_needed_hole(turn, step.to);
    if ((hole != NONE && hunt->board[hole] != 1) || hunt->parents.count == HUNT_LIMIT) {
        return;
    }

    const char *before = names_get(&hunt->boards, parent);
    for (int i = 0; i < turn->points.count; i++) {
        int vertex = turn->points.items[i];
        hunt->board[turn_image(turn, step.to, vertex)] = before[vertex];
    }
    hunt_keep(hunt, parent, step);
    hunt_take(hunt, parent);
}

/* Swapping two pebbles now or later comes to the same, so all swaps can come first. */
static void hunt_begin(Hunt *hunt, const LessonStep *step)
{
    int count = step->puzzle->graph.vertex_count;
    for (int vertex = 0; vertex < count; vertex++) {
        hunt->board[vertex] = (char)(step->puzzle->start[vertex] == HOLE ? 1 : vertex + 2);
    }
    names_add_exact(&hunt->boards, hunt->board);
    list_add(&hunt->parents, NONE);
    steps_add(&hunt->arrivals, (Step){0});

    for (int swaps = 0, index = 0; swaps < lesson_swaps(step); swaps++) {
        for (int end = hunt->parents.count; index < end && hunt->parents.count < HUNT_LIMIT;
             index++) {
            hunt_take(hunt, index);
            for (int pair = 0; pair < count * count; pair++) {
                hunt_try(hunt, index, (Step){STEP_SWAP, pair / count, pair % count});
            }
        }
    }
}

static bool hunt_has_made(const Hunt *hunt, const LessonStep *step)
{
    int board[LESSON_MOST_VERTICES];
    for (int vertex = 0; hunt->board[vertex]; vertex++) {
        int code = (unsigned char)hunt->board[vertex];
        board[vertex] = code == 1 ? HOLE : step->puzzle->start[code - 2];
    }
    return is_made(step, board);
}

static void hunt_trace(const Hunt *hunt, int index, StepList *moves)
{
    IntList way = {0};
    for (; index > 0; index = hunt->parents.items[index]) {
        list_add(&way, index);
    }
    for (int i = way.count - 1; i >= 0; i--) {
        steps_add(moves, hunt->arrivals.items[way.items[i]]);
    }
    list_free(&way);
}

static bool hunt_for_property(LessonStep *step, Error *error)
{
    const Graph *graph = &step->puzzle->graph;
    const Rules *rules = &step->puzzle->rules;
    Hunt hunt = {0};
    hunt_begin(&hunt, step);

    for (int index = 0; index < hunt.parents.count && step->moves.count == 0; index++) {
        hunt_take(&hunt, index);
        if (hunt_has_made(&hunt, step)) {
            hunt_trace(&hunt, index, &step->moves);
        }
        for (int i = 0; i < 2 * rules->turns.count; i++) {
            hunt_try_turn(&hunt, index, &rules->turns, (Step){STEP_TURN, i / 2, i % 2});
        }
        for (int hole = 0; !rules->has_no_slides && hole < graph->vertex_count; hole++) {
            FOR_EACH_NEIGHBOUR (other, graph, hole) {
                hunt_try(&hunt, index, (Step){STEP_SLIDE, other, hole});
            }
        }
    }

    bool saw_all = hunt.parents.count < HUNT_LIMIT;
    names_free(&hunt.boards);
    list_free(&hunt.parents);
    steps_free(&hunt.arrivals);
    return step->moves.count > 0 ||
           error_set(error, saw_all ? "the task cannot be done: no such permutation can be made"
                                    : "the search found no way to do the task; give a \"word\" "
                                      "that does it");
}

static bool plan_for_permutation(LessonStep *step, Error *error)
{
    Permutation permutation;
    if (!lesson_read_cycles(step, step->wanted.permutation, &permutation, error)) {
        return false;
    }
    int *goal = lesson_permuted(step, &permutation);
    bool found = plan_for(step, goal, error);
    free(goal);
    permutation_free(&permutation);
    return found;
}

static bool find_moves(LessonStep *step, Error *error)
{
    if (step->task == TASK_SOLVE) {
        return plan_for(step, step->puzzle->goal, error);
    }
    return step->wanted.permutation ? plan_for_permutation(step, error)
                                    : hunt_for_property(step, error);
}

/* By the same judge as the learner's moves. */
static bool replay(const LessonStep *step, Error *error)
{
    Game *game = game_new(puzzle_copy(step->puzzle));
    bool was_done = lesson_judge(step, game) == BOARD_TASK_DONE;
    game_free(game);
    game = lesson_play(step, &step->moves);
    TaskState state = lesson_judge(step, game);
    int moves = game->moves;
    game_free(game);

    if (was_done) {
        return error_set(error, "the task is done before any move is made");
    }
    if (state == BOARD_TASK_TOO_LONG) {
        return error_set(error, "\"within\" is %d, but %s takes %d moves", step->within,
                         step->has_word ? "the \"word\"" : "the task", moves);
    }
    return state == BOARD_TASK_DONE ||
           error_set(error, step->has_word ? "the \"word\" does not do the task"
                                           : "no permutation has all that the task asks for");
}

bool lesson_find_moves(LessonStep *step, Error *error)
{
    if (step->task == TASK_READ) {
        return true;
    }
    if (step->task == TASK_WATCH) {
        return step->moves.count > 0 || error_set(error, "the \"word\" has no moves to watch");
    }
    return (step->has_word || find_moves(step, error)) && replay(step, error);
}
