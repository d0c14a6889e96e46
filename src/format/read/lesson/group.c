/* The keys of a task that name pebbles, subgroups and cosets. */
#include "format/read/lesson.h"

static bool read_pebble(const cJSON *item, const Puzzle *puzzle, int *vertex, Error *error)
{
    Text spelling = {0};
    const char *name = json_name(item, &spelling, error);
    *vertex = NONE;
    int label = name ? names_find(&puzzle->labels, name) : NONE;
    for (int i = 0; i < puzzle->graph.vertex_count; i++) {
        if (label != HOLE && puzzle->start[i] == label) {
            *vertex = i;
        }
    }
    if (name && *vertex == NONE) {
        error_set(error, "there is no pebble %.40s", name);
    }
    text_free(&spelling);
    return *vertex != NONE;
}

static bool read_pebbles(const cJSON *item, LessonStep *step, Error *error)
{
    if (!strstr(TASKS[step->task].keys, " pebbles ")) {
        return true;
    }
    int count = step->task == TASK_CAN_SWAP ? 2 : 1;
    const cJSON *list = json_require(item, "pebbles", error);
    if (!list) {
        return false;
    }
    if (!cJSON_IsArray(list) || cJSON_GetArraySize(list) != count) {
        return json_expected(list, count == 1 ? "a list of one label" : "a list of two labels",
                             error);
    }

    for (int i = 0; i < count; i++) {
        if (!read_pebble(cJSON_GetArrayItem(list, i), step->puzzle, &step->pebbles[i], error)) {
            return error_locate(error, "\"pebbles\"");
        }
    }
    return count == 1 || step->pebbles[0] != step->pebbles[1] ||
           error_set(error, "\"pebbles\" names the same pebble twice");
}

static bool read_fixes(const cJSON *list, LessonStep *step, Error *error)
{
    if (list && (!cJSON_IsArray(list) || !list->child)) {
        return json_expected(list, "a list of labels", error);
    }
    const cJSON *item;
    cJSON_ArrayForEach (item, list) {
        int vertex;
        if (!read_pebble(item, step->puzzle, &vertex, error)) {
            return error_locate(error, "\"fixes\"");
        }
        if (list_find(&step->fixes, vertex) == NONE) {
            list_add(&step->fixes, vertex);
        }
    }
    return true;
}

static bool read_sends(const cJSON *map, LessonStep *step, Error *error)
{
    if (map && (!cJSON_IsObject(map) || !map->child)) {
        return json_expected(map, "an object from labels to labels, such as {\"1\": 4}", error);
    }
    const cJSON *item;
    cJSON_ArrayForEach (item, map) {
        cJSON key = {.type = cJSON_String, .valuestring = item->string};
        int from;
        int to;
        if (!read_pebble(&key, step->puzzle, &from, error) ||
            !read_pebble(item, step->puzzle, &to, error)) {
            return error_locate(error, "\"sends\"");
        }
        list_add(&step->wanted.sends, from);
        list_add(&step->wanted.sends, to);
    }
    return true;
}

/* Appends to `elements`, which has room. */
static bool add_element(const LessonStep *step, const cJSON *item, Permutation *elements,
                        int *count, Error *error)
{
    Word word;
    if (!read_lesson_word(step, item, &word, NULL, error)) {
        return false;
    }
    elements[(*count)++] = permutation_copy(&word.permutation);
    word_free(&word);
    return true;
}

/* The caller frees what it leaves, even on failure. */
static bool read_elements(const LessonStep *step, const cJSON *list, Permutation **elements,
                          int *count, Error *error)
{
    if (!list) {
        return true;
    }
    if (!cJSON_IsArray(list) || !list->child) {
        return json_expected(list, "a list of words", error);
    }

    *elements = NEW_ARRAY(Permutation, cJSON_GetArraySize(list));
    for (const cJSON *item = list->child; item; item = item->next) {
        if (!add_element(step, item, *elements, count, error)) {
            return error_locate(error, "\"%s\"", list->string);
        }
    }
    return true;
}

static bool read_subgroup(const LessonStep *step, const cJSON *list, Subgroup **subgroup,
                          Error *error)
{
    Permutation *generators = NULL;
    int count = 0;
    bool read = read_elements(step, list, &generators, &count, error);
    if (read && list) {
        *subgroup = subgroup_new(generators, count);
        read = *subgroup ||
               error_set(error, "the words of \"%s\" move too many pebbles", list->string);
    }
    for (int i = 0; i < count; i++) {
        permutation_free(&generators[i]);
    }
    free(generators);
    return read;
}

static bool read_operands(const cJSON *item, LessonStep *step, Error *error)
{
    const cJSON *coset = json_get(item, "coset");
    if (coset) {
        return (step->wanted.inside ||
                error_set(error, "\"coset\" needs a subgroup: give \"inside\"")) &&
               (add_element(step, coset, step->operands, &step->operand_count, error) ||
                error_locate(error, "\"coset\""));
    }
    if (step->task != TASK_SAME_COSET) {
        return true;
    }

    const cJSON *list = json_require(item, "words", error);
    if (!list) {
        return false;
    }
    if (!cJSON_IsArray(list) || cJSON_GetArraySize(list) != COUNT_OF(step->operands)) {
        return json_expected(list, "a list of two words", error);
    }
    for (const cJSON *word = list->child; word; word = word->next) {
        if (!add_element(step, word, step->operands, &step->operand_count, error)) {
            return error_locate(error, "\"words\"");
        }
    }
    return true;
}

static bool read_side(const cJSON *item, LessonStep *step, Error *error)
{
    static const char *const sides[] = {[COSET_LEFT] = "left", [COSET_RIGHT] = "right", NULL};
    int side = item ? read_lesson_name(item, sides, error) : COSET_LEFT;
    if (side == NONE) {
        return json_expected(item, "\"left\" or \"right\"", error);
    }
    step->side = (CosetSide)side;
    return !item || step->operand_count > 0 || error_set(error, "\"side\" needs a \"coset\"");
}

bool read_lesson_group(const cJSON *item, LessonStep *step, Error *error)
{
    return read_elements(step, json_get(item, "of"), &step->generators, &step->generator_count,
                         error) &&
           read_pebbles(item, step, error) && read_fixes(json_get(item, "fixes"), step, error) &&
           read_sends(json_get(item, "sends"), step, error) &&
           read_subgroup(step, json_get(item, "inside"), &step->wanted.inside, error) &&
           read_subgroup(step, json_get(item, "outside"), &step->wanted.outside, error) &&
           read_operands(item, step, error) && read_side(json_get(item, "side"), step, error);
}
