/* A question is drawn as the step of a lesson, worked out as one, and drawn again if it is unfair.
 */
#include "format/homework/assignment.h"
#include "format/homework/tree.h"
#include "format/read/lesson.h"
#include "format/write/lesson.h"
#include "format/write/plan.h"
#include "teach/homework.h"
#include "words/pencil_proof.h"
#include "words/reason.h"

enum {
    MOST_DRAWS = 400,
    BALANCED_RUN = 4
};

typedef struct {
    uint64_t seed;
    int student;
    Random random;
    Names asked; /* the text of each step that was drawn and kept */
    cJSON *steps;
    cJSON *answers;
} Dealing;

static Random random_for(uint64_t seed, int first, int second)
{
    Random random = {seed};
    random.state = random_next(&random) ^ (uint64_t)first << 32 ^ (uint64_t)second;
    return (Random){random_next(&random)};
}

/* An exercise's answers, student after student, come in shuffled runs that are half yes. The runs
 * are out of step with the sheets, so that nobody can count their way to a last answer. */
static bool is_yes_due(const Dealing *dealing, int number, int count, int index)
{
    int place = dealing->student * count + index + 1;
    Random random = random_for(dealing->seed, number + 1, place / BALANCED_RUN);
    int run[BALANCED_RUN] = {true, true, false, false};
    random_shuffle(&random, run, BALANCED_RUN);
    return run[place % BALANCED_RUN];
}

static void put_reason(cJSON *answer, const Puzzle *puzzle)
{
    Analysis *analysis = analysis_new(puzzle_instance(puzzle));
    Reason reason = reason_new(puzzle, analysis, REASON_ON_SCREEN);
    Text working = {0};
    pencil_proof_add(&working, puzzle, analysis);
    tree_put_text(answer, "note", "%s %s%s%s", text_string(&reason.headline),
                  text_string(&reason.detail), working.length > 0 ? " " : "",
                  text_string(&working));
    text_free(&working);
    reason_free(&reason);
    analysis_free(analysis);
}

/* With one hole, the pebbles that slide say it all. In a new string. */
static char *spell_moves(const LessonStep *step)
{
    int count = step->puzzle->graph.vertex_count;
    int *board = COPY_ARRAY(int, step->puzzle->start, count);
    int holes = 0;
    for (int vertex = 0; vertex < count; vertex++) {
        holes += board[vertex] == HOLE;
    }
    Text text = {0};
    int slides = 0;
    for (; slides < step->moves.count && step->moves.items[slides].kind == STEP_SLIDE; slides++) {
        Step move = step->moves.items[slides];
        text_format(&text, "%s%s", slides == 0 ? "slide " : ", ",
                    puzzle_label(step->puzzle, board[move.from]));
        swap_ints(&board[move.from], &board[move.to]);
    }
    char *spelling = holes == 1 && slides == step->moves.count
                         ? alloc_string(text_string(&text))
                         : write_plan_line(step->puzzle, &step->moves);
    text_free(&text);
    free(board);
    return spelling;
}

static cJSON *add_answer(Dealing *dealing, const Exercise *exercise, const LessonStep *step)
{
    cJSON *answer = tree_put(dealing->answers, NULL, cJSON_CreateObject());
    char *plan = step->answer ? NULL : spell_moves(step);
    tree_put_text(answer, "topic", "%s", exercise->topic);
    tree_put_number(answer, "points", homework_is_question(step) ? exercise->points : 0);
    tree_put_text(answer, "answer", "%s", step->answer ? step->answer : plan);
    if (step->after) {
        tree_put_text(answer, "note", "%s", step->after);
    }
    free(plan);
    return answer;
}

static bool add_why(Dealing *dealing, const Exercise *exercise, const Puzzle *puzzle, Error *error)
{
    cJSON *step = tree_put(dealing->steps, NULL, cJSON_CreateObject());
    const char *reason = question_why(puzzle, &dealing->random, step, error);
    if (reason) {
        LessonStep choice = {.task = TASK_CHOICE, .answer = alloc_string(reason)};
        tree_put_text(add_answer(dealing, exercise, &choice), "topic", "%s, why", exercise->topic);
        free(choice.answer);
    }
    return reason != NULL;
}

static void keep_only(cJSON *object, const char *const *keys)
{
    for (cJSON *item = object->child, *next = NULL; item; item = next) {
        next = item->next;
        if (!json_is_known(item->string, keys)) {
            cJSON_Delete(cJSON_DetachItemViaPointer(object, item));
        }
    }
}

/* An unknown key may be the author's note, and a board's par, solution or words may tell too. */
static void strip_notes(cJSON *step)
{
    static const char *const board_keys[] = {"format",  "graph", "start",  "goal",         "metric",
                                             "pebbles", "turns", "slides", "partial_goal", NULL};
    keep_only(step, LESSON_STEP_KEYS);
    cJSON *board = cJSON_GetObjectItem(step, "board");
    if (cJSON_IsObject(board)) {
        keep_only(board, board_keys);
    }
}

