#include "solve/optimal/prover.h"

#include "solve/optimal/bidirectional.h"
#include "solve/optimal/ida_star.h"

enum {
    GLANCE_WORK = 30000,
    DEAREST_GLANCE = 400000, /* the cost of its tables */
    LOADING_DISCOUNT = 32,
    CHEAPEST_LOOKED_UP = 1 << 17, /* cheaper tables are too small to have been stored */
    SHORTEST_TURN = 4096,
    LONG_TURN = 1 << 24,
    TURN_GROWTH = 8,
    TRAILING_SHARE =
        64, /* of the work, for the bidirectional search when its bound is far behind */

    /* The depth-first search has the one share that is left. */
    MEMORY_SHARES = 8,
    TABLE_SHARES = 4,
    BIDIRECTIONAL_SHARES = 3
};

struct Prover {
    const Problem *problem;
    Bidirectional bidirectional;

    /* Tables are earned with work: the next size is built once the searches, over all starts, have
     * cost as much as it will. So neither costs much more than was needed. */
    Estimate *singles;  /* groups of one */
    Estimate *groups;   /* the largest so far, if larger */
    long long credit;   /* the work of all searches */
    bool was_looked_up; /* the next size, in the store */
    bool is_largest;
};

/* One search from one start. */
typedef struct {
    Prover *prover;
    Budget *budget;
    size_t memory;
    Solution *solution;
    IdaStar ida_star;
    bool can_deepen;
    long long work_before;
    Plan plan;
} Proof;

Prover *prover_new(const Problem *problem)
{
    Prover *prover = NEW(Prover);
    prover->problem = problem;
    return prover;
}

void prover_free(Prover *prover)
{
    if (prover) {
        bidirectional_free(&prover->bidirectional);
        estimate_free(prover->singles);
        estimate_free(prover->groups);
        free(prover);
    }
}

static size_t tables_memory(const Prover *prover)
{
    return estimate_memory(prover->singles) + estimate_memory(prover->groups);
}

size_t prover_memory(const Prover *prover)
{
    return breadth_first_memory(&prover->bidirectional.from_goal) + tables_memory(prover);
}

/* NULL if there are no tables yet. */
static const Estimate *best_tables(const Prover *prover)
{
    return prover->groups ? prover->groups : prover->singles;
}

static int next_size(const Prover *prover)
{
    return prover->singles ? best_tables(prover)->group_size + 1 : 1;
}

static void get_tables(Prover *prover, Budget *budget, size_t room, bool may_build)
{
    const char *activity = budget->progress.activity;
    budget->progress.activity = may_build ? "building tables" : "loading tables";
    Estimate *estimate = estimate_new(prover->problem, next_size(prover), budget, room, may_build);
    budget->progress.activity = activity;

    prover->was_looked_up = !estimate;
    if (estimate) {
        Estimate **place = prover->singles ? &prover->groups : &prover->singles;
        estimate_free(*place);
        *place = estimate;
    } else if (may_build && budget_spend(budget, 0)) {
        prover->is_largest = true;
    } else if (may_build) {
        prover->credit /= 2; /* or else a run of short efforts would all go on this one table */
    }
}

/* Gets the tables that have been earned. Returns the work until more may be, or else NONE. */
static long long earn_tables(Prover *prover, Budget *budget, size_t memory)
{
    while (!prover->is_largest && tables_memory(prover) < memory && budget_spend(budget, 0)) {
        size_t room = memory - tables_memory(prover);
        long long cost = estimate_cost(prover->problem, next_size(prover), room);
        bool only_loads = budget->options->store && !prover->was_looked_up &&
                          cost >= CHEAPEST_LOOKED_UP && prover->credit < cost;
        long long price = only_loads ? cost / LOADING_DISCOUNT : cost;
        if (cost == NONE || price >= budget->work_limit - budget_work(budget)) {
            break;
        }
        if (prover->credit < price) {
            return price - prover->credit;
        }
        budget_spend(budget, price);
        get_tables(prover, budget, room, !only_loads);
    }
    return NONE;
}

/* The tables for groups of one, whatever the credit; or NULL if they cost more than that. */
static const Estimate *get_singles(Prover *prover, Budget *budget, size_t memory, long long most)
{
    long long cost = estimate_cost(prover->problem, 1, memory);
    if (cost == NONE || cost > most) {
        return NULL;
    }
    if (!prover->singles) {
        get_tables(prover, budget, memory, true);
    }
    return prover->singles;
}

static size_t share_of(const Proof *proof, size_t shares)
{
    return proof->memory / MEMORY_SHARES * shares;
}

