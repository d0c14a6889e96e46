#include "design/quality.h"

#include "solve/ruled/search.h"

double quality_count_solutions(Position position, int moves, long long limit, const Effort *effort)
{
    StateSearch *search = state_search_new(position, NULL, SEARCH_ALL_SHORTEST, limit, effort);
    StepList steps = {0};
    if (moves != NONE) {
        state_search_cap(search, moves);
    }
    SearchEnd end = state_search_run(search, &steps);
    double count = end == SEARCH_EXHAUSTED ? 0 : NONE;
    if (end == SEARCH_FOUND) {
        count = shortest_plans_count(state_search_plans(search), position.rules, limit, effort);
    }
    steps_free(&steps);
    state_search_free(search);
    return count;
}
