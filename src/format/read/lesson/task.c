/* A step's task, with the answers that its author gives in their plain spellings. */
#include "format/read/lesson.h"

#include <limits.h>

static const char *const TASK_KEYS[] = {"word",    "within", "swaps",       "cycles",  "order",
                                        "sign",    "of",     "permutation", "pebbles", "answer",
                                        "choices", "wrong",  "fixes",       "sends",   "inside",
                                        "outside", "coset",  "side",        "words"};

static bool takes(const LessonStep *step, const char *key)
{
    char *spaced = text_new(" %s ", key);
    bool is_taken = strstr(TASKS[step->task].keys, spaced) != NULL;
    free(spaced);
    return is_taken;
}

static bool read_kind(const cJSON *item, LessonStep *step, Error *error)
{
    const char *names[TASK_COUNT + 1] = {NULL};
    for (int i = 0; i < TASK_COUNT; i++) {
        names[i] = TASKS[i].name;
    }
    const cJSON *name = json_get(item, "task");
    int kind = name ? read_lesson_name(name, names, error) : TASK_READ;
    if (kind == NONE) {
        return cJSON_IsString(name) && error_locate(error, "\"task\"");
    }

    step->task = (Task)kind;
    step->shows |= TASKS[kind].shows;
    step->reveals |= TASKS[kind].reveals;
    for (int i = 0; i < COUNT_OF(TASK_KEYS); i++) {
        if (json_get(item, TASK_KEYS[i]) && !takes(step, TASK_KEYS[i])) {
            return name ? error_set(error, "the task \"%s\" takes no \"%s\"", names[kind],
                                    TASK_KEYS[i])
                        : error_set(error, "\"%s\" needs a \"task\"", TASK_KEYS[i]);
        }
    }
    return true;
}

static bool check_labels(const LessonStep *step, Error *error)
{
    const Puzzle *puzzle = step->puzzle;
    Reply reply = lesson_reply(step);
    bool are_typed = reply == REPLY_CYCLES || reply == REPLY_PEBBLES || step->task == TASK_MAKE;

    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        int label = puzzle->start[vertex];
        if (are_typed && strpbrk(puzzle_label(puzzle, label), " ,()")) {
            return error_set(error, "this task needs labels without spaces, commas or brackets");
        }
        for (int other = 0; TASKS[step->task].needs_distinct && other < vertex; other++) {
            if (label != HOLE && puzzle->start[other] == label) {
                return error_set(error, "this task needs distinct pebbles, but %.40s comes twice",
                                 puzzle_label(puzzle, label));
            }
        }
    }
    return true;
}

static bool read_own_word(const cJSON *item, LessonStep *step, Error *error)
{
    const cJSON *word = json_get(item, "word");
    bool is_needed =
        step->task == TASK_WATCH || step->task == TASK_PLAY || step->task == TASK_MEMBER;
    if (!word) {
        return !is_needed || json_require(item, "word", error);
    }

    step->has_word = true;
    return read_lesson_word(step, word, &step->word, &step->moves, error) &&
           (!step->word.is_too_long || lesson_reply(step) != REPLY_NONE ||
            error_set(error, "the \"word\" must be made of moves, and of at most %d",
                      WORD_MOST_MOVES));
}

static bool read_cycle_lengths(const cJSON *list, IntList *lengths, Error *error)
{
    if (list && (!cJSON_IsArray(list) || !list->child)) {
        return json_expected(list, "a list of lengths, such as [3]", error);
    }
    const cJSON *item;
    cJSON_ArrayForEach (item, list) {
        int length = 0;
        if (!json_int(item, 2, LESSON_MOST_VERTICES, &length, error)) {
            return error_locate(error, "\"cycles\"");
        }
        list_add(lengths, length);
    }
    list_sort(lengths);
    return true;
}

static bool read_wanted(const cJSON *item, LessonStep *step, Error *error)
{
    static const char *const signs[] = {"even", "odd", NULL};
    Wanted *wanted = &step->wanted;
    const cJSON *sign = json_get(item, "sign");
    const char *cycles = NULL;
    if (!read_cycle_lengths(json_get(item, "cycles"), &wanted->cycles, error) ||
        !json_int(json_get(item, "order"), 2, INT_MAX, &wanted->order, error) ||
        !json_string(json_get(item, "permutation"), &cycles, error)) {
        return false;
    }

    if (sign) {
        int index = read_lesson_name(sign, signs, error);
        if (index == NONE) {
            return json_expected(sign, "\"even\" or \"odd\"", error);
        }
        wanted->sign = index == 0 ? 1 : -1;
    }
    if (cycles) {
        Word word = {0};
        if (!lesson_read_cycles(step, cycles, &word.permutation, error) &&
            !read_lesson_word(step, json_get(item, "permutation"), &word, NULL, error)) {
            return error_locate(error, "\"permutation\"");
        }
        wanted->permutation = lesson_spell_cycles(step, &word.permutation);
        word_free(&word);
    }
    return step->task != TASK_MAKE || sign || cycles || wanted->order > 0 ||
           wanted->cycles.count > 0 || step->fixes.count > 0 || wanted->sends.count > 0 ||
           wanted->inside || wanted->outside ||
           error_set(error, "say what to make: \"cycles\", \"order\", \"sign\", "
                            "\"permutation\", \"fixes\", \"sends\", \"inside\" or \"outside\"");
}

