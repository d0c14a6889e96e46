/* A game's clock and actions as stored files spell them, such as "7>8 +6>7 2s5". */
#ifndef PEBBLES_STORE_HISTORY_H
#define PEBBLES_STORE_HISTORY_H

#include "format/json/json.h"
#include "game/game.h"

/* `Actions actions = {0}` is empty. */
typedef struct {
    Action *items;
    int count;
    int capacity;
} Actions;

void actions_add(Actions *actions, Action action);

/* Appends a JSON string. */
void actions_write(const Action *actions, int count, Text *out);

/* Adds to `actions`. It checks the spelling, and not that they can be played. */
bool actions_read(const char *text, Actions *actions, Error *error);

/* The key "seconds": the first appends it after a comma, and the second lets it be missing. */
void actions_write_seconds(double seconds, Text *out);
bool actions_read_seconds(const cJSON *object, double *seconds, Error *error);

#endif
