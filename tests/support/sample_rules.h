/* Small seeded positions under every mix of rules. */
#ifndef PEBBLES_TESTS_SAMPLE_RULES_H
#define PEBBLES_TESTS_SAMPLE_RULES_H

#include "base/random.h"
#include "rules/position.h"

enum {
    MIXES = 16, /* a bit for each tool, and one for gates */
    WITH_GATES = 8,
    MOVE_SETS = 3, /* slides, slides and turns, turns alone */
    WIDER_MIXES = MOVE_SETS * 2 * METRIC_COUNT
};

OwnedPosition sample_position(Random *random, int mix);

/* Adds turns, a partial goal and a metric, by one of the WIDER_MIXES. */
void sample_widen_rules(Random *random, OwnedPosition *owned, int mix);

void sample_add_gate(OwnedPosition *owned, int from, int to, bool is_one_way, int uses);

#endif
