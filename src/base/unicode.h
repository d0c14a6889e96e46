/* Every string in the program is UTF-8, whatever the locale. */
#ifndef PEBBLES_BASE_UNICODE_H
#define PEBBLES_BASE_UNICODE_H

#include "base/text.h"

#include <stdint.h>

/* What unicode_next gives for a byte that starts no valid character. */
#define UNICODE_INVALID UINT32_MAX

/* Reads one character and steps past it. At the end of the string, gives 0 and stays. */
uint32_t unicode_next(const char **cursor);
void unicode_add(Text *text, uint32_t character);

/* The normal forms NFC and NFD, in a new string. Text that is not UTF-8 is copied as it is. */
char *unicode_compose(const char *string);
char *unicode_decompose(const char *string);

/* Whether they are the same text, however its accents are spelled. */
bool unicode_is_equivalent(const char *a, const char *b);
bool unicode_is_ascii(const char *string);

/* False for invalid bytes, controls, and the marks that would reorder or break a line. */
bool unicode_is_safe(uint32_t character);
bool unicode_string_is_safe(const char *string);

/* Overwrites each unsafe character with one question mark. */
void unicode_make_safe(char *string);

/* Terminal columns, by the locale: 0 for a combining mark, 2 for a wide character, else 1. Curses
 * counts them so, and utf8proc's widths may differ. */
int unicode_width(uint32_t character);
int unicode_string_width(const char *string);

/* The width of a character, in any unit. */
typedef double CharacterWidth(uint32_t character);

/* Where the longest start of the text ends that fits the room. */
const char *unicode_end_within(const char *text, double room, CharacterWidth *width_of);

/* Where the first line of wrapped text ends: at a newline, or after the last word that fits the
 * room. A first word that is too wide stays whole. */
const char *unicode_wrap(const char *text, double room, CharacterWidth *width_of);

#endif
