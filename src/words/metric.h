/* What a puzzle counts, in a player's words. */
#ifndef PEBBLES_WORDS_METRIC_H
#define PEBBLES_WORDS_METRIC_H

#include "rules/rules.h"

/* "move", "run" or "line". */
const char *metric_unit(Metric metric);

/* A sentence that says what counts as one; NULL where each slide does. */
const char *metric_note(Metric metric);

#endif
