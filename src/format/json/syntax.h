/* The grammar of JSON, and the trees that it makes. A number in them that is not just a few digits
 * keeps its spelling in `valuestring`. A list or an object has its length in `valueint`. */
#ifndef PEBBLES_FORMAT_JSON_SYNTAX_H
#define PEBBLES_FORMAT_JSON_SYNTAX_H

#include "base/error.h"

#include <cJSON.h>

/* A double holds every whole number of up to this many digits. */
#define EXACT_DIGITS 15
#define EXACT_LIMIT 1e15

/* Whether the text is one strict JSON value. The error gives the line and column. */
bool json_check_syntax(const char *text, Error *error);

/* Like json_parse, but a list under one of the `spared` keys, which end with NULL, stays in the
 * text: as a tree it would take many times the memory. Only JsonItems can read such a list. */
cJSON *json_parse_sparing(const char *text, const char *const *spared, Error *error);

/* The tree of one value in a text that has been checked. Steps past it, and any comma or colon. */
cJSON *json_take_value(const char **at);

/* How many bytes at the start of a string stand for themselves in JSON, and are ASCII. */
size_t json_plain_length(const char *string);

#endif
