#include "format/homework/keys.h"

#include "base/unicode.h"
#include "format/homework/class_list.h"
#include "format/homework/tree.h"
#include "format/input.h"
#include "format/read/lesson.h"
#include "teach/homework.h"

#include <ctype.h>
#include <inttypes.h>

enum {
    KEYS_FORMAT = 1,
    MOST_NAME_BYTES = 60,
    MOST_POINTS = 100
};

cJSON *keys_new(const Assignment *assignment, const cJSON *list, uint64_t seed)
{
    cJSON *keys = tree_checked(cJSON_CreateObject());
    tree_put_number(keys, "format", KEYS_FORMAT);
    tree_put_text(keys, "title", "%s", assignment->title);
    tree_put_text(keys, "assignment", "%s", assignment->wording);
    tree_put_text(keys, "seed", "%" PRIu64, seed);
    tree_put_text(keys, "delimiter", "%s", tree_text(list, "delimiter"));
    tree_put(keys, "students", cJSON_CreateArray());
    return keys;
}

const char *keys_version(const cJSON *student)
{
    return tree_text(json_get(json_get(student, "sheet"), "homework"), "version");
}

static bool check_student(const cJSON *student, Error *error)
{
    const cJSON *answers = json_get(student, "answers");
    const cJSON *cells = json_get(student, "cells");

    bool is_whole = cJSON_IsObject(cells) && cJSON_IsArray(answers) && answers->child &&
                    homework_is_version_id(keys_version(student)) && *tree_text(student, "name") &&
                    cJSON_GetArraySize(answers) ==
                        cJSON_GetArraySize(json_get(json_get(student, "sheet"), "steps"));
    const cJSON *item;
    cJSON_ArrayForEach (item, cells) {
        is_whole &= cJSON_IsString(item);
    }
    cJSON_ArrayForEach (item, answers) {
        int points = NONE;
        is_whole &= json_int(json_get(item, "points"), 0, MOST_POINTS, &points, error) &&
                    points != NONE && cJSON_IsString(json_get(item, "answer"));
    }
    return is_whole || error_set(error, "the record is damaged");
}

static bool check_keys(const cJSON *keys, Error *error)
{
    const cJSON *students = json_get(keys, "students");
    if (!json_check_format(keys, KEYS_FORMAT, error)) {
        return false;
    }
    if (!cJSON_IsArray(students) || !students->child) {
        return error_set(error, "these are not the keys that \"pebbles homework\" writes");
    }
    int number = 1;
    for (const cJSON *student = students->child; student; student = student->next, number++) {
        if (!check_student(student, error)) {
            return error_locate(error, "student %d", number);
        }
    }
    return true;
}

cJSON *keys_read(const char *path, Error *error)
{
    char *text = input_read(path, error);
    cJSON *keys = text ? json_parse(text, error) : NULL;
    if (text && (!keys || !check_keys(keys, error))) {
        error_locate(error, "%s", path);
        cJSON_Delete(keys);
        keys = NULL;
    }
    free(text);
    return keys;
}

/* It depends on the student and the questions too, so that another class with the same seed, or
 * another assignment, has other ids. */
static void put_version(cJSON *header, const cJSON *student, uint64_t seed, int number)
{
    static const char digits[] = VERSION_ID_DIGITS;
    Text text = {0};
    text_format(&text, "%d ", number);
    tree_print(student, &text);
    Random random = {seed};
    for (size_t i = 0; i < text.length; i++) {
        random.state = random_next(&random) ^ (unsigned char)text.chars[i];
    }
    char id[VERSION_ID_SIZE] = "0000-0000";
    for (char *at = id; *at; at++) {
        *at = (char)(*at == '-' ? '-' : digits[random_below(&random, (int)strlen(digits))]);
    }
    tree_put_text(header, "version", "%s", id);
    text_free(&text);
}

static bool add_student(cJSON *keys, const Assignment *assignment, const cJSON *listed,
                        Error *error)
{
    cJSON *students = cJSON_GetObjectItem(keys, "students");
    int number = cJSON_GetArraySize(students);
    uint64_t seed = strtoull(tree_text(keys, "seed"), NULL, 10);
    cJSON *student = tree_put(students, NULL, cJSON_Duplicate(listed, true));
    cJSON *sheet = tree_put(student, "sheet", cJSON_CreateObject());
    tree_put_number(sheet, "format", LESSON_FORMAT);
    tree_put_text(sheet, "title", "%s", assignment->title);
    if (assignment->description) {
        tree_put_text(sheet, "description", "%s", assignment->description);
    }
    cJSON *header = tree_put(sheet, "homework", cJSON_CreateObject());
    tree_put_text(header, "assignment", "%s", assignment->name);
    tree_put_text(header, "student", "%s", tree_text(listed, "name"));
    cJSON *steps = tree_put(sheet, "steps", cJSON_CreateArray());
    cJSON *answers = tree_put(student, "answers", cJSON_CreateArray());
    bool is_dealt = assignment_deal(assignment, seed, number, steps, answers, error);
    put_version(header, student, seed, number);
    return is_dealt;
}

bool keys_add_students(cJSON *keys, const Assignment *assignment, const cJSON *list, Error *error)
{
    const cJSON *students = json_get(keys, "students");
    int known = cJSON_GetArraySize(students);
    bool *is_matched = NEW_ARRAY(bool, known);
    bool is_dealt = true;
    for (const cJSON *listed = json_get(list, "students")->child; listed && is_dealt;
         listed = listed->next) {
        int index = 0;
        for (const cJSON *student = students->child;
             index < known && (is_matched[index] || !class_list_is_same(listed, student));
             student = student->next) {
            index++;
        }
        if (index < known) {
            is_matched[index] = true;
        } else {
            is_dealt = add_student(keys, assignment, listed, error);
        }
    }
    free(is_matched);
    return is_dealt;
}

Lesson *keys_lesson(const cJSON *student, bool has_answers, Error *error)
{
    Text text = {0};
    tree_print(json_get(student, "sheet"), &text);
    Lesson *lesson = read_lesson_text(text.chars, keys_version(student), NULL, error);
    text_free(&text);

    const cJSON *answer = json_get(student, "answers")->child;
    for (int i = 0; lesson && has_answers && i < lesson->step_count; i++, answer = answer->next) {
        LessonStep *step = &lesson->steps[i];
        if (homework_is_question(step)) {
            free(step->answer);
            free(step->after);
            step->after = NULL;
            json_prose(json_get(answer, "answer"), &step->answer, error);
            json_prose(json_get(answer, "note"), &step->after, error);
        }
    }
    return lesson;
}

char *keys_file_name(const cJSON *student)
{
    const uint32_t first_letter_beyond_ascii = 0xC0;
    Text name = {0};
    for (const char *at = tree_text(student, "name"); *at && name.length < MOST_NAME_BYTES;) {
        uint32_t character = unicode_next(&at);
        if (character < 0x80
                ? isalnum((int)character)
                : character >= first_letter_beyond_ascii && unicode_is_safe(character)) {
            unicode_add(&name, character);
        } else if (name.length > 0 && name.chars[name.length - 1] != '-') {
            text_add_char(&name, '-');
        }
    }
    bool has_gap = name.length == 0 || name.chars[name.length - 1] == '-';
    text_format(&name, "%s%s", has_gap ? "" : "-", keys_version(student));
    return text_take(&name);
}
