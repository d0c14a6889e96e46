/* The geometric mean of how far there is to go, and how much room there is to get lost in. */
#include "design/difficulty.h"

#include "graph/degree.h"
#include "group/count_reachable.h"

#include <math.h>

enum {
    MOST_MOVES_PER_BIT = 4, /* a longer plan only repeats its tricks */
    UNFORKED_BITS = 2       /* on a ring or a path, there is only which way and how far */
};

static const Difficulty grades[] = {
    {0, "gentle"}, {5, "easy"}, {10, "medium"}, {20, "hard"}, {40, "fiendish"},
};

Difficulty difficulty_rate(const Analysis *analysis, long long moves)
{
    double bits = fmin(count_reachable_log10(analysis) / log10(2), (double)moves);
    if (graph_max_degree(analysis->instance.graph) <= 2) {
        bits = fmin(bits, UNFORKED_BITS);
    }
    double length = fmin((double)moves, MOST_MOVES_PER_BIT * bits);

    Difficulty difficulty = {.points = (int)lround(sqrt(length * bits))};
    for (int i = 0; i < COUNT_OF(grades); i++) {
        if (difficulty.points >= grades[i].points) {
            difficulty.name = grades[i].name;
        }
    }
    return difficulty;
}
