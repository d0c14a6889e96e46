#include "format/json/tokens.h"

#include "base/alloc.h"
#include "base/unicode.h"

#include <cJSON.h>
#include <ctype.h>
#include <string.h>

enum {
    LONGEST_NUMBER = 63,
    ESCAPE_LENGTH = 6, /* of \uXXXX */
    SURROGATE_BITS = 10,
    HIGH_SURROGATES = 0xD800 >> SURROGATE_BITS,
    LOW_SURROGATES = 0xDC00 >> SURROGATE_BITS
};

bool walk_refuse(Walk *walk, const char *wanted)
{
    const char *end = walk->at;
    uint32_t found = unicode_next(&end);

    if (found == 0) {
        return error_set(walk->error, "the text ends early: expected %s", wanted);
    }
    if (found == '/' || found == '#') {
        return error_set(walk->error, "JSON has no comments");
    }
    if (found == '\'' || (found >= U'‘' && found <= U'„')) {
        return error_set(walk->error, "JSON needs straight double quotes (\")");
    }
    if (found <= ' ' || found > '~') {
        return error_set(walk->error, "expected %s, but found the character U+%04X", wanted, found);
    }
    while (isalnum((int)found) && isalnum((unsigned char)*end)) {
        end++;
    }
    return error_set(walk->error, "expected %s, but found %.*s", wanted, (int)(end - walk->at),
                     walk->at);
}

/* The value of \uXXXX, or NONE. */
static int escaped_unit(const char *escape)
{
    char digits[ESCAPE_LENGTH] = {0};
    if (escape[0] != '\\' || escape[1] != 'u') {
        return NONE;
    }
    for (int i = 2; i < ESCAPE_LENGTH; i++) {
        if (!isxdigit((unsigned char)escape[i])) {
            return NONE;
        }
        digits[i - 2] = escape[i];
    }
    return (int)strtol(digits, NULL, 16);
}

static bool is_among(int unit, int surrogates)
{
    return unit != NONE && unit >> SURROGATE_BITS == surrogates;
}

static bool walk_escape(Walk *walk)
{
    if (walk->at[1] && strchr("\"\\/bfnrt", walk->at[1])) {
        walk->at += 2;
        return true;
    }

    int unit = escaped_unit(walk->at);
    if (unit == NONE) {
        return error_set(walk->error, walk->at[1] == 'u' ? "\\u needs four hexadecimal digits"
                                                         : "write a backslash as \\\\");
    }
    if (unit == 0) {
        return error_set(walk->error, "a string cannot hold \\u0000");
    }

    bool high = is_among(unit, HIGH_SURROGATES);
    if (high ? !is_among(escaped_unit(walk->at + ESCAPE_LENGTH), LOW_SURROGATES)
             : is_among(unit, LOW_SURROGATES)) {
        return error_set(walk->error, "\\u%04X is only half of a character", (unsigned)unit);
    }
    walk->at += high ? 2 * ESCAPE_LENGTH : ESCAPE_LENGTH;
    return true;
}

size_t json_plain_length(const char *string)
{
    const char *end = string;
    while (*end >= ' ' && *end <= '~' && *end != '"' && *end != '\\') {
        end++;
    }
    return (size_t)(end - string);
}

/* A new string from a sound one in quotes, with its escapes undone. */
static char *unquote(const char *start, const char *end)
{
    if (!memchr(start, '\\', (size_t)(end - start))) {
        size_t length = (size_t)(end - start) - 2;
        char *copy = COPY_ARRAY(char, start + 1, length + 1);
        copy[length] = '\0';
        return copy;
    }

    cJSON *item = cJSON_ParseWithLength(start, (size_t)(end - start));
    if (!item) {
        alloc_fail();
    }
    char *string = alloc_string(item->valuestring);
    cJSON_Delete(item);
    return string;
}

bool walk_string(Walk *walk, char **string)
{
    const char *opening = walk->at++;

    while (walk->at += json_plain_length(walk->at), !walk_take(walk, '"')) {
        const char *next = walk->at;
        uint32_t character = unicode_next(&next);

        if (character == 0 || character == '\n') {
            walk->at = opening;
            return error_set(walk->error, "this string has no closing quote on its line");
        }
        if (character < ' ' || character == UNICODE_INVALID) {
            return error_set(walk->error, "a string cannot hold %s",
                             character < ' ' ? "a raw control character" : "invalid UTF-8");
        }
        if (character != '\\') {
            walk->at = next;
        } else if (!walk_escape(walk)) {
            return false;
        }
    }
    if (string) {
        *string = unquote(opening, walk->at);
    }
    return true;
}

static bool walk_digits(Walk *walk)
{
    const char *start = walk->at;
    while (*walk->at >= '0' && *walk->at <= '9') {
        walk->at++;
    }
    return walk->at > start || walk_refuse(walk, "a digit");
}

bool walk_number(Walk *walk)
{
    const char *start = walk->at;

    walk_take(walk, '-');
    if (walk->at[0] == '0' && isdigit((unsigned char)walk->at[1])) {
        return error_set(walk->error, "a number cannot start with a spare 0");
    }
    if (!walk_digits(walk) || (walk_take(walk, '.') && !walk_digits(walk))) {
        return false;
    }
    if (walk_take(walk, 'e') || walk_take(walk, 'E')) {
        walk->at += *walk->at == '+' || *walk->at == '-';
        if (!walk_digits(walk)) {
            return false;
        }
    }

    if (walk->at - start > LONGEST_NUMBER) {
        walk->at = start;
        return error_set(walk->error, "this number has too many digits");
    }
    return true;
}
