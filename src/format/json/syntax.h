/*
 * The grammar of JSON, and the trees that it makes. They are ordinary cJSON trees. What cJSON has
 * no field for is private to syntax.c, so json_items and json_add_spelling take only items from
 * here.
 */
#ifndef PEBBLES_FORMAT_JSON_SYNTAX_H
#define PEBBLES_FORMAT_JSON_SYNTAX_H

#include "base/error.h"
#include "base/text.h"

#include <cJSON.h>
#include <strings.h>

/* A double holds every whole number of up to this many digits. */
#define EXACT_DIGITS 15
#define EXACT_LIMIT 1e15

/* Parses UTF-8, as format/input.h gives it. Refuses bad syntax by line and column, and so too a
 * repeated key, text after the end, \u0000 and deep nesting. Free the result with cJSON_Delete. */
cJSON *json_parse(const char *text, Error *error);

/* Goes through a parsed list or object, even one that was left in the text. */
typedef struct {
    const cJSON *next;
    const char *text;
    int left; /* how many items are still to come */
    cJSON *taken;
} JsonItems;

JsonItems json_items(const cJSON *nest);

/* Valid until the next call. NULL after the last; a caller that stops sooner frees the items. */
const cJSON *json_next(JsonItems *items);
void json_items_free(JsonItems *items);

/* Whether the text is one strict JSON value. The error gives the line and column. */
bool json_check_syntax(const char *text, Error *error);

/* Like json_parse, but a list under one of the `spared` keys, which end with NULL, stays in the
 * text: as a tree it would take many times the memory. Only JsonItems can read such a list. */
cJSON *json_parse_sparing(const char *text, const char *const *spared, Error *error);

/* The tree of one value in a text that has been checked. Steps past it, and any comma or colon. */
cJSON *json_take_value(const char **at);

/* Appends a number as its text spells it. That text must still exist. */
void json_add_spelling(Text *out, const cJSON *number);

/* Keys match in any letter case. Most differ in their first letters, which spares the call. */
static inline bool json_is_same_key(const char *a, const char *b)
{
    return ((*a ^ *b) & ~('a' ^ 'A')) == 0 && strcasecmp(a, b) == 0;
}

/* `known` ends with NULL. */
bool json_is_known(const char *key, const char *const *known);

#endif
