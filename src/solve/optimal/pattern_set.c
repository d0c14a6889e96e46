#include "solve/optimal/pattern_set.h"

enum {
    LOADING_DISCOUNT = 32,
    CHEAPEST_LOOKED_UP = 1 << 17 /* cheaper tables are too small to have been stored */
};

void stock_free(Stock *stock)
{
    estimate_free(stock->singles);
    estimate_free(stock->groups);
}

size_t stock_memory(const Stock *stock)
{
    return estimate_memory(stock->singles) + estimate_memory(stock->groups);
}

static int next_size(const Stock *stock)
{
    return stock->singles ? stock_best(stock)->group_size + 1 : 1;
}

static void get_tables(Stock *stock, Budget *budget, size_t room, bool may_build)
{
    const char *activity = budget->progress.activity;
    budget->progress.activity = may_build ? "building tables" : "loading tables";
    Estimate *estimate = estimate_new(stock->problem, next_size(stock), budget, room, may_build);
    budget->progress.activity = activity;

    stock->was_looked_up = !estimate;
    if (estimate) {
        Estimate **place = stock->singles ? &stock->groups : &stock->singles;
        estimate_free(*place);
        *place = estimate;
    } else if (may_build && budget_spend(budget, 0)) {
        stock->is_largest = true;
    } else if (may_build) {
        stock->credit /= 2; /* or else a run of short efforts would all go on this one table */
    }
}

long long stock_buy(Stock *stock, Budget *budget, size_t memory)
{
    while (!stock->is_largest && stock_memory(stock) < memory && budget_spend(budget, 0)) {
        size_t room = memory - stock_memory(stock);
        long long cost = estimate_cost(stock->problem, next_size(stock), room);
        bool only_loads = budget->options->store && !stock->was_looked_up &&
                          cost >= CHEAPEST_LOOKED_UP && stock->credit < cost;
        long long price = only_loads ? cost / LOADING_DISCOUNT : cost;
        if (cost == NONE || price >= budget->work_limit - budget_work(budget)) {
            break;
        }
        if (stock->credit < price) {
            return price - stock->credit;
        }
        budget_spend(budget, price);
        get_tables(stock, budget, room, !only_loads);
    }
    return NONE;
}

const Estimate *stock_singles(Stock *stock, Budget *budget, size_t memory, long long most)
{
    long long cost = estimate_cost(stock->problem, 1, memory);
    if (cost == NONE || cost > most) {
        return NULL;
    }
    if (!stock->singles) {
        get_tables(stock, budget, memory, true);
    }
    return stock->singles;
}
