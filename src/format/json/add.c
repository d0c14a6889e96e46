#include "base/collate.h"
#include "base/unicode.h"
#include "format/json/json.h"
#include "format/json/tokens.h"

#include <float.h>
#include <math.h>
#include <string.h>

void json_add_string(Text *out, const char *string)
{
    text_add_char(out, '"');
    while (*string) {
        size_t plain = json_plain_length(string);
        text_add_bytes(out, string, plain);
        string += plain;
        if (!*string) {
            break;
        }

        uint32_t character = unicode_next(&string);
        if (character == '"' || character == '\\' || character == '\n') {
            text_add_char(out, '\\');
            unicode_add(out, character == '\n' ? 'n' : character);
        } else if (unicode_is_safe(character)) {
            unicode_add(out, character);
        } else {
            text_format(out, "\\u%04x", character == UNICODE_INVALID ? U'\uFFFD' : character);
        }
    }
    text_add_char(out, '"');
}

void json_add_number(Text *out, double number)
{
    if (number == floor(number) && fabs(number) < EXACT_LIMIT) {
        text_add_int(out, (long long)number);
        return;
    }

    size_t start = out->length;
    int digits = EXACT_DIGITS;
    do {
        text_cut(out, start);
        text_format(out, "%.*g", digits, number);
    } while (digits++ < DBL_DECIMAL_DIG && strtod(out->chars + start, NULL) != number);
}

void json_add_name(Text *out, const char *name)
{
    const char *digits = name + (name[0] == '-');
    size_t length = strspn(digits, DIGITS);
    bool plain = length > 0 && length <= EXACT_DIGITS && digits[length] == '\0';

    if (plain && (digits[0] != '0' || name[1] == '\0')) {
        text_add(out, name);
    } else {
        json_add_string(out, name);
    }
}
