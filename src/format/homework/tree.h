/* Builds and reads the JSON of versions and keys. These fail as base/alloc.h does. */
#ifndef PEBBLES_FORMAT_HOMEWORK_TREE_H
#define PEBBLES_FORMAT_HOMEWORK_TREE_H

#include "format/json/json.h"

cJSON *tree_checked(cJSON *item);

/* Takes the item, and returns it. The key is NULL in a list; in an object, its old value goes. */
cJSON *tree_put(cJSON *parent, const char *key, cJSON *item);
void tree_put_text(cJSON *parent, const char *key, const char *format, ...) PRINTF_LIKE(3, 4);
void tree_put_number(cJSON *parent, const char *key, int number);

/* The string under the key, or "". */
const char *tree_text(const cJSON *object, const char *key);
void tree_print(const cJSON *item, Text *out);

#endif
