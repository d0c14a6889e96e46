/* A game's clock and steps as stored files spell them, such as "7>8 +6>7 2s5". */
#ifndef PEBBLES_STORE_HISTORY_H
#define PEBBLES_STORE_HISTORY_H

#include "format/json/json.h"
#include "game/game.h"

/* `History history = {0}` is empty. */
typedef struct {
    GameStep *items;
    int count;
    int capacity;
} History;

void history_add(History *history, GameStep step);

/* Appends a JSON string. */
void history_write(const GameStep *history, int count, Text *out);

/* Adds to `history`. It checks the spelling, and not that they can be played. */
bool history_read(const char *text, History *history, Error *error);

/* The key "seconds": the first appends it after a comma, and the second lets it be missing. */
void history_write_seconds(double seconds, Text *out);
bool history_read_seconds(const cJSON *object, double *seconds, Error *error);

#endif
