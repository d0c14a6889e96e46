#include "teach/lesson.h"

#include "teach/element.h"

#define ASKS " answer wrong "
#define OFFERS ASKS "choices "

const TaskInfo TASKS[TASK_COUNT] = {
    [TASK_READ] = {"read", "", REPLY_NONE, 0, 0, false},
    [TASK_WATCH] = {"watch", " word ", REPLY_NONE, 0, 0, false},
    [TASK_PLAY] = {"play", " word ", REPLY_NONE, 0, 0, false},
    [TASK_SOLVE] = {"solve", " word within swaps ", REPLY_NONE, SHOW_GOAL, 0, false},
    [TASK_MAKE] = {"make",
                   " word within swaps cycles order sign permutation fixes sends inside outside "
                   "coset side ",
                   REPLY_NONE, 0, 0, true},
    [TASK_REACHABLE] = {"reachable", ASKS, REPLY_YES_NO, SHOW_GOAL, SHOW_VERDICT, false},
    [TASK_CAN_SWAP] = {"can_swap", ASKS "pebbles ", REPLY_YES_NO, 0, 0, true},
    [TASK_PERMUTATION] = {"permutation", OFFERS "word ", REPLY_CYCLES, 0, 0, true},
    [TASK_ORDER] = {"order", OFFERS "word ", REPLY_NUMBER, 0, 0, true},
    [TASK_SIGN] = {"sign", ASKS "word ", REPLY_SIGN, 0, 0, true},
    [TASK_MOVED] = {"moved", OFFERS "word ", REPLY_PEBBLES, 0, 0, true},
    [TASK_CLASS] = {"class", OFFERS "pebbles ", REPLY_PEBBLES, 0, 0, true},
    [TASK_GROUP_ORDER] = {"group_order", OFFERS "of fixes ", REPLY_NUMBER, 0, 0, true},
    [TASK_COSETS] = {"cosets", OFFERS "of fixes ", REPLY_NUMBER, 0, 0, true},
    [TASK_CLASSES] = {"classes", OFFERS, REPLY_NUMBER, 0, 0, false},
    [TASK_FEWEST_MOVES] = {"fewest_moves", OFFERS, REPLY_NUMBER, SHOW_GOAL, SHOW_VERDICT, false},
    [TASK_FEWEST_SWAPS] = {"fewest_swaps", OFFERS, REPLY_NUMBER, SHOW_GOAL, SHOW_VERDICT, false},
    [TASK_HOLES_NEEDED] = {"holes_needed", OFFERS, REPLY_NUMBER, 0, 0, false},
    [TASK_CHOICE] = {"choice", OFFERS, REPLY_WORDS, 0, 0, false},
    [TASK_NUMBER] = {"number", OFFERS, REPLY_NUMBER, 0, 0, false},
    [TASK_ORBIT] = {"orbit", OFFERS "pebbles of fixes ", REPLY_PEBBLES, 0, 0, true},
    [TASK_MEMBER] = {"member", ASKS "word of fixes ", REPLY_YES_NO, 0, 0, true},
    [TASK_SAME_COSET] = {"same_coset", ASKS "words side of fixes ", REPLY_YES_NO, 0, 0, true},
};

static void step_free(LessonStep *step)
{
    free(step->text);
    free(step->hint);
    free(step->after);
    if (step->alphabet) {
        alphabet_free(step->alphabet);
    }
    puzzle_free(step->puzzle);
    word_free(&step->word);
    for (int i = 0; i < step->generator_count; i++) {
        permutation_free(&step->generators[i]);
    }
    free(step->generators);
    list_free(&step->fixes);
    for (int i = 0; i < step->operand_count; i++) {
        permutation_free(&step->operands[i]);
    }
    list_free(&step->wanted.cycles);
    list_free(&step->wanted.sends);
    subgroup_free(step->wanted.inside);
    subgroup_free(step->wanted.outside);
    free(step->wanted.permutation);
    names_free(&step->choices);
    for (int i = 0; i < step->slip_count; i++) {
        free(step->slips[i].answer);
        free(step->slips[i].words);
    }
    free(step->slips);
    free(step->answer);
    steps_free(&step->moves);
}

