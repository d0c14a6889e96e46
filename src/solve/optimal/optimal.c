/* Splits an instance into components, and sees that each has a plan to fall back on in time. */
#include "solve/optimal/optimal.h"

#include "base/memory.h"
#include "base/platform.h"
#include "engine/analysis.h"
#include "solve/improve/improve.h"
#include "solve/optimal/prover.h"
#include "solve/split.h"

#include <limits.h>
#include <math.h>

enum {
    WORK_WITHOUT_A_PLAN = 20000000,
    MOST_SMALL_VERTICES = 32,
    SHORTENING_SHARE = 4, /* of a limit on work, on top of it */
    IDLE_SHARE = 4 /* the components that are not in hand keep a quarter of the memory at most */
};

static const size_t DEFAULT_MEMORY = (size_t)2 << 30;
static const double GRACE_SECONDS = 0.015;

typedef struct {
    Problem problem; /* made when it is first needed */
    Prover *prover;

    /* While it is being solved. */
    Piece piece;
    int *start; /* in the problem's labels */
    Solution solution;
} Part;

struct Optimiser {
    OptimalOptions options;
    Graph graph;
    int *goal;
    Split split; /* its `whole` is the instance in hand */
    Part *parts;
    size_t kept_memory;
};

Optimiser *optimiser_new(OptimalOptions options)
{
    if (options.threads <= 0 && platform.processors) {
        options.threads = platform.processors();
    }
    options.threads = clamp_int(options.threads, 1, MOST_THREADS);
    options.memory_limit =
        memory_allowance(options.memory_limit ? options.memory_limit : DEFAULT_MEMORY);
    options.work_limit = options.work_limit > 0 ? options.work_limit : LLONG_MAX;

    Optimiser *optimiser = NEW(Optimiser);
    optimiser->options = options;
    return optimiser;
}

static void forget(Optimiser *optimiser)
{
    for (int i = 0; i < optimiser->split.count; i++) {
        prover_free(optimiser->parts[i].prover);
        problem_free(&optimiser->parts[i].problem);
    }
    graph_free(&optimiser->graph);
    split_free(&optimiser->split);
    free(optimiser->goal);
    free(optimiser->parts);
    *optimiser = (Optimiser){.options = optimiser->options};
}

void optimiser_free(Optimiser *optimiser)
{
    if (optimiser) {
        forget(optimiser);
        free(optimiser);
    }
}

static bool is_known(const Optimiser *optimiser, Instance instance)
{
    return optimiser->goal && graph_equals(&optimiser->graph, instance.graph) &&
           instance_is_solved(&(Instance){instance.graph, optimiser->goal, instance.goal});
}

static void learn(Optimiser *optimiser, Instance instance)
{
    forget(optimiser);
    optimiser->graph = graph_copy(instance.graph);
    optimiser->goal = COPY_ARRAY(int, instance.goal, instance.graph->vertex_count);
    optimiser->split = split_instance(instance);
    optimiser->parts = NEW_ARRAY(Part, optimiser->split.count);
}

/* Gives a start to each component that is not yet solved, and lists those. */
static IntList open_parts(Optimiser *optimiser, Instance instance)
{
    IntList open = {0};
    optimiser->split.whole = instance;
    for (int component = 0; component < optimiser->split.count; component++) {
        Part *part = &optimiser->parts[component];
        part->piece = split_piece(&optimiser->split, component);
        Instance own = piece_instance(&part->piece);
        if (instance_is_solved(&own)) {
            piece_free(&part->piece);
            continue;
        }
        if (!part->prover) {
            part->problem = problem_new(own);
            part->prover = prover_new(&part->problem);
        }
        part->start = problem_board(&part->problem, own.start);
        part->solution = (Solution){.outcome = SOLVE_STOPPED, .lower_bound = 1};
        list_add(&open, component);
    }
    return open;
}

/*
 * On a large component, a proof is often only a matter of raising the bound to meet solve_short's
 * plan, so that plan is asked for at once and preferred. On a small one it is a last resort.
 */
static bool is_large(const Part *part)
{
    return part->problem.graph.vertex_count > MOST_SMALL_VERTICES;
}

static void search(Optimiser *optimiser, Part *part, Budget *budget)
{
    size_t limit = optimiser->options.memory_limit;
    Solution *solution = &part->solution;
    long long enough = is_large(part) && solution->has_plan ? solution->plan.count : LLONG_MAX;

    optimiser->kept_memory -= prover_memory(part->prover);
    prover_search(part->prover, part->start, budget, limit - optimiser->kept_memory, enough,
                  solution);

    bool is_alone = optimiser->split.count == 1;
    if (!is_alone && optimiser->kept_memory + prover_memory(part->prover) > limit / IDLE_SHARE) {
        prover_free(part->prover);
        part->prover = prover_new(&part->problem);
    }
    optimiser->kept_memory += prover_memory(part->prover);
}

static void fall_back(Part *part, const Effort *effort)
{
    Solution found = solve_short(piece_instance(&part->piece), effort);
    found.lower_bound = max_long(found.lower_bound, part->solution.lower_bound);
    if (found.outcome == SOLVE_DONE && !(is_large(part) && solution_is_optimal(&found))) {
        found.outcome = SOLVE_STOPPED;
    }
    part->solution = found;
}

