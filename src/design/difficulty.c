/* The geometric mean of how far there is to go, and how much room there is to get lost in. */
#include "design/difficulty.h"

#include "graph/degree.h"
#include "group/count_reachable.h"
#include "solve/state_map.h"

#include <math.h>

enum {
    MOST_MOVES_PER_BIT = 4, /* a longer plan only repeats its tricks */
    UNFORKED_BITS = 2       /* on a ring or a path, there is only which way and how far */
};

const char *const DIFFICULTY_NAMES[] = {"gentle", "easy", "medium", "hard", "fiendish", NULL};
static const int LEAST_POINTS[] = {0, 5, 10, 20, 40};

/* Gates count as plain edges, and a tool as able to bring about any order of the pebbles. Pebbles
 * that a partial goal leaves out count as alike. */
static double boards_log10(Position position)
{
    const Rules *rules = position.rules;
    if (rules_have_tools(rules) || !rules_are_modelled(rules)) {
        BoardCounts count = state_map_count(position.instance.graph, position.instance.goal, rules);
        return count.is_split && !rules_have_tools(rules) ? count.reachable.log10 : count.all.log10;
    }
    Analysis *analysis = analysis_new(position.instance);
    double digits = count_reachable_log10(analysis);
    analysis_free(analysis);
    return digits;
}

double difficulty_most_bits(Position position)
{
    const Rules *rules = position.rules;
    double bits = boards_log10(position) / log10(2);
    if (graph_max_degree(position.instance.graph) <= 2 && rules->turns.count == 0 &&
        !rules_have_tools(rules)) {
        bits = fmin(bits, UNFORKED_BITS);
    }
    return bits;
}

Difficulty difficulty_of_moves(double most_bits, long long moves)
{
    double bits = fmin(most_bits, (double)moves);
    double length = fmin((double)moves, MOST_MOVES_PER_BIT * bits);

    Difficulty difficulty = {.points = (int)lround(sqrt(length * bits))};
    for (int i = 0; i < COUNT_OF(LEAST_POINTS); i++) {
        if (difficulty.points >= LEAST_POINTS[i]) {
            difficulty.name = DIFFICULTY_NAMES[i];
        }
    }
    return difficulty;
}

Difficulty difficulty_of(Position position, long long moves)
{
    return difficulty_of_moves(difficulty_most_bits(position), moves);
}
