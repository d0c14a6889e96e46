/* Pebbles' labels in words: their order, and lists of them. A label is a number on a board. */
#ifndef PEBBLES_WORDS_LABELS_H
#define PEBBLES_WORDS_LABELS_H

#include "engine/analysis.h"
#include "game/puzzle.h"

/* The name's value if it is a plain number of up to nine digits, else NONE. */
int label_number(const char *name);

/* As collate, and quicker for numbers. */
int label_compare(const char *first, const char *second);

/* Appends the name, with an ellipsis for its middle if it is wider than `columns`. */
void label_add_clipped(Text *text, const char *name, int columns);

/* The labels of a class's pebbles, one for each. */
IntList labels_of_class(const Analysis *analysis, int class_index);

/* Whether two pebbles are identical, in a class or, for NONE, on the whole board. */
bool labels_repeat(const Puzzle *puzzle, const Analysis *analysis, int class_index);

/* Appends the labels in order, as in "1–15 17 red×3", or as many as fit and an ellipsis. O(n). */
void labels_add_runs(Text *text, const Puzzle *puzzle, const IntList *labels, int columns);

#endif