static bool deepen_for(Proof *proof, long long work)
{
    proof->ida_star.estimate = best_tables(proof->prover);
    IdaStarResult result = ida_star_search(&proof->ida_star, proof->budget, work,
                                           &proof->solution->lower_bound, &proof->plan);
    proof->can_deepen = result != IDA_NO_ROOM;
    return result == IDA_FOUND;
}

static bool meet_for(Proof *proof, long long work)
{
    Bidirectional *bidirectional = &proof->prover->bidirectional;
    bool is_found = bidirectional_continue(bidirectional, proof->budget, work,
                                           share_of(proof, BIDIRECTIONAL_SHARES), &proof->plan);
    proof->solution->lower_bound =
        max_long(proof->solution->lower_bound, bidirectional->lower_bound);
    return is_found;
}

/* A turn of each search. The bidirectional search has as much work as the other while its bound
 * keeps up. */
static bool take_turns(Proof *proof, long long until_tables)
{
    const Bidirectional *bidirectional = &proof->prover->bidirectional;
    long long before = budget_work(proof->budget);
    long long turn = max_long(LONG_TURN, TURN_GROWTH * (before - proof->work_before));
    if (until_tables != NONE) {
        turn = min_long(turn, max_long(until_tables, SHORTEST_TURN));
    }

    if (!proof->prover->singles || !proof->can_deepen) {
        if (bidirectional->is_full) {
            proof->prover->credit += turn; /* only tables can help now */
        }
        return meet_for(proof, min_long(turn, SHORTEST_TURN));
    }
    if (deepen_for(proof, turn)) {
        return true;
    }
    long long work = budget_work(proof->budget) - before;
    /* Within a quarter. */
    bool keeps_up = 4 * bidirectional->lower_bound >= 3 * proof->solution->lower_bound;
    return meet_for(proof, keeps_up ? work : work / TRAILING_SHARE);
}

static Proof proof_new(Prover *prover, const int *start, Budget *budget, size_t memory,
                       Solution *solution)
{
    solution->outcome = SOLVE_STOPPED;
    return (Proof){prover,
                   budget,
                   memory,
                   solution,
                   {NULL, start, budget->options->threads, memory / MEMORY_SHARES, 0},
                   .can_deepen = true,
                   .work_before = budget_work(budget)};
}

static void accept_plan(Proof *proof)
{
    plan_free(&proof->solution->plan);
    *proof->solution = (Solution){SOLVE_DONE, true, proof->plan, proof->plan.count};
}

void prover_glance(Prover *prover, const int *start, Budget *budget, Solution *solution)
{
    Proof proof = proof_new(prover, start, budget, budget->options->memory_limit, solution);
    proof.ida_star.estimate =
        get_singles(prover, budget, share_of(&proof, TABLE_SHARES), DEAREST_GLANCE);
    proof.ida_star.threads = 1;

    IdaStarResult result = proof.ida_star.estimate ? IDA_RAISED : IDA_NO_ROOM;
    while (result == IDA_RAISED) {
        long long left = proof.work_before + GLANCE_WORK - budget_work(budget);
        result = left <= 0 ? IDA_PAUSED
                           : ida_star_search(&proof.ida_star, budget, left, &solution->lower_bound,
                                             &proof.plan);
    }
    if (result == IDA_FOUND) {
        accept_plan(&proof);
    }
}

void prover_search(Prover *prover, const int *start, Budget *budget, size_t memory,
                   long long enough, Solution *solution)
{
    Proof proof = proof_new(prover, start, budget, memory, solution);
    bidirectional_begin(&prover->bidirectional, prover->problem, start);

    bool is_found = meet_for(&proof, WORK_BETWEEN_CHECKS);
    while (!is_found && solution->lower_bound < enough) {
        long long until_tables =
            proof.can_deepen ? earn_tables(prover, budget, share_of(&proof, TABLE_SHARES)) : NONE;
        if (!budget_spend(budget, 0)) {
            break;
        }
        if (prover->bidirectional.is_full &&
            (!proof.can_deepen || (!prover->singles && until_tables == NONE))) {
            solution->outcome = SOLVE_NO_ROOM;
            break;
        }
        long long before = budget_work(budget);
        is_found = take_turns(&proof, until_tables);
        prover->credit += budget_work(budget) - before;
    }

    if (is_found && proof.plan.count < enough) {
        accept_plan(&proof);
    } else if (is_found) {
        plan_free(&proof.plan);
        solution->lower_bound = enough;
    }
    if (solution_is_optimal(solution)) {
        solution->outcome = SOLVE_DONE;
    }
    bidirectional_end(&prover->bidirectional);
}
