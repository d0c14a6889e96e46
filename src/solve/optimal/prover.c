#include "solve/optimal/prover.h"

#include "solve/optimal/ida_star.h"
#include "solve/optimal/bidirectional.h"
#include "solve/optimal/pattern_set.h"

enum {
    GLANCE_WORK = 30000,
    DEAREST_GLANCE = 400000, /* the cost of its tables */
    SHORTEST_TURN = 4096,
    LONG_TURN = 1 << 24,
    TURN_GROWTH = 8,
    TRAILING_SHARE = 64, /* of the work, for the meeting when its bound is far behind */

    /* The walk has the one share that is left. */
    MEMORY_SHARES = 8,
    TABLE_SHARES = 4,
    MEETING_SHARES = 3
};

struct Prover {
    const Problem *problem;
    Meeting meeting;
    Stock stock;
};

/* One search from one start. */
typedef struct {
    Prover *prover;
    Budget *budget;
    size_t memory;
    Solution *solution;
    Deepening deepening;
    bool can_deepen;
    long long work_before;
    Plan plan;
} Proof;

Prover *prover_new(const Problem *problem)
{
    Prover *prover = NEW(Prover);
    prover->problem = problem;
    prover->stock.problem = problem;
    return prover;
}

void prover_free(Prover *prover)
{
    if (prover) {
        meeting_free(&prover->meeting);
        stock_free(&prover->stock);
        free(prover);
    }
}

size_t prover_memory(const Prover *prover)
{
    return ball_memory(&prover->meeting.from_goal) + stock_memory(&prover->stock);
}

static size_t share_of(const Proof *proof, size_t shares)
{
    return proof->memory / MEMORY_SHARES * shares;
}

static bool deepen_for(Proof *proof, long long work)
{
    proof->deepening.estimate = stock_best(&proof->prover->stock);
    DeepeningResult result =
        deepen(&proof->deepening, proof->budget, work, &proof->solution->lower_bound, &proof->plan);
    proof->can_deepen = result != DEEPENING_NO_ROOM;
    return result == DEEPENING_FOUND;
}

static bool meet_for(Proof *proof, long long work)
{
    Meeting *meeting = &proof->prover->meeting;
    bool is_found = meeting_continue(meeting, proof->budget, work, share_of(proof, MEETING_SHARES),
                                     &proof->plan);
    proof->solution->lower_bound = max_long(proof->solution->lower_bound, meeting->lower_bound);
    return is_found;
}

/* A turn of each search. The meeting has as much work as the other while its bound keeps up. */
static bool take_turns(Proof *proof, long long until_tables)
{
    const Meeting *meeting = &proof->prover->meeting;
    long long before = budget_work(proof->budget);
    long long turn = max_long(LONG_TURN, TURN_GROWTH * (before - proof->work_before));
    if (until_tables != NONE) {
        turn = min_long(turn, max_long(until_tables, SHORTEST_TURN));
    }

    if (!proof->prover->stock.singles || !proof->can_deepen) {
        if (meeting->is_full) {
            proof->prover->stock.credit += turn; /* only tables can help now */
        }
        return meet_for(proof, min_long(turn, SHORTEST_TURN));
    }
    if (deepen_for(proof, turn)) {
        return true;
    }
    long long work = budget_work(proof->budget) - before;
    /* Within a quarter. */
    bool keeps_up = 4 * meeting->lower_bound >= 3 * proof->solution->lower_bound;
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
    proof.deepening.estimate =
        stock_singles(&prover->stock, budget, share_of(&proof, TABLE_SHARES), DEAREST_GLANCE);
    proof.deepening.threads = 1;

    DeepeningResult result = proof.deepening.estimate ? DEEPENING_RAISED : DEEPENING_NO_ROOM;
    while (result == DEEPENING_RAISED) {
        long long left = proof.work_before + GLANCE_WORK - budget_work(budget);
        result = left <= 0
                     ? DEEPENING_PAUSED
                     : deepen(&proof.deepening, budget, left, &solution->lower_bound, &proof.plan);
    }
    if (result == DEEPENING_FOUND) {
        accept_plan(&proof);
    }
}

void prover_search(Prover *prover, const int *start, Budget *budget, size_t memory,
                   long long enough, Solution *solution)
{
    Proof proof = proof_new(prover, start, budget, memory, solution);
    meeting_begin(&prover->meeting, prover->problem, start);

    bool is_found = meet_for(&proof, WORK_BETWEEN_CHECKS);
    while (!is_found && solution->lower_bound < enough) {
        long long until_tables =
            proof.can_deepen ? stock_buy(&prover->stock, budget, share_of(&proof, TABLE_SHARES))
                             : NONE;
        if (!budget_spend(budget, 0)) {
            break;
        }
        if (prover->meeting.is_full &&
            (!proof.can_deepen || (!prover->stock.singles && until_tables == NONE))) {
            solution->outcome = SOLVE_NO_ROOM;
            break;
        }
        long long before = budget_work(budget);
        is_found = take_turns(&proof, until_tables);
        prover->stock.credit += budget_work(budget) - before;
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
    meeting_end(&prover->meeting);
}