/* A lesson of this one step, prepared; or NULL. */
static Lesson *work_out(const char *step, Error *error)
{
    char *text = text_new("{\"format\":%d,\"title\":\"-\",\"steps\":[%s]}", LESSON_FORMAT, step);
    Lesson *lesson = read_lesson_text(text, "the question", NULL, error);
    if (lesson && !lesson_prepare_step(lesson->steps, error)) {
        lesson_free(lesson);
        lesson = NULL;
    }
    free(text);
    return lesson;
}

/* Takes the draw's step. */
static bool keep(Dealing *dealing, const Draw *draw, const LessonStep *step, Error *error)
{
    const Exercise *exercise = draw->exercise;
    tree_put(dealing->steps, NULL, draw->step);
    cJSON *answer = add_answer(dealing, exercise, step);
    if (step->task == TASK_REACHABLE) {
        put_reason(answer, step->puzzle);
    }
    return !exercise->asks_why || add_why(dealing, exercise, step->puzzle, error);
}

static bool deal_question(Dealing *dealing, Draw draw, Error *error)
{
    const QuestionKind *kind = draw.exercise->kind;
    for (int left = MOST_DRAWS; left > 0; left--) {
        Text text = {0};
        draw.step = tree_checked(cJSON_CreateObject());
        bool is_drawn = kind->draw(&draw, error);
        strip_notes(draw.step);
        tree_print(draw.step, &text);
        Lesson *lesson = is_drawn ? work_out(text.chars, error) : NULL;
        int known = names_count(&dealing->asked);
        bool is_fair = lesson && (!kind->suits || kind->suits(&draw, lesson->steps)) &&
                       names_add_exact(&dealing->asked, text.chars) == known;
        bool is_sound = is_fair ? keep(dealing, &draw, lesson->steps, error) : lesson != NULL;
        if (!is_fair) {
            cJSON_Delete(draw.step);
        }
        lesson_free(lesson);
        text_free(&text);
        if (is_fair || !is_sound) {
            return is_sound;
        }
    }
    return error_set(error,
                     "\"%.200s\" gives too few different questions, or they all have one "
                     "answer; change it, or lower its count",
                     draw.exercise->topic);
}

static void strip_help(cJSON *item, const LessonStep *step)
{
    static const char *const keys[] = {"answer", "hint", "after", "wrong", "reveal"};
    strip_notes(item);
    for (int i = 0; i < COUNT_OF(keys); i++) {
        cJSON_DeleteItemFromObject(item, keys[i]);
    }
    if (step->task == TASK_SOLVE || step->task == TASK_MAKE) {
        cJSON_DeleteItemFromObject(item, "word");
    }
}

static bool deal_lesson(Dealing *dealing, const Exercise *exercise, Error *error)
{
    Text text = {0};
    Lesson *lesson = read_lesson_file(exercise->lesson, NULL, error);
    bool is_read = lesson &&
                   (!lesson_is_homework(lesson) ||
                    error_set(error, "that is a student's version, and not a lesson")) &&
                   lesson_prepare(lesson, error) &&
                   write_lesson_whole(exercise->lesson, &text, error);
    cJSON *root = is_read ? json_parse(text.chars, error) : NULL;
    const cJSON *steps = json_get(root, "steps");
    const cJSON *item = is_read && steps ? steps->child : NULL;
    for (int i = 0; item; i++, item = item->next) {
        strip_help(tree_put(dealing->steps, NULL, cJSON_Duplicate(item, true)), &lesson->steps[i]);
        add_answer(dealing, exercise, &lesson->steps[i]);
    }
    is_read = root != NULL;
    cJSON_Delete(root);
    lesson_free(lesson);
    text_free(&text);
    return is_read;
}

bool assignment_deal(const Assignment *assignment, uint64_t seed, int student, cJSON *steps,
                     cJSON *answers, Error *error)
{
    Dealing dealing = {seed, student, random_for(seed, 0, student), .steps = steps,
                       .answers = answers};
    bool is_dealt = true;
    for (int number = 0; number < assignment->count && is_dealt; number++) {
        const Exercise *exercise = &assignment->exercises[number];
        for (int i = 0; i < exercise->count && is_dealt; i++) {
            Draw draw = {exercise, &dealing.random,
                         is_yes_due(&dealing, number, exercise->count, i), NULL};
            is_dealt = (exercise->lesson ? deal_lesson(&dealing, exercise, error)
                                         : deal_question(&dealing, draw, error)) ||
                       error_locate(error, "%s: line %d", assignment->name, exercise->line);
        }
    }
    names_free(&dealing.asked);
    return is_dealt;
}
