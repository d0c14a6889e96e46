/* What makes a level good, under any rules. docs/designing.md defines each measure. */
#ifndef PEBBLES_DESIGN_QUALITY_H
#define PEBBLES_DESIGN_QUALITY_H

#include "base/effort.h"
#include "design/difficulty.h"

enum {
    QUALITY_USUAL_SEARCH = 200000 /* boards, so that every machine finds out the same */
};

/* The number of shortest solutions: 0 if the goal is out of reach, and NONE if the limit or the
 * effort ran out. `moves` is the fewest moves, which speeds the search, or NONE if not known. */
double quality_count_solutions(Position position, int moves, long long limit, const Effort *effort);

#endif
