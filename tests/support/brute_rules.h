/* Gates and tools by brute force: every step is tried at every moment, with no short cut. */
#ifndef PEBBLES_TESTS_BRUTE_RULES_H
#define PEBBLES_TESTS_BRUTE_RULES_H

#include "rules/rules.h"

enum {
    BRUTE_MOST_VERTICES = 16,
    BRUTE_MOST_GATES = 12,
    BRUTE_TOO_MANY = -2
};

/* The fewest slides that win; NONE if none do; BRUTE_TOO_MANY past `limit` positions. */
int brute_rules_fewest_slides(Position position, int limit);

/* Whether the steps are legal and end on the goal. */
bool brute_rules_accept(Position position, const StepList *steps);

#endif
