#include "format/read/lesson.h"

#include "format/input.h"
#include "teach/homework.h"

#include <strings.h>

#define FORMAT_2_KEYS                                                                              \
    "permutations", "projective", "fixes", "sends", "inside", "outside", "coset", "side", "words", \
        "abstract"

static const char *const KEYS[] = {"format",   "title", "description", "closing",
                                   "homework", "steps", NULL};
const char *const LESSON_STEP_KEYS[] = {
    "text",        "task",    "after",  "hint",    "wrong",  "show",        "reveal",
    "board",       "holes",   "seed",   "start",   "goal",   "sorted",      "loops",
    "setup",       "word",    "within", "swaps",   "order",  "sign",        "cycles",
    "permutation", "pebbles", "of",     "choices", "answer", FORMAT_2_KEYS, NULL};

static bool read_shown(const cJSON *list, int *shown, Error *error)
{
    static const char *const names[] = {"verdict", "colours", "permutation", "coset",
                                        "goal",    "classes", "group",       "cycles",
                                        "order",   "colors",  "mobius",      NULL};
    static const int bits[] = {SHOW_VERDICT, SHOW_COLOURS, SHOW_PERMUTATION,
                               SHOW_COSET,   SHOW_GOAL,    SHOW_CLASSES | SHOW_COLOURS,
                               SHOW_GROUP,   SHOW_CYCLES,  SHOW_CYCLES | SHOW_ORDER,
                               SHOW_COLOURS, SHOW_MOBIUS};
    if (list && !cJSON_IsArray(list)) {
        return json_expected(list, "a list, such as [\"verdict\"]", error);
    }

    const cJSON *item;
    cJSON_ArrayForEach (item, list) {
        int index = read_lesson_name(item, names, error);
        if (index == NONE) {
            return error_locate(error, "\"%s\"", list->string);
        }
        *shown |= bits[index];
    }
    return true;
}

static bool check_shown(const LessonStep *step, Error *error)
{
    int shown = step->shows | step->reveals;
    ProjectiveLine line;
    if ((shown & SHOW_COSET) && !census_is_by_engine(&step->puzzle->rules)) {
        return error_set(error, "\"coset\" can be shown only on a board with slides and no turns");
    }
    return !(shown & SHOW_MOBIUS) || lesson_line(step->puzzle, step->puzzle->goal, &line) ||
           error_set(error, "\"mobius\" can be shown only on a \"projective\" board");
}

/* In format 1 they were unknown keys, and such a lesson must go on meaning what it did. */
static void drop_format_2_keys(cJSON *item, const Warnings *warnings)
{
    static const char *const keys[] = {FORMAT_2_KEYS};
    for (int i = 0; i < COUNT_OF(keys); i++) {
        while (cJSON_GetObjectItem(item, keys[i])) {
            json_warn(warnings, "unknown key \"%s\" is ignored; it needs \"format\": 2", keys[i]);
            cJSON_DeleteItemFromObject(item, keys[i]);
        }
    }
}

static bool read_step(StepFile *file, Error *error)
{
    const cJSON *item = file->item;
    LessonStep *step = file->step;
    return json_check_keys(item, LESSON_STEP_KEYS, NULL, &file->warnings, error) &&
           json_require(item, "text", error) &&
           json_prose(json_get(item, "text"), &step->text, error) &&
           json_prose(json_get(item, "hint"), &step->hint, error) &&
           json_prose(json_get(item, "after"), &step->after, error) &&
           json_bool(json_get(item, "abstract"), &step->is_abstract, error) &&
           read_shown(json_get(item, "show"), &step->shows, error) &&
           read_shown(json_get(item, "reveal"), &step->reveals, error) &&
           read_lesson_board(file, error) && read_lesson_task(file, error) &&
           check_shown(step, error);
}

static bool read_steps(const cJSON *list, Lesson *lesson, StepFile file, Error *error)
{
    if (!cJSON_IsArray(list) || !list->child) {
        return json_expected(list, "a list of at least one step", error);
    }

    lesson->steps = NEW_ARRAY(LessonStep, cJSON_GetArraySize(list));
    for (cJSON *item = list->child; item; item = item->next) {
        file.item = item;
        file.before = file.step;
        file.step = &lesson->steps[lesson->step_count++];
        char *place = text_new("%s: step %d", input_name(file.path), lesson->step_count);
        file.warnings.file = place;
        if (file.is_format_1) {
            drop_format_2_keys(item, &file.warnings);
        }
        bool read = read_step(&file, error);
        free(place);
        if (!read) {
            return error_locate(error, "step %d", lesson->step_count);
        }
    }
    return true;
}

static bool read_version(const cJSON *item, Version *version, Error *error)
{
    return !item ||
           (json_prose(json_require(item, "assignment", error), &version->assignment, error) &&
            json_prose(json_require(item, "student", error), &version->student, error) &&
            json_prose(json_require(item, "version", error), &version->id, error) &&
            version->assignment && version->student && version->id &&
            (homework_is_version_id(version->id) ||
             error_set(error, "\"version\" must look like K7M2-Q9XD"))) ||
           error_locate(error, "\"homework\"");
}

static bool read_root(const cJSON *root, Lesson *lesson, StepFile file, Error *error)
{
    const cJSON *format = json_get(root, "format");
    file.is_format_1 = !cJSON_IsNumber(format) || format->valuedouble < 2;
    file.is_homework = json_get(root, "homework") != NULL;
    return json_check_format(root, LESSON_FORMAT, error) &&
           read_version(json_get(root, "homework"), &lesson->version, error) &&
           json_check_keys(root, KEYS, NULL, &file.warnings, error) &&
           json_require(root, "steps", error) && json_require(root, "title", error) &&
           json_prose(json_get(root, "title"), &lesson->title, error) &&
           json_prose(json_get(root, "description"), &lesson->description, error) &&
           json_prose(json_get(root, "closing"), &lesson->closing, error) &&
           read_steps(json_get(root, "steps"), lesson, file, error);
}

bool read_lesson_recognises(const char *text)
{
    Error error;
    cJSON *root = json_parse(text, &error);
    bool is_lesson = json_get(root, "steps") && !json_get(root, "graph");
    cJSON_Delete(root);
    return is_lesson;
}

Lesson *read_lesson_text(const char *text, const char *path, Text *warnings, Error *error)
{
    Lesson *lesson = NEW(Lesson);
    StepFile file = {.path = path, .warnings = {warnings, input_name(path)}};
    cJSON *root = json_parse(text, error);
    if (!root || !read_root(root, lesson, file, error)) {
        error_locate(error, "%s", input_name(path));
        lesson_free(lesson);
        lesson = NULL;
    }
    cJSON_Delete(root);
    return lesson;
}

Lesson *read_lesson_file(const char *path, Text *warnings, Error *error)
{
    char *text = input_read_warily(path, warnings, error);
    Lesson *lesson = text ? read_lesson_text(text, path, warnings, error) : NULL;
    free(text);
    return lesson;
}
