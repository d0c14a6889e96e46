/*
 * A level drawn as text (docs/drawing.md). The reader only translates it into a puzzle file, so the
 * JSON reader makes every check that does not concern the drawing.
 */
#ifndef PEBBLES_FORMAT_READ_TEXT_TEXT_H
#define PEBBLES_FORMAT_READ_TEXT_TEXT_H

#include "format/json/json.h"
#include "game/puzzle.h"

#include <stdint.h>

enum {
    TEXT_FORMAT = 1,

    /* The characters that make one unit of a vertex's position. */
    TEXT_UNIT_COLUMNS = 4,
    TEXT_UNIT_ROWS = 2
};

/* Fills a new puzzle, which is still the caller's to free after an error. */
bool read_text_puzzle(const char *text, bool for_editing, Puzzle *puzzle, const Warnings *warnings,
                      Error *error);

/* What a writer must know of the spelling. */

/* Whether the character can be part of a name that has no quotes. */
bool text_is_word_character(uint32_t character);

/* Whether it is read as a plain space. */
bool text_is_space(uint32_t character);

/* In columns, whatever the locale. */
int text_width(const char *string);

/* Whether a line that starts so would be taken for one like "Title: ...". */
bool text_starts_with_key(const char *line);

#endif
