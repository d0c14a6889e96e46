#include "base/unicode.h"

#include "base/alloc.h"

#include <string.h>
#include <utf8proc.h>
#include <wchar.h>

enum {
    LONGEST_CHARACTER = 4,
    FIRST_COMBINING_BYTE = 0xCC /* it starts U+0300; all text below that is composed already */
};

uint32_t unicode_next(const char **cursor)
{
    const utf8proc_uint8_t *bytes = (const utf8proc_uint8_t *)*cursor;
    if (bytes[0] < 0x80) {
        *cursor += bytes[0] != 0;
        return bytes[0];
    }

    utf8proc_int32_t character;
    utf8proc_ssize_t length = utf8proc_iterate(bytes, -1, &character);
    *cursor += length > 0 ? length : 1;
    return length > 0 ? (uint32_t)character : UNICODE_INVALID;
}

void unicode_add(Text *text, uint32_t character)
{
    utf8proc_uint8_t bytes[LONGEST_CHARACTER];
    utf8proc_ssize_t length = utf8proc_encode_char((utf8proc_int32_t)character, bytes);
    text_add_bytes(text, (const char *)bytes, (size_t)length);
}

static char *normalize(const char *string, utf8proc_option_t form)
{
    utf8proc_uint8_t *normal = NULL;
    if (utf8proc_map((const utf8proc_uint8_t *)string, 0, &normal,
                     UTF8PROC_NULLTERM | UTF8PROC_STABLE | form) == UTF8PROC_ERROR_NOMEM) {
        alloc_fail();
    }
    return normal ? (char *)normal : alloc_string(string);
}

char *unicode_compose(const char *string)
{
    const char *at = string;
    while (*at && (unsigned char)*at < FIRST_COMBINING_BYTE) {
        at++;
    }
    return *at ? normalize(string, UTF8PROC_COMPOSE) : alloc_string(string);
}

char *unicode_decompose(const char *string)
{
    return normalize(string, UTF8PROC_DECOMPOSE);
}

bool unicode_is_ascii(const char *string)
{
    while (*string && (unsigned char)*string < 0x80) {
        string++;
    }
    return !*string;
}

bool unicode_is_equivalent(const char *a, const char *b)
{
    char *first = unicode_compose(a);
    char *second = unicode_compose(b);
    bool is_same = strcmp(first, second) == 0;
    free(first);
    free(second);
    return is_same;
}

bool unicode_is_safe(uint32_t character)
{
    bool control = character < ' ' || (character >= 0x7F && character < 0xA0);
    bool separates_or_reorders = (character >= 0x2028 && character <= 0x202E) ||
                                 (character >= 0x2066 && character <= 0x2069);
    return character != UNICODE_INVALID && !control && !separates_or_reorders;
}

bool unicode_string_is_safe(const char *string)
{
    while (*string) {
        if (!unicode_is_safe(unicode_next(&string))) {
            return false;
        }
    }
    return true;
}

void unicode_make_safe(char *string)
{
    char *write = string;
    for (const char *read = string; *read;) {
        const char *start = read;
        if (unicode_is_safe(unicode_next(&read))) {
            memmove(write, start, (size_t)(read - start));
            write += read - start;
        } else {
            *write++ = '?';
        }
    }
    *write = '\0';
}

int unicode_width(uint32_t character)
{
    int width = character < 0x80 || !unicode_is_safe(character) ? 1 : wcwidth((wchar_t)character);
    return width < 0 ? 1 : width;
}

int unicode_string_width(const char *string)
{
    int width = 0;
    for (; *string && (unsigned char)*string < 0x80; string++) {
        width++;
    }
    while (*string) {
        width += unicode_width(unicode_next(&string));
    }
    return width;
}

const char *unicode_end_within(const char *text, double room, CharacterWidth *width_of)
{
    double width = 0;
    for (const char *next = text; *next; text = next) {
        width += width_of(unicode_next(&next));
        if (width > room) {
            break;
        }
    }
    return text;
}

const char *unicode_wrap(const char *text, double room, CharacterWidth *width_of)
{
    const char *limit = unicode_end_within(text, room, width_of);
    const char *newline = memchr(text, '\n', (size_t)(limit - text));
    if (newline || *limit == '\0' || *limit == '\n') {
        return newline ? newline : limit;
    }

    for (const char *end = limit; end > text; end--) {
        if (*end == ' ' && end[-1] != ' ') {
            return end;
        }
    }
    return limit + strcspn(limit, " \n");
}
