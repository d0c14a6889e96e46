/* All the rules by brute force: every step is tried at every moment, with no short cut. */
#ifndef PEBBLES_TESTS_BRUTE_RULES_H
#define PEBBLES_TESTS_BRUTE_RULES_H

#include "rules/rules.h"

enum {
    BRUTE_MOST_VERTICES = 16,
    BRUTE_MOST_GATES = 12,
    BRUTE_MOST_MOVES = 12,
    BRUTE_TOO_MANY = -2
};

/* The fewest moves that win, in the metric, after the step `previous` or NULL. NONE if none do, and
 * BRUTE_TOO_MANY past `limit` positions. */
int brute_rules_fewest_moves(Position position, const Step *previous, int limit);

/* How many sequences of `moves` moves win, where none shorter does. A tool is no move, and a run
 * or a line is known by its ends. BRUTE_TOO_MANY past `limit` ways to begin. */
long long brute_rules_count_solutions(Position position, int moves, int limit);

/* In the metric; NONE unless the steps are legal and end on the goal. */
int brute_rules_length(Position position, const Step *previous, const StepList *steps);

#endif
