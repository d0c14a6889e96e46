#include "format/json/json.h"

#include "base/nearest.h"
#include "base/unicode.h"

#include <math.h>
#include <string.h>

static const cJSON *find_member(const cJSON *object, const char *key)
{
    const cJSON *member = cJSON_IsObject(object) ? object->child : NULL;
    while (member && !json_is_same_key(member->string, key)) {
        member = member->next;
    }
    return member;
}

const cJSON *json_get(const cJSON *object, const char *key)
{
    const cJSON *member = find_member(object, key);
    return cJSON_IsNull(member) ? NULL : member;
}

const cJSON *json_require(const cJSON *object, const char *key, Error *error)
{
    const cJSON *member = json_get(object, key);
    if (!member) {
        error_set(error, "\"%s\" is missing", key);
    }
    return member;
}

void json_warn(const Warnings *warnings, const char *format, ...)
{
    if (!warnings || !warnings->lines) {
        return;
    }

    Text line = {0};
    if (warnings->file) {
        text_format(&line, "%s: ", warnings->file);
    }
    va_list arguments;
    va_start(arguments, format);
    text_format_list(&line, format, arguments);
    va_end(arguments);

    unicode_make_safe(line.chars);
    text_format(warnings->lines, "%s\n", line.chars);
    text_free(&line);
}

static void warn_of_key(const char *key, const char *const *known, const char *place,
                        const Warnings *warnings)
{
    if (!place && strcmp(key, "$schema") == 0) {
        return; /* it is for text editors */
    }

    Nearest nearest = {.typed = key};
    for (; *known; known++) {
        nearest_offer(&nearest, *known);
    }

    Text hint = {0};
    nearest_suggest(&nearest, &hint);
    json_warn(warnings, "%s%sunknown key \"%.80s\" is ignored%s", place ? place : "",
              place ? ": " : "", key, text_string(&hint));
    text_free(&hint);
}

bool json_check_keys_once(const cJSON *object, const char *const *known, const char *place,
                          const Warnings *warnings, Names *warned, Error *error)
{
    if (!cJSON_IsObject(object)) {
        return json_expected(object, "an object in { }", error);
    }

    for (const cJSON *member = object->child; member; member = member->next) {
        const char *key = member->string;
        if (!json_is_known(key, known)) {
            int count = names_count(warned);
            if (names_add(warned, key) == count) {
                warn_of_key(key, known, place, warnings);
            }
        } else if (find_member(object, key) != member) {
            return error_set(error, "the key \"%s\" is given twice, in different letter cases",
                             key);
        }
    }
    return true;
}

bool json_check_keys(const cJSON *object, const char *const *known, const char *place,
                     const Warnings *warnings, Error *error)
{
    Names warned = {0};
    bool sound = json_check_keys_once(object, known, place, warnings, &warned, error);
    names_free(&warned);
    return sound;
}

bool json_check_format(const cJSON *object, int newest, Error *error)
{
    const cJSON *item = json_get(object, "format");
    if (cJSON_IsNumber(item) && item->valuedouble > newest) {
        return error_set(error,
                         "this is format %g, and this version reads only up to format %d; "
                         "upgrade pebbles to open it",
                         item->valuedouble, newest);
    }

    int format = newest;
    return json_int(item, 1, newest, &format, error);
}

static void describe(const cJSON *item, Text *text)
{
    if (!item || cJSON_IsNull(item)) {
        text_add(text, "null");
    } else if (cJSON_IsString(item)) {
        text_format(text, "the string \"%.80s\"", item->valuestring);
    } else if (cJSON_IsNumber(item) && isfinite(item->valuedouble)) {
        text_format(text, "%.*g", EXACT_DIGITS, item->valuedouble);
    } else if (cJSON_IsNumber(item)) {
        text_add(text, "a number that is too large");
    } else if (cJSON_IsBool(item)) {
        text_add(text, cJSON_IsTrue(item) ? "true" : "false");
    } else {
        text_add(text, cJSON_IsArray(item) ? "a list" : "an object");
    }
}

bool json_expected(const cJSON *item, const char *wanted, Error *error)
{
    Text found = {0};
    describe(item, &found);
    error_set(error, "expected %s, but found %s", wanted, text_string(&found));
    text_free(&found);

    if (item && item->string) {
        error_locate(error, "\"%.80s\"", item->string);
    }
    return false;
}

static bool is_whole(const cJSON *item)
{
    return cJSON_IsNumber(item) && item->valuedouble == floor(item->valuedouble);
}

bool json_int(const cJSON *item, int low, int high, int *value, Error *error)
{
    if (!item) {
        return true;
    }
    if (is_whole(item) && item->valuedouble >= low && item->valuedouble <= high) {
        *value = (int)item->valuedouble;
        return true;
    }

    char *wanted = low == high ? text_new("the number %d", low)
                               : text_new("a whole number from %d to %d", low, high);
    json_expected(item, wanted, error);
    free(wanted);
    return false;
}

bool json_number(const cJSON *item, double *value, Error *error)
{
    if (item && !(cJSON_IsNumber(item) && isfinite(item->valuedouble))) {
        return json_expected(item, "a number", error);
    }
    *value = item ? item->valuedouble : *value;
    return true;
}

bool json_bool(const cJSON *item, bool *value, Error *error)
{
    if (item && !cJSON_IsBool(item)) {
        return json_expected(item, "true or false", error);
    }
    if (item) {
        *value = cJSON_IsTrue(item);
    }
    return true;
}

bool json_string(const cJSON *item, const char **value, Error *error)
{
    if (item && !cJSON_IsString(item)) {
        return json_expected(item, "a string", error);
    }
    if (item) {
        *value = item->valuestring;
    }
    return true;
}

bool json_prose(const cJSON *item, char **value, Error *error)
{
    const char *cursor = NULL;
    if (!json_string(item, &cursor, error) || !cursor) {
        return !item;
    }

    Text prose = {0};
    for (uint32_t character; (character = unicode_next(&cursor)) != 0;) {
        if (character == '\n' || character == '\t') {
            text_add_char(&prose, ' ');
        } else if (unicode_is_safe(character)) {
            unicode_add(&prose, character);
        }
    }
    *value = text_take(&prose);
    return true;
}

const char *json_name(const cJSON *item, Text *spelling, Error *error)
{
    if (is_whole(item) && fabs(item->valuedouble) < EXACT_LIMIT) {
        text_cut(spelling, 0);
        text_add_int(spelling, (long long)item->valuedouble);
        return text_string(spelling);
    }
    if (!cJSON_IsString(item)) {
        json_expected(item,
                      is_whole(item) ? "a string, for a number this long"
                                     : "a whole number or a string",
                      error);
        return NULL;
    }
    if (!unicode_string_is_safe(item->valuestring)) {
        json_expected(item, "a name with no control characters", error);
        return NULL;
    }
    return item->valuestring;
}