void lesson_free(Lesson *lesson)
{
    if (!lesson) {
        return;
    }
    for (int i = 0; i < lesson->step_count; i++) {
        step_free(&lesson->steps[i]);
    }
    free(lesson->steps);
    free(lesson->version.assignment);
    free(lesson->version.student);
    free(lesson->version.id);
    free(lesson->title);
    free(lesson->description);
    free(lesson->closing);
    free(lesson);
}

const int *lesson_home(const LessonStep *step)
{
    bool is_about_moves = step->task == TASK_MAKE || step->task == TASK_ORBIT ||
                          step->task == TASK_SAME_COSET ||
                          (step->has_word && step->task != TASK_SOLVE);
    return is_about_moves ? step->puzzle->start : step->puzzle->goal;
}

bool lesson_permutation(const Puzzle *puzzle, const int *home, const int *board,
                        Permutation *permutation)
{
    int count = puzzle->graph.vertex_count;
    for (int vertex = 0; vertex < count; vertex++) {
        if ((home[vertex] == HOLE) != (board[vertex] == HOLE)) {
            return false;
        }
    }

    int *place_of = NEW_ARRAY(int, names_count(&puzzle->labels));
    for (int vertex = 0; vertex < count; vertex++) {
        place_of[board[vertex]] = vertex;
    }
    bool are_distinct = true;
    for (int vertex = 0; vertex < count; vertex++) {
        are_distinct &= board[vertex] == HOLE || place_of[board[vertex]] == vertex;
    }
    if (are_distinct) {
        *permutation = permutation_identity(count);
        for (int vertex = 0; vertex < count; vertex++) {
            permutation->image[vertex] = home[vertex] == HOLE ? vertex : place_of[home[vertex]];
        }
    }
    free(place_of);
    return are_distinct;
}

bool lesson_line(const Puzzle *puzzle, const int *home, ProjectiveLine *line)
{
    int pebbles = 0;
    unsigned found = 0;
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        pebbles += home[vertex] != HOLE;
        for (int point = 0; point < MOBIUS_POINTS; point++) {
            if (strcmp(puzzle_label(puzzle, home[vertex]), mobius_point_name(point)) == 0) {
                line->places[point] = vertex;
                found |= 1U << point;
            }
        }
    }
    return pebbles == MOBIUS_POINTS && found + 1 == 1U << MOBIUS_POINTS;
}

int *lesson_permuted(const LessonStep *step, const Permutation *permutation)
{
    return element_apply(step->puzzle->start, permutation);
}

bool lesson_has_subject(const LessonStep *step)
{
    return !step->generators && step->task != TASK_SAME_COSET &&
           (step->fixes.count == 0 || step->task == TASK_MAKE);
}

Puzzle *lesson_subject(const LessonStep *step, const Puzzle *now)
{
    if (!lesson_has_subject(step)) {
        return NULL;
    }

    bool is_live = step->task == TASK_READ || step->task == TASK_MAKE;
    Puzzle *subject = puzzle_copy(is_live ? now : step->puzzle);
    if (step->task == TASK_CAN_SWAP || lesson_home(step) == step->puzzle->start) {
        memcpy(subject->goal, step->puzzle->start,
               (size_t)subject->graph.vertex_count * sizeof *subject->goal);
    }
    if (step->task == TASK_CAN_SWAP) {
        swap_ints(&subject->start[step->pebbles[0]], &subject->start[step->pebbles[1]]);
    } else if (step->has_word && !is_live && step->task != TASK_SOLVE) {
        free(subject->start);
        subject->start = lesson_permuted(step, &step->word.permutation);
    }
    puzzle_forget_answers(subject);
    return subject;
}
