#include "format/levels/pack.h"

#include "base/collate.h"
#include "base/unicode.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <utf8proc.h>

enum {
    MOST_NAME_BYTES = 120
};

static const char *fault_of(const char *name)
{
    if (name[0] == '\0') {
        return "it is empty";
    }
    if (strpbrk(name, "/\\")) {
        return "it holds a slash";
    }
    if (strchr(".- ", name[0])) {
        return "it starts with a dot, a hyphen or a space";
    }
    if (!unicode_string_is_safe(name)) {
        return "it holds a control character, or is not UTF-8";
    }
    return strlen(name) > MOST_NAME_BYTES ? "it is too long" : NULL;
}

bool pack_check_name(const char *name, Error *error)
{
    const char *fault = fault_of(name);
    return !fault || error_set(error, "\"%.60s\" cannot be a name, because %s", name, fault);
}

bool pack_names_match(const char *a, const char *b)
{
    if (unicode_is_ascii(a) && unicode_is_ascii(b)) {
        return strcasecmp(a, b) == 0;
    }
    char *first = (char *)utf8proc_NFKC_Casefold((const utf8proc_uint8_t *)a);
    char *second = (char *)utf8proc_NFKC_Casefold((const utf8proc_uint8_t *)b);
    bool match = strcmp(first ? first : a, second ? second : b) == 0;
    free(first);
    free(second);
    return match;
}

const char *pack_without_number(const char *name)
{
    size_t digits = strspn(name, DIGITS);
    return digits > 0 && name[digits] == '-' ? name + digits + 1 : name;
}
