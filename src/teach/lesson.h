/* A lesson: steps of a few lines, a board and a task. docs/lessons.md defines each task. */
#ifndef PEBBLES_TEACH_LESSON_H
#define PEBBLES_TEACH_LESSON_H

#include "game/game.h"
#include "group/mobius.h"
#include "group/word.h"
#include "solve/ruled/judge.h"

enum {
    LESSON_MOST_VERTICES = 200,
    LESSON_MOST_CHOICES = 5
};

typedef enum {
    TASK_READ,
    TASK_WATCH,
    TASK_PLAY,
    TASK_SOLVE,
    TASK_MAKE,
    TASK_REACHABLE,
    TASK_CAN_SWAP,
    TASK_PERMUTATION,
    TASK_ORDER,
    TASK_SIGN,
    TASK_MOVED,
    TASK_CLASS,
    TASK_GROUP_ORDER,
    TASK_COSETS,
    TASK_CLASSES,
    TASK_FEWEST_MOVES,
    TASK_FEWEST_SWAPS,
    TASK_HOLES_NEEDED,
    TASK_CHOICE,
    TASK_NUMBER,
    TASK_ORBIT, /* this and the rest came with format 2 */
    TASK_MEMBER,
    TASK_SAME_COSET,
    TASK_COUNT
} Task;

/* The form of a prediction's answer. */
typedef enum {
    REPLY_NONE, /* the task is no prediction */
    REPLY_YES_NO,
    REPLY_SIGN,
    REPLY_NUMBER,
    REPLY_CYCLES,
    REPLY_PEBBLES,
    REPLY_WORDS
} Reply;

/* What can be on view beside the board. */
enum {
    SHOW_VERDICT = 1,
    SHOW_COLOURS = 2,
    SHOW_CYCLES = 4,
    SHOW_COSET = 8,
    SHOW_GOAL = 16,
    SHOW_CLASSES = 32,
    SHOW_GROUP = 64,
    SHOW_ORDER = 128,
    SHOW_SIGN = 256,
    SHOW_MOBIUS = 512,
    SHOW_PERMUTATION = SHOW_CYCLES | SHOW_ORDER | SHOW_SIGN
};

typedef struct {
    const char *name;
    const char *keys; /* those of a step that only some tasks take, each between spaces */
    Reply reply;
    int shows;
    int reveals;
    bool needs_distinct; /* pebbles */
} TaskInfo;

extern const TaskInfo TASKS[TASK_COUNT];

/* A wrong answer that the author foresaw. */
typedef struct {
    char *answer;
    char *words;
} Slip;

/* What a `make` task asks for. All that is given must hold. */
typedef struct {
    IntList cycles;    /* their lengths, in increasing order; or none */
    int order;         /* or 0 */
    int sign;          /* 1, -1, or 0 */
    char *permutation; /* in cycle notation, or NULL */
    IntList sends;     /* pairs of vertices: the pebble on the first ends on the second */
    Subgroup *inside;  /* or NULL; with an operand, the coset of it that holds that */
    Subgroup *outside; /* or NULL */
} Wanted;

/* Owns all that it points to. */
typedef struct {
    char *text;
    char *hint;  /* or NULL */
    char *after; /* or NULL */
    int shows;
    int reveals; /* once the task is done */

    Puzzle *puzzle; /* as the step opens: laid out, with no gates, and no tool but swaps */
    Alphabet
        *alphabet; /* the loops, from its start; a bare permutation is a word too long to play */

    Task task;
    bool is_abstract; /* the text says all, so paper leaves the board out */
    bool has_word;
    Word word;
    Permutation *generators; /* the key "of"; NULL without it */
    int generator_count;
    IntList fixes;           /* by vertex */
    Permutation operands[2]; /* the key "words", or "coset" */
    int operand_count;
    CosetSide side;
    int pebbles[2]; /* by vertex */
    int within;     /* or NONE */
    Wanted wanted;
    Names choices; /* as the author spelled them */
    Slip *slips;
    int slip_count;

    /* The reader leaves the author's answer, or NULL, and the moves of the word.
     * lesson_prepare_step puts the engine's answer there, and moves that do the task. */
    char *answer;
    StepList moves;
} LessonStep;

