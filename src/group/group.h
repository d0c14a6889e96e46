/* The group of an analysis: the product of its classes' groups. All pebbles count as distinct. */
#ifndef PEBBLES_GROUP_GROUP_H
#define PEBBLES_GROUP_GROUP_H

#include "base/text.h"
#include "engine/analysis.h"

enum {
    GROUP_MOST_DIGITS = 1000
};

/* Whether any two of its pebbles can trade places and leave all else alone. */
bool class_is_swappable(const PebbleClass *pebble_class);

/* These append a name such as "A15" or "S3 × C4 × PGL(2,5)", or "trivial". */
void class_group_name(const PebbleClass *pebble_class, Text *name);
void group_name(const Analysis *analysis, Text *name);

/* Exact decimal strings, which the caller frees; NULL past GROUP_MOST_DIGITS digits. */
char *group_order(const Analysis *analysis);

/* The group's index: one in this many arrangements of the pebbles on the frame is reachable. */
char *group_orbits(const Analysis *analysis);

/* For numbers too large to spell out. */
double group_order_log10(const Analysis *analysis);
double group_orbits_log10(const Analysis *analysis);

#endif
