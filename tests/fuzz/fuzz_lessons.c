#include "fuzz/targets.h"

#include "format/read/lesson.h"

enum {
    MOST_PREPARED = 6 /* vertices: a larger board may take a long search */
};

static bool boards_stay_inside(const char *text)
{
    Error error;
    bool stays = true;
    cJSON *root = json_parse(text, &error);
    const cJSON *steps = json_get(root, "steps");
    const cJSON *step;
    cJSON_ArrayForEach (step, steps) {
        const char *board = cJSON_GetStringValue(json_get(step, "board"));
        stays &= !board || sample_stays_inside(board);
    }
    cJSON_Delete(root);
    return stays;
}

/* A word's moves must do what its permutation says. */
static void try_word(const LessonStep *step, const char *typed)
{
    Word word;
    Error error = {0};
    if (!promise_outcome(word_parse(step->alphabet, typed, &word, &error), &error)) {
        return;
    }

    const Puzzle *puzzle = step->puzzle;
    int count = puzzle->graph.vertex_count;
    int *expected = lesson_permuted(step, &word.permutation);
    int *board = COPY_ARRAY(int, puzzle->start, count);
    PROMISE(word.is_too_long ||
                (plan_replay(&word.plan, &puzzle->graph, board) == word.plan.count &&
                 memcmp(board, expected, (size_t)count * sizeof *board) == 0),
            "the moves of %s do not give its permutation", typed);
    free(board);
    free(expected);
    word_free(&word);
}

/* A plain spelling is its own plain spelling. */
static void try_answer(const LessonStep *step, const char *typed)
{
    Error error = {0};
    char *plain = lesson_spell(step, typed, &error);
    if (!plain) {
        promise_cause(&error);
    } else {
        promise_safe(plain);
        char *again = lesson_spell(step, plain, &error);
        PROMISE(again && strcmp(plain, again) == 0, "the answer %s is read as %s", plain,
                again ? again : error.message);
        free(again);
    }
    free(plain);
}

static void try_step(LessonStep *step, const char *typed)
{
    promise_safe(step->text);
    promise_safe(step->hint);
    promise_safe(step->after);
    promise_sound_puzzle(step->puzzle);

    Error error = {0};
    bool is_ready = step->puzzle->graph.vertex_count <= MOST_PREPARED &&
                    promise_outcome(lesson_prepare_step(step, &error), &error);
    try_word(step, typed);
    if (lesson_reply(step) != REPLY_NONE) {
        try_answer(step, typed);
        if (is_ready) {
            char *plain = lesson_spell(step, step->answer, &error);
            PROMISE(plain && strcmp(plain, step->answer) == 0,
                    "the right answer, %s, cannot be typed", step->answer);
            free(plain);
        }
    }
}

static bool try_lesson(const char *text, const char *typed)
{
    Text warnings = {0};
    Error error = {0};
    Lesson *lesson = read_lesson_text(text, SAMPLE_FILE, &warnings, &error);
    promise_safe_lines(&warnings);
    if (!lesson) {
        promise_cause(&error);
        return false;
    }

    promise_safe(lesson->title);
    promise_safe(lesson->description);
    promise_safe(lesson->closing);
    for (int i = 0; i < lesson->step_count; i++) {
        try_step(&lesson->steps[i], typed);
    }
    lesson_free(lesson);
    return true;
}

/* A lesson, and perhaps what is typed at each step, as an answer and as a word in its loops. */
bool fuzz_lessons(const Sample *sample)
{
    if (!sample->text) {
        return false;
    }

    const char *typed;
    char *text = sample_split(sample->text, &typed);
    char *line = strndup(typed ? typed : "", typed ? strcspn(typed, "\n") : 0);
    bool is_taken = boards_stay_inside(text) && try_lesson(text, line);
    free(line);
    free(text);
    return is_taken;
}
