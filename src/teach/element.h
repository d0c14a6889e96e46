/* An element of a board's group. The two searches for one belong on a worker. */
#ifndef PEBBLES_TEACH_ELEMENT_H
#define PEBBLES_TEACH_ELEMENT_H

#include "group/permutation.h"
#include "rules/rules.h"
#include "solve/solve.h"

enum {
    ELEMENT_MOST_LISTED = 25000
};

/* The board that the element makes of `home`. The caller frees it. */
int *element_apply(const int *home, const Permutation *element);

/*
 * Fills the empty `word`, where letter 2k is generator k and 2k + 1 is its inverse. It is a
 * shortest one in a group of up to ELEMENT_MOST_LISTED elements. False if the generators do not
 * make the element, or the search gives up.
 */
bool element_find_word(const Permutation *generators, int count, const Permutation *element,
                       const Effort *effort, IntList *word);

/*
 * Fills the empty `steps`, on SOLVE_DONE, with slides or turns that make the element from the
 * position's start. The element fixes the holes. Tools and gates are ignored.
 */
Outcome element_find_steps(Position home, const Permutation *element, const Effort *effort,
                           StepList *steps);

#endif
