#include "solve/optimal/pattern_set.h"

enum {
    LOADING_DISCOUNT = 32,
    CHEAPEST_LOOKED_UP = 1 << 17 /* cheaper tables are too small to have been stored */
};

void pattern_set_free(PatternSet *patterns)
{
    estimate_free(patterns->singles);
    estimate_free(patterns->groups);
}

size_t pattern_set_memory(const PatternSet *patterns)
{
    return estimate_memory(patterns->singles) + estimate_memory(patterns->groups);
}

static int next_size(const PatternSet *patterns)
{
    return patterns->singles ? pattern_set_best(patterns)->group_size + 1 : 1;
}

static void get_tables(PatternSet *patterns, Budget *budget, size_t room, bool may_build)
{
    const char *activity = budget->progress.activity;
    budget->progress.activity = may_build ? "building tables" : "loading tables";
    Estimate *estimate =
        estimate_new(patterns->problem, next_size(patterns), budget, room, may_build);
    budget->progress.activity = activity;

    patterns->was_looked_up = !estimate;
    if (estimate) {
        Estimate **place = patterns->singles ? &patterns->groups : &patterns->singles;
        estimate_free(*place);
        *place = estimate;
    } else if (may_build && budget_spend(budget, 0)) {
        patterns->is_largest = true;
    } else if (may_build) {
        patterns->credit /= 2; /* or else a run of short efforts would all go on this one table */
    }
}

long long pattern_set_grow(PatternSet *patterns, Budget *budget, size_t memory)
{
    while (!patterns->is_largest && pattern_set_memory(patterns) < memory &&
           budget_spend(budget, 0)) {
        size_t room = memory - pattern_set_memory(patterns);
        long long cost = estimate_cost(patterns->problem, next_size(patterns), room);
        bool only_loads = budget->options->store && !patterns->was_looked_up &&
                          cost >= CHEAPEST_LOOKED_UP && patterns->credit < cost;
        long long price = only_loads ? cost / LOADING_DISCOUNT : cost;
        if (cost == NONE || price >= budget->work_limit - budget_work(budget)) {
            break;
        }
        if (patterns->credit < price) {
            return price - patterns->credit;
        }
        budget_spend(budget, price);
        get_tables(patterns, budget, room, !only_loads);
    }
    return NONE;
}

const Estimate *pattern_set_singles(PatternSet *patterns, Budget *budget, size_t memory,
                                    long long most)
{
    long long cost = estimate_cost(patterns->problem, 1, memory);
    if (cost == NONE || cost > most) {
        return NULL;
    }
    if (!patterns->singles) {
        get_tables(patterns, budget, memory, true);
    }
    return patterns->singles;
}
