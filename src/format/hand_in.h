/* A hand-in as one line of letters, digits and hyphens, with a checksum against damage. */
#ifndef PEBBLES_FORMAT_HAND_IN_H
#define PEBBLES_FORMAT_HAND_IN_H

#include "teach/homework.h"

/* Such as "pbh1-K7M2-Q9XD-...", in a new string. The digit is the number of the format. */
char *hand_in_write(const HandIn *hand_in);

/* The file that a student saves, in a new string: the code, under lines that say whose it is and
 * when it was saved. `time` is in seconds since 1970. */
char *hand_in_write_file(const char *code, const Lesson *version, double time);

/* The time that those lines give between `text` and `code`, or else `usual`. */
double hand_in_time(const char *text, const char *code, double usual);

/* Where the next code starts in the text, or NULL. */
const char *hand_in_find(const char *text);

/* Reads the code that starts the text, whatever follows it. After an error `hand_in` owns nothing,
 * but its `version` is filled if that much was legible, and is else empty. */
bool hand_in_read(const char *text, HandIn *hand_in, Error *error);

#endif
