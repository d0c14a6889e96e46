/*
 * Strict JSON, on cJSON. Errors and warnings name the place within the text but not the file: the
 * caller adds that. Walk lists with cJSON_ArrayForEach, since indexing one takes linear time.
 */
#ifndef PEBBLES_FORMAT_JSON_JSON_H
#define PEBBLES_FORMAT_JSON_JSON_H

#include "base/names.h"
#include "format/json/syntax.h"

/* The value of a key, in any letter case. NULL if it is missing or null, or `object` is none. */
const cJSON *json_get(const cJSON *object, const char *key);

/* Where warnings go. Each is a line "FILE: PLACE: cause". */
typedef struct {
    Text *lines;      /* NULL drops them */
    const char *file; /* or NULL */
} Warnings;

void json_warn(const Warnings *warnings, const char *format, ...) PRINTF_LIKE(2, 3);

/* Requires an object, with none of the `known` keys twice in different letter cases. Any other key
 * gets a warning, with the nearest match. `known` ends with NULL; `place` is NULL at the top. */
bool json_check_keys(const cJSON *object, const char *const *known, const char *place,
                     const Warnings *warnings, Error *error);

/* The same for each of a long list of objects. `warned` gathers the unknown keys, so that each
 * gets one warning. */
bool json_check_keys_once(const cJSON *object, const char *const *known, const char *place,
                          const Warnings *warnings, Names *warned, Error *error);

/* Like json_get, but a missing key is an error. */
const cJSON *json_require(const cJSON *object, const char *key, Error *error);

/* Refuses a "format" above `newest`, and says to upgrade. Call it before any other check. */
bool json_check_format(const cJSON *object, int newest, Error *error);

/* Each leaves `*value` alone if `item` is NULL, so that it can take what json_get gives. The error
 * starts with the item's key, if it has one. A string is borrowed, and may hold controls. */
bool json_int(const cJSON *item, int low, int high, int *value, Error *error);
bool json_number(const cJSON *item, double *value, Error *error);
bool json_bool(const cJSON *item, bool *value, Error *error);
bool json_string(const cJSON *item, const char **value, Error *error);

/* Prose, in a new string that is safe to print: line breaks and tabs become spaces. */
bool json_prose(const cJSON *item, char **value, Error *error);

/* An id or a label: a string that is safe to print, or a whole number, which is spelled into
 * `spelling`. NULL on error. */
const char *json_name(const cJSON *item, Text *spelling, Error *error);

/* Fails with `"KEY": expected WANTED, but found ...`, where `wanted` is such as "a list". */
bool json_expected(const cJSON *item, const char *wanted, Error *error);

/* In add.c, for writers. This one appends a string, quoted and escaped. */
void json_add_string(Text *out, const char *string);

/* Appends a finite number in few digits, which read back as exactly that number. */
void json_add_number(Text *out, double number);

/* Appends an id or a label: as a number if it reads back the same, or else as a string. */
void json_add_name(Text *out, const char *name);

#endif
