/* The strings and numbers in a walk through JSON. On a mistake, `at` stops on the place to show. */
#ifndef PEBBLES_FORMAT_JSON_TOKENS_H
#define PEBBLES_FORMAT_JSON_TOKENS_H

#include "base/error.h"

#include <stddef.h>

typedef struct {
    const char *at;
    int depth;
    const char *const *spared; /* the keys whose lists stay as text, or NULL */
    bool is_checked;           /* by an earlier walk */
    Error *error;
} Walk;

static inline bool walk_take(Walk *walk, char wanted)
{
    bool found = *walk->at == wanted;
    walk->at += found;
    return found;
}

/* Fails, saying what stands where `wanted` should. */
bool walk_refuse(Walk *walk, const char *wanted);

/* Each starts on the token's first character. The string is new; NULL only checks it. */
bool walk_string(Walk *walk, char **string);
bool walk_number(Walk *walk);

/* How many bytes at the start of a string stand for themselves in JSON, and are ASCII. */
size_t json_plain_length(const char *string);

#endif
