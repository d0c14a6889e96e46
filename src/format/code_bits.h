/* The bits of a code: numbers, packed text, and their spelling. pebbles(5) defines them. */
#ifndef PEBBLES_FORMAT_CODE_BITS_H
#define PEBBLES_FORMAT_CODE_BITS_H

#include "base/error.h"
#include "base/text.h"

#include <stdint.h>

/* `Bits bits = {0}` is empty. Reading past the end gives zeros, and sets `is_bad`. */
typedef struct {
    Text digits; /* a byte for each bit */
    size_t next;
    bool is_bad;
} Bits;

void bits_put(Bits *bits, uint64_t value, int width);
uint64_t bits_get(Bits *bits, int width);

/* A number from 1, in fewer bits the smaller it is. */
void bits_put_count(Bits *bits, int count);
int bits_get_count(Bits *bits);

/* The second gives a new string. */
void bits_put_text(Bits *bits, const char *text);
char *bits_get_text(Bits *bits);

/* In letters and digits, with a check, in groups that each follow a hyphen. Pads the bits. */
void bits_spell(Bits *bits, Text *out);
bool bits_read(const char *spelling, Bits *bits, Error *error);

/* For the start of a spelling, which has no check of its own. */
bool bits_read_unchecked(const char *spelling, Bits *bits, Error *error);

#endif