/* An answer as if typed: from a string, a whole number, true or false, or a list of labels. */
static bool add_typed(const cJSON *item, Text *typed, Error *error)
{
    if (cJSON_IsBool(item)) {
        text_add(typed, cJSON_IsTrue(item) ? "yes" : "no");
        return true;
    }
    if (cJSON_IsArray(item)) {
        for (const cJSON *part = item->child; part; part = part->next) {
            text_add(typed, part == item->child ? "" : " ");
            if (!add_typed(part, typed, error)) {
                return false;
            }
        }
        return true;
    }

    Text spelling = {0};
    const char *name = json_name(item, &spelling, error);
    text_add(typed, name ? name : "");
    text_free(&spelling);
    return name != NULL;
}

static bool add_choice(const cJSON *item, LessonStep *step, Error *error)
{
    Text typed = {0};
    int count = names_count(&step->choices);
    bool is_new = add_typed(item, &typed, error) &&
                  (names_add_exact(&step->choices, text_string(&typed)) == count ||
                   error_set(error, "\"%.80s\" comes twice", text_string(&typed)));
    char *spelling = is_new ? lesson_spell(step, text_string(&typed), error) : NULL;
    bool is_added = spelling != NULL;
    free(spelling);
    text_free(&typed);
    return is_added;
}

static bool read_choices(const cJSON *list, LessonStep *step, Error *error)
{
    Reply reply = lesson_reply(step);
    if (reply == REPLY_YES_NO || reply == REPLY_SIGN) {
        names_add(&step->choices, reply == REPLY_SIGN ? "even" : "yes");
        names_add(&step->choices, reply == REPLY_SIGN ? "odd" : "no");
    }
    int count = cJSON_GetArraySize(list);
    if (list && (!cJSON_IsArray(list) || count < 2 || count > LESSON_MOST_CHOICES)) {
        return json_expected(list, "a list of two to five answers", error);
    }

    const cJSON *item;
    cJSON_ArrayForEach (item, list) {
        if (!add_choice(item, step, error)) {
            return error_locate(error, "\"choices\"");
        }
    }
    return true;
}

static bool read_answer(const cJSON *item, LessonStep *step, Error *error)
{
    Text typed = {0};
    if (item && add_typed(item, &typed, error)) {
        step->answer = lesson_spell(step, text_string(&typed), error);
        if (!step->answer) {
            error_locate(error, "\"answer\"");
        }
    }
    text_free(&typed);
    return !item || step->answer;
}

static bool read_slips(const cJSON *map, LessonStep *step, Error *error)
{
    if (map && !cJSON_IsObject(map)) {
        return json_expected(map, "an object from wrong answers to words", error);
    }

    step->slips = NEW_ARRAY(Slip, cJSON_GetArraySize(map));
    const cJSON *item;
    cJSON_ArrayForEach (item, map) {
        Slip *slip = &step->slips[step->slip_count++];
        slip->answer = lesson_spell(step, item->string, error);
        if (!slip->answer || !json_prose(item, &slip->words, error)) {
            return error_locate(error, "\"wrong\"");
        }
    }
    return true;
}

bool read_lesson_task(StepFile *file, Error *error)
{
    const cJSON *item = file->item;
    LessonStep *step = file->step;
    int *swaps = &step->puzzle->rules.tools[STEP_SWAP].count;
    step->within = NONE;

    return read_kind(item, step, error) &&
           (step->task < TASK_ORBIT || !file->is_format_1 ||
            error_set(error, "the task \"%s\" needs \"format\": 2", TASKS[step->task].name)) &&
           check_labels(step, error) && read_own_word(item, step, error) &&
           read_lesson_group(item, step, error) && read_wanted(item, step, error) &&
           json_int(json_get(item, "within"), 0, WORD_MOST_MOVES, &step->within, error) &&
           json_int(json_get(item, "swaps"), 0, LESSON_MOST_VERTICES, swaps, error) &&
           (step->task != TASK_CHOICE || json_require(item, "choices", error)) &&
           ((step->task != TASK_CHOICE && step->task != TASK_NUMBER) || file->is_homework ||
            json_require(item, "answer", error)) &&
           read_choices(json_get(item, "choices"), step, error) &&
           read_answer(json_get(item, "answer"), step, error) &&
           read_slips(json_get(item, "wrong"), step, error);
}
