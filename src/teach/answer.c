/* The engine's answer to each prediction. Each function gives a plain spelling, or NULL. */
#include "group/big_number.h"
#include "group/group.h"
#include "solve/repair/repair.h"
#include "teach/lesson.h"
#include "teach/trade.h"

static char *refuse(Error *error, const char *cause)
{
    error_set(error, "%s", cause);
    return NULL;
}

static char *yes_or_no(bool is_so)
{
    return alloc_string(is_so ? "yes" : "no");
}

static char *describe(const LessonStep *step, const Permutation *permutation, Error *error)
{
    if (step->task == TASK_PERMUTATION) {
        return lesson_spell_cycles(step, permutation);
    }
    if (step->task == TASK_SIGN) {
        return alloc_string(permutation_sign(permutation) == 1 ? "even" : "odd");
    }
    if (step->task == TASK_ORDER) {
        mpz_t order;
        mpz_init(order);
        permutation_order(permutation, order);
        char *digits = big_number_spell(order);
        mpz_clear(order);
        return digits;
    }

    bool is_moved[LESSON_MOST_VERTICES] = {false};
    for (int vertex = 0; vertex < permutation->size; vertex++) {
        is_moved[vertex] = permutation->image[vertex] != vertex;
    }
    return permutation_moved(permutation) > 0
               ? lesson_spell_pebbles(step, is_moved)
               : refuse(error, "no pebble is moved, so there is none to pick");
}

static char *about_permutation(const LessonStep *step, Error *error)
{
    if (step->has_word) {
        return describe(step, &step->word.permutation, error);
    }

    Permutation permutation;
    if (!lesson_permutation(step->puzzle, step->puzzle->goal, step->puzzle->start, &permutation)) {
        return refuse(error, "without a \"word\", the start and the goal must have their holes in "
                             "the same places");
    }
    char *answer = describe(step, &permutation, error);
    permutation_free(&permutation);
    return answer;
}

static char *class_of(const LessonStep *step, const Analysis *analysis)
{
    const Puzzle *puzzle = step->puzzle;
    int *classes = analysis_start_classes(analysis);
    bool is_member[LESSON_MOST_VERTICES] = {false};

    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        for (int home = 0; home < puzzle->graph.vertex_count; home++) {
            is_member[home] |= lesson_home(step)[home] == puzzle->start[vertex] &&
                               classes[vertex] == classes[step->pebbles[0]];
        }
    }
    free(classes);
    return lesson_spell_pebbles(step, is_member);
}

/* No group on LESSON_MOST_VERTICES points has too many digits to spell. */
static char *about_group(const LessonStep *step, const Analysis *analysis, Error *error)
{
    if (step->fixes.count > 0 || step->generators) {
        return lesson_answer_by_group(step, error);
    }
    return step->task == TASK_COSETS ? group_orbits(analysis) : group_order(analysis);
}

static char *fewest_moves(LessonStep *step, bool may_be_reachable, Error *error)
{
    if (!may_be_reachable) {
        return refuse(error, "the goal is unreachable, so there is no shortest plan");
    }
    RuledSolution ruled = lesson_search(step, step->puzzle->goal);
    steps_free(&step->moves);
    step->moves = ruled.steps;
    return ruled.has_plan && ruled.slides == ruled.lower_bound
               ? text_new("%d", ruled.slides)
               : refuse(error, "the shortest plan takes too long to prove; use an easier board");
}

static char *fewest_swaps(const Analysis *analysis, Error *error)
{
    if (analysis_reachable(analysis)) {
        return alloc_string("0");
    }
    Repair repair = repair_find(REPAIR_SWAPS, analysis->instance, NULL, &(Effort){0});
    char *answer = repair_is_minimal(&repair)
                       ? text_new("%d", repair.steps.count)
                       : refuse(error, repair.status == REPAIR_IMPOSSIBLE
                                           ? "no swaps bring the goal within reach"
                                           : "the fewest swaps take too long to prove");
    repair_free(&repair);
    return answer;
}

/* On a connected graph the group's size does not depend on where the holes are, and one pebble
 * always has a single orbit. */
static char *holes_needed(const Analysis *analysis, Error *error)
{
    const Graph *graph = analysis->instance.graph;
    if (analysis->forest.component_count > 1) {
        return refuse(error, "the graph is in pieces, so no holes allow every arrangement");
    }

    int board[LESSON_MOST_VERTICES];
    for (int holes = 0;; holes++) {
        for (int vertex = 0; vertex < graph->vertex_count; vertex++) {
            board[vertex] = vertex < holes ? HOLE : vertex + 1 - holes;
        }
        Analysis *trial = analysis_new((Instance){graph, board, board});
        char *orbits = group_orbits(trial);
        bool is_enough = strcmp(orbits, "1") == 0;
        free(orbits);
        analysis_free(trial);
        if (is_enough) {
            return text_new("%d", holes);
        }
    }
}