/* Gives every part a plan, proved if that is quick. It searches for half the time at most. */
static void find_plans(Optimiser *optimiser, const IntList *open, Budget *budget, Effort effort)
{
    budget->effort = effort;
    if (effort.deadline > 0) {
        budget->effort.deadline = (clock_seconds() + effort.deadline) / 2;
    }

    long long best = 0;
    bool has_grace = false;
    for (int i = 0; i < open->count; i++) {
        Part *part = &optimiser->parts[open->items[i]];
        budget->part_bound = &part->solution.lower_bound;
        budget->work_limit = optimiser->options.work_limit;
        if (is_large(part)) {
            prover_glance(part->prover, part->start, budget, &part->solution);
        } else {
            budget->work_limit = min_long(budget->work_limit, WORK_WITHOUT_A_PLAN);
            search(optimiser, part, budget);
        }

        if (!part->solution.has_plan) {
            if (!has_grace && effort_is_spent(&effort)) {
                effort = (Effort){.deadline = clock_seconds() + GRACE_SECONDS};
                has_grace = true;
            }
            fall_back(part, &effort);
        }
        budget->progress.lower_bound += part->solution.lower_bound;
        best = part->solution.has_plan && best != NONE ? best + part->solution.plan.count : NONE;
    }
    budget->progress.best = best;
}

static void prove_plans(Optimiser *optimiser, const IntList *open, Budget *budget, Effort effort)
{
    budget->work_limit = optimiser->options.work_limit;
    budget->effort = effort;

    for (int i = 0; i < open->count; i++) {
        Part *part = &optimiser->parts[open->items[i]];
        Solution *solution = &part->solution;
        if (solution->outcome != SOLVE_STOPPED) {
            continue;
        }
        long long length = solution->plan.count;
        budget->progress.lower_bound -= solution->lower_bound;
        budget->part_bound = &solution->lower_bound;
        search(optimiser, part, budget);
        budget->progress.lower_bound += solution->lower_bound;
        if (budget->progress.best != NONE) {
            budget->progress.best += solution->plan.count - length;
        }
    }
}

/* Joins the parts' solutions, and leaves the parts ready for the next start. */
static Solution close_parts(Optimiser *optimiser, const IntList *open)
{
    Solution whole = {.outcome = SOLVE_DONE, .has_plan = true};
    for (int i = 0; i < open->count; i++) {
        Part *part = &optimiser->parts[open->items[i]];
        piece_lift_plan(&part->piece, &part->solution.plan, &whole.plan);
        whole.has_plan &= part->solution.has_plan;
        whole.lower_bound += part->solution.lower_bound;
        whole.outcome = (Outcome)max_int((int)whole.outcome, (int)part->solution.outcome);

        plan_free(&part->solution.plan);
        free(part->start);
        piece_free(&part->piece);
    }
    return whole;
}

static void replay(Instance instance, Solution *solution)
{
    if (solution->has_plan && !plan_solves(&solution->plan, instance)) {
        solution->outcome = solution->plan.has_overflowed ? SOLVE_TOO_LONG : SOLVE_BROKEN;
        solution->has_plan = false;
    }
    if (!solution->has_plan) {
        plan_free(&solution->plan);
    }
}

void optimiser_shorten(Optimiser *optimiser, Instance instance, const Effort *effort,
                       Solution *solution)
{
    OptimalOptions options = optimiser->options;
    options.memory_limit -= optimiser->kept_memory < options.memory_limit ? optimiser->kept_memory
                                                                          : options.memory_limit;
    options.work_limit = max_long(1, options.work_limit / SHORTENING_SHARE);
    improve_solution(instance, &options, effort, solution);
    replay(instance, solution);
}

/* The proof leaves some time for shortening, and more where it is less likely to succeed. */
static Effort effort_for_proof(const Optimiser *optimiser, const IntList *open, Effort effort)
{
    double share = 0.9;
    for (int i = 0; i < open->count; i++) {
        share = is_large(&optimiser->parts[open->items[i]]) ? 0.5 : share;
    }
    return optimiser->options.shortens ? effort_share(&effort, share) : effort;
}

/* After a proof that ran out of memory, this takes no longer than the proof did. */
static void shorten_unproved(Optimiser *optimiser, Instance instance, Effort effort, double began,
                             Solution *solution)
{
    if (solution->outcome == SOLVE_NO_ROOM) {
        double deadline = 2 * clock_seconds() - began;
        effort.deadline = effort.deadline > 0 ? fmin(effort.deadline, deadline) : deadline;
    }
    optimiser_shorten(optimiser, instance, &effort, solution);
    if (solution_is_optimal(solution)) {
        solution->outcome = SOLVE_DONE;
    }
}

Solution optimiser_solve(Optimiser *optimiser, Instance instance, const Effort *effort)
{
    if (!engine_reachable(instance)) {
        return (Solution){.outcome = SOLVE_UNREACHABLE};
    }
    if (!is_known(optimiser, instance)) {
        learn(optimiser, instance);
    }

    Budget budget = {.options = &optimiser->options,
                     .reporter = pthread_self(),
                     .next_report = clock_seconds() + SECONDS_BETWEEN_REPORTS,
                     .progress = {.activity = "searching", .best = NONE}};
    IntList open = open_parts(optimiser, instance);
    double began = clock_seconds();
    Effort for_proof = effort_for_proof(optimiser, &open, *effort);
    find_plans(optimiser, &open, &budget, *effort);
    prove_plans(optimiser, &open, &budget, for_proof);
    Solution solution = close_parts(optimiser, &open);
    list_free(&open);

    replay(instance, &solution);
    if (optimiser->options.shortens && solution.has_plan && !solution_is_optimal(&solution)) {
        shorten_unproved(optimiser, instance, *effort, began, &solution);
    }
    return solution;
}
