/* The lines of a drawn level that start with a key, and the spelling of names. */
#ifndef PEBBLES_FORMAT_WRITE_TEXT_LINES_H
#define PEBBLES_FORMAT_WRITE_TEXT_LINES_H

#include "game/puzzle.h"

/* In a new string, with quotes if it would otherwise mean something else. */
char *text_lines_spell(const char *name);

/* Appends it with a space before it or on a new, indented line. */
void text_lines_add_word(Text *out, const char *word);

/* The title and all else that names no place. */
void text_lines_add_header(const Puzzle *puzzle, Text *out);

/* These name places by `ids`, which are spelled already. The last two give whether they did. */
void text_lines_add_pairs(const Puzzle *puzzle, const char *key, const EdgeList *pairs,
                          char *const *ids, Text *out);
bool text_lines_add_tools(const Puzzle *puzzle, char *const *ids, Text *out);
bool text_lines_add_turns(const Puzzle *puzzle, char *const *ids, Text *out);

#endif
