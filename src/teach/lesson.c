#include "teach/lesson.h"

#include "group/coset.h"

#define ASKS " answer wrong "
#define OFFERS ASKS "choices "

const TaskInfo TASKS[TASK_COUNT] = {
    [TASK_READ] = {"read", "", REPLY_NONE, 0, 0, false},
    [TASK_WATCH] = {"watch", " word ", REPLY_NONE, 0, 0, false},
    [TASK_PLAY] = {"play", " word ", REPLY_NONE, 0, 0, false},
    [TASK_SOLVE] = {"solve", " word within swaps ", REPLY_NONE, SHOW_GOAL, 0, false},
    [TASK_MAKE] = {"make", " word within swaps cycles order sign permutation ", REPLY_NONE, 0, 0,
                   true},
    [TASK_REACHABLE] = {"reachable", ASKS, REPLY_YES_NO, SHOW_GOAL, SHOW_VERDICT, false},
    [TASK_CAN_SWAP] = {"can_swap", ASKS "pebbles ", REPLY_YES_NO, 0, 0, true},
    [TASK_PERMUTATION] = {"permutation", OFFERS "word ", REPLY_CYCLES, 0, 0, true},
    [TASK_ORDER] = {"order", OFFERS "word ", REPLY_NUMBER, 0, 0, true},
    [TASK_SIGN] = {"sign", ASKS "word ", REPLY_SIGN, 0, 0, true},
    [TASK_MOVED] = {"moved", OFFERS "word ", REPLY_PEBBLES, 0, 0, true},
    [TASK_CLASS] = {"class", OFFERS "pebbles ", REPLY_PEBBLES, 0, 0, true},
    [TASK_GROUP_ORDER] = {"group_order", OFFERS "of ", REPLY_NUMBER, 0, 0, true},
    [TASK_COSETS] = {"cosets", OFFERS "of ", REPLY_NUMBER, 0, 0, true},
    [TASK_CLASSES] = {"classes", OFFERS, REPLY_NUMBER, 0, 0, false},
    [TASK_FEWEST_MOVES] = {"fewest_moves", OFFERS, REPLY_NUMBER, SHOW_GOAL, SHOW_VERDICT, false},
    [TASK_FEWEST_SWAPS] = {"fewest_swaps", OFFERS, REPLY_NUMBER, SHOW_GOAL, SHOW_VERDICT, false},
    [TASK_HOLES_NEEDED] = {"holes_needed", OFFERS, REPLY_NUMBER, 0, 0, false},
    [TASK_CHOICE] = {"choice", OFFERS, REPLY_WORDS, 0, 0, false},
    [TASK_NUMBER] = {"number", OFFERS, REPLY_NUMBER, 0, 0, false},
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
    list_free(&step->wanted.cycles);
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
    bool is_about_moves = step->task == TASK_MAKE || (step->has_word && step->task != TASK_SOLVE);
    return is_about_moves ? step->puzzle->start : step->puzzle->goal;
}

bool lesson_permutation(const Puzzle *puzzle, const int *home, const int *board,
                        Permutation *permutation)
{
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        if ((home[vertex] == HOLE) != (board[vertex] == HOLE)) {
            return false;
        }
    }
    return coset_so_far(&puzzle->graph, home, board, permutation) == COSET_FOUND;
}

int *lesson_permuted(const LessonStep *step, const Permutation *permutation)
{
    int *board = NEW_ARRAY(int, permutation->size);
    for (int vertex = 0; vertex < permutation->size; vertex++) {
        board[permutation->image[vertex]] = step->puzzle->start[vertex];
    }
    return board;
}

Puzzle *lesson_subject(const LessonStep *step, const Puzzle *now)
{
    if (step->generators) {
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