static char *compute(LessonStep *step, const Analysis *analysis, Error *error)
{
    const Puzzle *puzzle = step->puzzle;
    switch (step->task) {
    case TASK_REACHABLE:
        return yes_or_no(analysis_reachable(analysis));
    case TASK_CAN_SWAP:
        return yes_or_no(
            trade_judge(&puzzle->graph, puzzle->start, step->pebbles[0], step->pebbles[1])
                .verdict == TRADE_POSSIBLE);
    case TASK_CLASS:
        return class_of(step, analysis);
    case TASK_GROUP_ORDER:
    case TASK_COSETS:
        return about_group(step, analysis, error);
    case TASK_CLASSES:
        return text_new("%d", analysis->class_count);
    case TASK_FEWEST_MOVES:
        return fewest_moves(step, analysis_reachable(analysis), error);
    case TASK_FEWEST_SWAPS:
        return fewest_swaps(analysis, error);
    case TASK_HOLES_NEEDED:
        return holes_needed(analysis, error);
    case TASK_ORBIT:
    case TASK_MEMBER:
    case TASK_SAME_COSET:
        return lesson_answer_by_group(step, error);
    case TASK_CHOICE:
    case TASK_NUMBER:
        return alloc_string(step->answer);
    default:
        return about_permutation(step, error);
    }
}

static char *count_by_census(const LessonStep *step, const Analysis *analysis, Error *error)
{
    Census *census = census_new(puzzle_position(step->puzzle), analysis);
    char *answer = !census->is_known ? refuse(error, "the board's group is too large for this task")
                   : step->task == TASK_CLASSES ? text_new("%d", census->class_count)
                                                : alloc_string(census->orbits.digits);
    census_free(census);
    return answer;
}

static Verdict verdict_of(const LessonStep *step)
{
    return judge_sliding(puzzle_position(step->puzzle), JUDGE_USUAL_SEARCH, &(Effort){0}).verdict;
}

static char *reachable_with_turns(const LessonStep *step, Error *error)
{
    Verdict verdict = verdict_of(step);
    return verdict == VERDICT_UNDECIDED ? refuse(error, "the verdict takes too long to prove")
                                        : yes_or_no(verdict == VERDICT_REACHABLE);
}

/* The analysis knows only slides, so no answer may rest on it. */
static char *compute_with_turns(LessonStep *step, const Analysis *analysis, Error *error)
{
    switch (step->task) {
    case TASK_REACHABLE:
        return reachable_with_turns(step, error);
    case TASK_CAN_SWAP:
    case TASK_CLASS:
    case TASK_GROUP_ORDER:
        return lesson_answer_by_group(step, error);
    case TASK_COSETS:
    case TASK_CLASSES:
        return step->generators || step->fixes.count > 0 ? lesson_answer_by_group(step, error)
                                                         : count_by_census(step, analysis, error);
    case TASK_FEWEST_MOVES:
        return fewest_moves(step, verdict_of(step) != VERDICT_UNREACHABLE, error);
    case TASK_FEWEST_SWAPS:
    case TASK_HOLES_NEEDED:
        return refuse(error, "this task needs a board with slides and no turns");
    default:
        return compute(step, analysis, error);
    }
}

/* The reader has made sure that every choice can be spelled. */
static bool check_choices(const LessonStep *step, Error *error)
{
    int right = 0;
    for (int i = 0; i < names_count(&step->choices); i++) {
        char *choice = lesson_spell(step, names_get(&step->choices, i), error);
        right += strcmp(choice, step->answer) == 0;
        free(choice);
    }
    return names_count(&step->choices) == 0 || right == 1 ||
           error_set(error, "the answer is %.200s, and %s of the \"choices\" says so", step->answer,
                     right == 0 ? "none" : "more than one");
}

bool lesson_prepare_step(LessonStep *step, Error *error)
{
    if (lesson_reply(step) == REPLY_NONE) {
        return lesson_find_moves(step, error);
    }

    Analysis *analysis = analysis_new(puzzle_instance(step->puzzle));
    char *answer = census_is_by_engine(&step->puzzle->rules)
                       ? compute(step, analysis, error)
                       : compute_with_turns(step, analysis, error);
    analysis_free(analysis);
    if (!answer) {
        return false;
    }

    bool agrees = !step->answer || strcmp(step->answer, answer) == 0 ||
                  error_set(error, "\"answer\" is %.200s, but the engine computes %.200s",
                            step->answer, answer);
    free(step->answer);
    step->answer = answer;
    if (agrees && lesson_slip(step, answer)) {
        return error_set(error, "\"wrong\" lists %.200s, which is the right answer", answer);
    }
    return agrees && check_choices(step, error);
}

bool lesson_prepare(Lesson *lesson, Error *error)
{
    for (int i = 0; i < lesson->step_count && !lesson_is_homework(lesson); i++) {
        if (!lesson_prepare_step(&lesson->steps[i], error)) {
            return error_locate(error, "step %d", i + 1);
        }
    }
    return true;
}
