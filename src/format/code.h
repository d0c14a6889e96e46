/* A code gives a friend the same puzzle. The loader takes one wherever it takes a PUZZLE. */
#ifndef PEBBLES_FORMAT_CODE_H
#define PEBBLES_FORMAT_CODE_H

#include "base/error.h"
#include "game/puzzle.h"

#define CODE_FAILURE "This puzzle has no code that reads back the same. Share it as a JSON file."

/* Such as "pb-4k7m-q2", in a new string. NULL if no code reads back as this very puzzle. */
char *code_write(const Puzzle *puzzle);

/* Whether it starts as a code does, in any letter case. */
bool code_recognises(const char *text);

/* NULL on an error, such as a typing mistake. */
Puzzle *code_read(const char *code, Error *error);

#endif
