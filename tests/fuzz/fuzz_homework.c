#include "fuzz/targets.h"

#include "format/hand_in.h"
#include "format/homework/assignment.h"
#include "format/homework/class_list.h"
#include "format/homework/tree.h"
#include "format/read/lesson.h"

#include <string.h>

static char *find_no_lesson(const char *name, Error *error)
{
    (void)name;
    error_set(error, "there is no such lesson");
    return NULL;
}

/* Nothing is dealt, since that may take a long search. A board is named after a gap in its line,
 * so a slash may follow only a letter or a digit, as in "1 2/3 0". */
bool fuzz_assignments(const Sample *sample)
{
    for (const char *at = sample->text; at && (at = strchr(at, '/')) != NULL; at++) {
        if (at == sample->text || !strchr("0123456789abcdefghijklmnopqrstuvwxyz", at[-1])) {
            return false;
        }
    }

    Error error = {0};
    Assignment *assignment = assignment_load(SAMPLE_FILE, find_no_lesson, &error);
    if (!assignment) {
        promise_cause(&error);
        return false;
    }
    promise_safe(assignment->title);
    promise_safe(assignment->description);
    for (int i = 0; i < assignment->count; i++) {
        promise_safe(assignment->exercises[i].topic);
        if (assignment->exercises[i].board) {
            promise_sound_puzzle(assignment->exercises[i].board);
        }
    }
    assignment_free(assignment);
    return true;
}

/* Every student has a name, and is known again on a second run. */
bool fuzz_students(const Sample *sample)
{
    (void)sample;
    Error error = {0};
    Text warnings = {0};
    cJSON *list = class_list_read(SAMPLE_FILE, &warnings, &error);
    bool is_taken = promise_outcome(list != NULL, &error);
    promise_safe_lines(&warnings);

    const cJSON *students = json_get(list, "students");
    const cJSON *student;
    cJSON_ArrayForEach (student, students) {
        const char *name = tree_text(student, "name");
        promise_safe(name);
        PROMISE(*name && class_list_is_same(student, student), "the student \"%s\" is lost", name);
    }
    cJSON_Delete(list);
    return is_taken;
}

/* Each response is marked as the answer to a step of each form. */
static void try_marking(const HandIn *hand_in)
{
    Error error = {0};
    Lesson *lesson = read_lesson_text(
        "{\"title\": \"T\", \"steps\": ["
        "{\"text\": \"T\", \"board\": \"1 2 3/0 4 5\", \"task\": \"solve\", \"swaps\": 1},"
        "{\"text\": \"T\", \"task\": \"permutation\", \"answer\": \"(1 2)\"},"
        "{\"text\": \"T\", \"task\": \"moved\", \"answer\": \"1 2\"},"
        "{\"text\": \"T\", \"task\": \"number\", \"answer\": 1},"
        "{\"text\": \"T\", \"task\": \"choice\", \"choices\": [\"x\", \"y\"], \"answer\": \"x\"}]}",
        SAMPLE_FILE, NULL, &error);
    PROMISE(lesson, "%s", error.message);
    for (int i = 0; i < hand_in->count * lesson->step_count; i++) {
        homework_is_right(&lesson->steps[i % lesson->step_count],
                          &hand_in->responses[i / lesson->step_count]);
    }
    lesson_free(lesson);
}

/* A code that is read can be written, and then reads back the same. */
static bool try_code(const char *code)
{
    Error error = {0};
    HandIn first;
    HandIn second;
    if (!promise_outcome(hand_in_read(code, &first, &error), &error)) {
        return false;
    }
    for (int i = 0; i < first.count; i++) {
        promise_safe(first.responses[i].typed);
    }
    try_marking(&first);

    char *written = hand_in_write(&first);
    PROMISE(hand_in_read(written, &second, &error), "%s: %s", written, error.message);
    char *again = hand_in_write(&second);
    PROMISE(strcmp(written, again) == 0, "%s reads back as %s", written, again);
    free(written);
    free(again);
    hand_in_free(&first);
    hand_in_free(&second);
    return true;
}

bool fuzz_hand_ins(const Sample *sample)
{
    bool is_taken = false;
    const char *before = sample->text;
    for (const char *code = before ? hand_in_find(before) : NULL; code;
         before = code, code = hand_in_find(code + 1)) {
        hand_in_time(before, code, 0);
        is_taken |= try_code(code);
    }
    return is_taken;
}