/* What makes a lesson one student's version of an assignment. All are NULL in other lessons. */
typedef struct {
    char *assignment;
    char *student;
    char *id;
} Version;

typedef struct {
    Version version;
    char *title;
    char *description; /* or NULL */
    char *closing;     /* or NULL */
    LessonStep *steps;
    int step_count;
} Lesson;

void lesson_free(Lesson *lesson);

/* Homework is never prepared: a student's copy has no answers, and a key's stand as stored. */
static inline bool lesson_is_homework(const Lesson *lesson)
{
    return lesson->version.id != NULL;
}

static inline Reply lesson_reply(const LessonStep *step)
{
    return TASKS[step->task].reply;
}

static inline bool lesson_asks_for_moves(const LessonStep *step)
{
    return step->task == TASK_PLAY || step->task == TASK_SOLVE || step->task == TASK_MAKE;
}

static inline int lesson_swaps(const LessonStep *step)
{
    return step->puzzle->rules.tools[STEP_SWAP].count;
}

/* The board against which the step reads permutations: its start if it is about moves to be made,
 * and else its goal. */
const int *lesson_home(const LessonStep *step);

/* False if two pebbles are identical, or the holes of `board` are not where `home` has them. */
bool lesson_permutation(const Puzzle *puzzle, const int *home, const int *board,
                        Permutation *permutation);

/* The places that `home` has labelled 0 to 4 and ∞. False unless it has just those pebbles. */
bool lesson_line(const Puzzle *puzzle, const int *home, ProjectiveLine *line);

/* The step's start after a permutation of its vertices. The caller frees it. */
int *lesson_permuted(const LessonStep *step, const Permutation *permutation);

/*
 * What the step asks about, as a new puzzle for the explanation and the map: its verdict is the
 * answer to a question of yes or no. NULL if no puzzle stands for the question. `now` is the live
 * board.
 */
Puzzle *lesson_subject(const LessonStep *step, const Puzzle *now);
bool lesson_has_subject(const LessonStep *step);

/*
 * answer.c. Works the task out, in bounded work. Fails if it cannot be done, or if the
 * author's answers disagree with the engine's. The second does every step, and names the bad one.
 */
bool lesson_prepare_step(LessonStep *step, Error *error);
bool lesson_prepare(Lesson *lesson, Error *error);

/* group_answer.c: the plain answer to a question about the step's subgroup, or NULL. */
char *lesson_answer_by_group(const LessonStep *step, Error *error);

/* reply.c. An answer has one plain spelling, so that equal answers are equal strings. */

/* The plain spelling, which the caller frees. NULL if it is no answer of the step's form. */
char *lesson_spell(const LessonStep *step, const char *typed, Error *error);

/* Both go by the labels of lesson_home, and read_cycles fills `permutation` only on success. */
bool lesson_read_cycles(const LessonStep *step, const char *typed, Permutation *permutation,
                        Error *error);
char *lesson_spell_cycles(const LessonStep *step, const Permutation *permutation);

/* `is_picked` goes by the vertices of lesson_home. */
bool lesson_read_pebbles(const LessonStep *step, const char *typed, bool *is_picked, Error *error);
char *lesson_spell_pebbles(const LessonStep *step, const bool *is_picked);

/* The author's word for this plainly spelled answer, or NULL. */
const char *lesson_slip(const LessonStep *step, const char *answer);

/* board_task.c: the tasks that are done on the board. */

typedef enum {
    BOARD_TASK_UNDONE,
    BOARD_TASK_TOO_LONG, /* the board is right, but after more moves than the step allows */
    BOARD_TASK_DONE
} TaskState;

TaskState lesson_judge(const LessonStep *step, const Game *game);

/* A new game from the step's start, with the moves made as far as they are legal. */
Game *lesson_play(const LessonStep *step, const StepList *moves);

/* For lesson_prepare_step: finds the moves, and proves that they do the task. */
bool lesson_find_moves(LessonStep *step, Error *error);

/* The step's start solved in the fewest moves, as far as a bounded search gets. */
RuledSolution lesson_search(const LessonStep *step, const int *goal);

#endif
