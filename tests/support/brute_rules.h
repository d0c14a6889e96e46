/* Gates and tools by brute force: every step is tried at every moment, with no short cut. */
#ifndef PEBBLES_TESTS_BRUTE_RULES_H
#define PEBBLES_TESTS_BRUTE_RULES_H

#include "rules/rules.h"

enum {
    REFEREE_MOST_VERTICES = 16,
    REFEREE_MOST_GATES = 12,
    REFEREE_TOO_MANY = -2
};

/* The fewest slides that win; NONE if none do; REFEREE_TOO_MANY past `limit` positions. */
int referee_fewest_slides(Position position, int limit);

/* Whether the steps are legal and end on the goal. */
bool referee_accepts(Position position, const Steps *steps);

#endif
