#include "game/solves.h"

#include "base/alloc.h"

#include <stdio.h>

Solve solve_copy(const Solve *solve)
{
    Solve copy = *solve;
    copy.steps = alloc_string(solve->steps);
    copy.times = alloc_string(solve->times);
    return copy;
}

void solves_add(Solves *solves, Solve solve)
{
    RESERVE(solves->items, solves->count, solves->capacity);
    solves->items[solves->count++] = solve;
}

void solves_free(Solves *solves)
{
    for (int i = 0; i < solves->count; i++) {
        free(solves->items[i].steps);
        free(solves->items[i].times);
    }
    free(solves->items);
    *solves = (Solves){0};
}

int solves_average(const Solves *solves, int last, int size)
{
    if (last + 1 < size) {
        return NONE;
    }

    long long sum = 0;
    int best = DNF;
    int worst = 0;
    int unfinished = 0;
    for (int i = last + 1 - size; i <= last; i++) {
        int result = solves->items[i].is_finished ? solves->items[i].milliseconds : DNF;
        sum += result;
        best = min_int(best, result);
        worst = max_int(worst, result);
        unfinished += result == DNF;
    }

    int counted = size - 2;
    if (counted < 1) {
        return best;
    }
    return unfinished > 1 ? DNF : (int)((sum - best - worst + counted / 2) / counted);
}

int solves_best(const Solves *solves, int size)
{
    int found = NONE;
    int best = DNF;
    for (int last = size - 1; last < solves->count; last++) {
        int result = solves_average(solves, last, size);
        if (result < best) {
            found = last;
            best = result;
        }
    }
    return found;
}

int solves_pace(int moves, int milliseconds)
{
    if (milliseconds <= 0) {
        return NONE;
    }
    long long pace = (moves * 1000000LL + milliseconds / 2) / milliseconds;
    return pace < INT_MAX ? (int)pace : INT_MAX;
}

Numeral result_name(int result)
{
    Numeral name;
    int seconds = result / 1000;
    if (result == NONE || result == DNF) {
        snprintf(name.text, sizeof name.text, "%s", result == DNF ? "DNF" : "-");
    } else if (seconds < 60) {
        snprintf(name.text, sizeof name.text, "%d.%03d", seconds, result % 1000);
    } else {
        snprintf(name.text, sizeof name.text, "%d:%02d.%03d", seconds / 60, seconds % 60,
                 result % 1000);
    }
    return name;
}

Numeral pace_name(int pace)
{
    Numeral name = {"-"};
    if (pace != NONE) {
        int hundredths = pace / 10 + (pace % 10 >= 5);
        snprintf(name.text, sizeof name.text, "%d.%02d", hundredths / 100, hundredths % 100);
    }
    return name;
}
