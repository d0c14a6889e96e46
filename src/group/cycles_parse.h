/* Reading a permutation in cycle notation. */
#ifndef PEBBLES_GROUP_CYCLES_PARSE_H
#define PEBBLES_GROUP_CYCLES_PARSE_H

#include "base/error.h"
#include "base/names.h"
#include "group/permutation.h"

/*
 * Reads "(1 2)(3 4)", "(1,2)*(2,3)" or "()". Each place goes by the label that `home` has on it,
 * and (1 2 3) takes whatever is on place 1 to place 2. Cycles that overlap are multiplied from left
 * to right. "inf" stands for a label "∞". An error names the column and the cause, and leaves
 * nothing to free.
 */
bool cycles_parse(const char *text, const Names *labels, const int *home, int size,
                  Permutation *permutation, Error *error);

#endif
