/* How many different boards the start can reach, itself included. Identical pebbles look alike. */
#ifndef PEBBLES_GROUP_COUNT_REACHABLE_H
#define PEBBLES_GROUP_COUNT_REACHABLE_H

#include "engine/analysis.h"

/* An exact decimal string, which the caller frees; NULL past GROUP_MOST_DIGITS digits. */
char *count_reachable(const Analysis *analysis);

/* Linear time, however large the number. */
double count_reachable_log10(const Analysis *analysis);

#endif
