/* A level's own words, on paper. */
#ifndef PEBBLES_WORDS_PRINTED_PROSE_H
#define PEBBLES_WORDS_PRINTED_PROSE_H

#include "game/puzzle.h"

/* Paper has no keys, so "Press {play.lift} to lift one" becomes "Lift one". A key for a tool or for
 * a claim becomes words, and a sentence with any other key is left out. The caller frees it. */
char *printed_prose(const char *prose);

/* Sets `is_named` for each vertex whose id is a word of the prose. Ids that are numbers or labels
 * never count, and nor does one such as "a" where it could be a word of English. */
void printed_prose_find_places(const Puzzle *puzzle, const char *prose, bool *is_named);

#endif
