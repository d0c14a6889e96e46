/* What makes a level good, under any rules. docs/designing.md defines each measure. */
#ifndef PEBBLES_DESIGN_QUALITY_H
#define PEBBLES_DESIGN_QUALITY_H

#include "design/difficulty.h"
#include "design/greedy.h"
#include "design/parts.h"

enum {
    QUALITY_USUAL_SEARCH = 200000, /* boards, so that every machine finds out the same */
    QUALITY_MOST_VERTICES = 256
};

/* Slides, turns and uses of a tool. Two that lead to the same position count as one. */
typedef struct {
    int count;
    int losing;    /* after which nothing wins */
    int undecided; /* the rest are proved not to lose */
} FirstMoves;

typedef struct {
    bool is_measured; /* false past QUALITY_MOST_VERTICES, and then nothing below is set */
    double solutions; /* as quality_count_solutions gives it */
    FirstMoves first_moves;
    GreedyResult greedy;
    Parts parts;
} Quality;

/* For a level that can be won. `shortest` is a plan that is proved shortest, or NULL. Each measure
 * looks at about `limit` boards at most. */
Quality quality_measure(Position position, const StepList *shortest, long long limit,
                        const Effort *effort);
void quality_free(Quality *quality);

/* The number of shortest solutions: 0 if the goal is out of reach, and NONE if the limit or the
 * effort ran out. `moves` is the fewest moves, which speeds the search, or NONE if not known. */
double quality_count_solutions(Position position, int moves, long long limit, const Effort *effort);

#endif
