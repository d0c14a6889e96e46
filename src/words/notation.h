/* Mathematical notation: groups, large numbers and permutations. */
#ifndef PEBBLES_WORDS_NOTATION_H
#define PEBBLES_WORDS_NOTATION_H

#include "engine/analysis.h"
#include "game/puzzle.h"
#include "group/census.h"

void notation_add_superscript(Text *text, int number);

/* "1st", "2nd", "11th". */
void notation_add_ordinal(Text *text, int number);

/* "A₁₅", "PGL(2,5)" or "trivial". The first takes a name such as "A15" or "S3 × C4". */
void notation_add_group(Text *text, const char *name);
void notation_add_class_group(Text *text, const PebbleClass *pebble_class);

/* A string of digits, with a comma between thousands. */
void notation_add_digits(Text *text, const char *digits);

/* "about 4.7×10¹⁵⁵", from its logarithm. */
void notation_add_power(Text *text, double log10_value);

/* Any number: in full up to 15 digits, then as a power of ten. */
void notation_add_number(Text *text, const mpz_t number);
void notation_add_count(Text *text, Count count);

/*
 * A permutation of the vertices, by the labels that `board` has on them: in "(1 4) (2 5 3)", each
 * pebble goes to where the next one stands on that board. The identity is "()", and a hole "○".
 * Stops, with an ellipsis, after `most_labels` labels.
 */
void notation_add_permutation(Text *text, const Puzzle *puzzle, const int *board,
                              const Permutation *permutation, int most_labels);

/*
 * The permutation left to do, such as "(1 4) (2 5 3)": each pebble must go where the next one
 * stands once the holes are home. Appends nothing if all is then in place. Stops, with an ellipsis,
 * after `most_labels` labels.
 */
void notation_add_cycles(Text *text, const Puzzle *puzzle, const Analysis *analysis,
                         int most_labels);

/* Likewise for its inverse, the permutation of the board, which turns the goal into the board. */
void notation_add_board_cycles(Text *text, const Puzzle *puzzle, const Analysis *analysis,
                               int most_labels);

/* "odd, order 6". */
void notation_add_sign_and_order(Text *text, const Permutation *permutation);

#endif
