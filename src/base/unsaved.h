/*
 * What this run has failed to store, and has not stored since. While there is any, the screens
 * carry a mark, and at the end the program says what was lost. For one thread only.
 */
#ifndef PEBBLES_BASE_UNSAVED_H
#define PEBBLES_BASE_UNSAVED_H

#include "base/error.h"

/* `key` tells one thing from another. `kind` is a lasting word for the mark, such as "game", and
 * `loss` is the sentence for the end, with no full stop. A later call replaces an earlier one. */
void unsaved_add(const char *key, const char *kind, const char *loss, const Error *cause);

/* Once the thing is stored after all, or no longer wanted. */
void unsaved_remove(const char *key);

/* The kind of the newest, or NULL if all is stored. */
const char *unsaved_kind(void);

/* Removes the oldest, and gives its sentence and cause for the caller to free; or NULL. */
char *unsaved_take(void);

#endif
