#include "solve/improve/anytime.h"

#include "rules/position.h"
#include "solve/bound.h"
#include "solve/optimal/budget.h"

#include <math.h>

enum {
    LARGEST_GLANCED_AT = 64, /* vertices */
    SMALL_BOARD = 20,
    SMALL_GAP = 12 /* moves */
};

static const double GLANCE_SECONDS = 0.03;
static const double FIRST_SHORTENING_SECONDS = 0.2;

/* A tenth of the time that is left, or this many seconds if that is less. */
static Effort briefly(const Effort *effort, double seconds)
{
    Effort part = effort_share(effort, 0.1);
    part.deadline = fmin(part.deadline, clock_seconds() + seconds);
    return part;
}

static void try_proof(Optimiser *optimiser, Instance instance, Effort effort, Solution *solution)
{
    if (!solution->has_plan || solution_is_optimal(solution) || effort_is_spent(&effort)) {
        return;
    }
    Solution rival = optimiser_solve(optimiser, instance, &effort);
    solution->lower_bound = max_long(solution->lower_bound, rival.lower_bound);
    bool wins = rival.has_plan && rival.plan.count < solution->plan.count;
    plan_free(wins ? &solution->plan : &rival.plan);
    if (wins) {
        solution->plan = rival.plan;
    }
}

/* A proof is likely on a small board, or if the plan is near its bound. Some shortening comes
 * before it all the same, in case the user stops early. */
void anytime_improve(Optimiser *optimiser, Instance instance, const Effort *effort,
                     Solution *solution)
{
    int size = instance.graph->vertex_count;
    if (size <= LARGEST_GLANCED_AT) {
        try_proof(optimiser, instance, briefly(effort, GLANCE_SECONDS), solution);
    }
    if (size <= SMALL_BOARD || solution->plan.count - solution->lower_bound <= SMALL_GAP) {
        Effort first = briefly(effort, FIRST_SHORTENING_SECONDS);
        optimiser_shorten(optimiser, instance, &first, solution);
        try_proof(optimiser, instance, effort_share(effort, 0.5), solution);
    }
    optimiser_shorten(optimiser, instance, effort, solution);
}

/* Some consecutive steps of a plan. */
typedef struct {
    int first;
    int count;
} Span;

static Span longest_plain_span(const Rules *rules, const StepList *steps)
{
    Span longest = {0};
    for (int i = 0, first = 0; i < steps->count; i++) {
        Step step = steps->items[i];
        if (step.kind != STEP_SLIDE || gates_find(&rules->gates, step.from, step.to)) {
            first = i + 1;
        } else if (i + 1 - first > longest.count) {
            longest = (Span){first, i + 1 - first};
        }
    }
    return longest;
}

static Graph without_gates(const Graph *graph, const Rules *rules)
{
    EdgeList plain = {0};
    for (int from = 0; from < graph->vertex_count; from++) {
        FOR_EACH_NEIGHBOUR (to, graph, from) {
            if (from < to && !gates_find(&rules->gates, from, to)) {
                edges_add(&plain, from, to);
            }
        }
    }
    Graph result = graph_build(graph->vertex_count, &plain);
    edges_free(&plain);
    return result;
}

/* Slides along plain edges change nothing but the board, so any others to that board will do. */
static void shorten_span(Optimiser *optimiser, Position position, const Effort *effort, Span span,
                         RuledSolution *ruled)
{
    StepList *steps = &ruled->steps;
    Step *slides = steps->items + span.first;
    OwnedPosition before = position_copy(position);
    position_follow(&before, &(StepList){.items = steps->items, .count = span.first});
    Graph graph = without_gates(&before.graph, position.rules);
    int *after = COPY_ARRAY(int, before.board, graph.vertex_count);
    Instance instance = {&graph, before.board, after};

    Solution solution = {.outcome = SOLVE_DONE, .has_plan = true};
    for (int i = 0; i < span.count; i++) {
        plan_add(&solution.plan, slides[i].from, slides[i].to);
    }
    plan_replay(&solution.plan, &graph, after);
    solution.lower_bound = bound_by_distances(instance, effort);
    optimiser_shorten(optimiser, instance, effort, &solution);

    int count = solution.plan.count;
    for (int i = 0; i < count; i++) {
        slides[i] = (Step){STEP_SLIDE, solution.plan.moves[i].from, solution.plan.moves[i].to};
    }
    memmove(slides + count, slides + span.count,
            (size_t)(steps->count - span.first - span.count) * sizeof *slides);
    steps->count -= span.count - count;
    ruled->slides = steps_cost(position.rules, steps);

    plan_free(&solution.plan);
    free(after);
    graph_free(&graph);
    position_free(&before);
}

static bool can_shorten(const Rules *rules, const RuledSolution *ruled)
{
    return rules->metric == METRIC_SLIDES && longest_plain_span(rules, &ruled->steps).count > 1;
}

bool anytime_improve_ruled(Optimiser *optimiser, Position position, const Effort *effort,
                           RuledSolution *ruled)
{
    const Rules *rules = position.rules;
    if (ruled->slides > ruled->lower_bound) {
        Effort part = effort_share(effort, can_shorten(rules, ruled) ? 0.3 : 1);
        RuledSolution rival = solve_ruled_optimal(optimiser, position, &part);
        ruled->lower_bound = max_long(ruled->lower_bound, rival.lower_bound);
        bool wins = rival.has_plan && rival.slides < ruled->slides;
        steps_free(wins ? &ruled->steps : &rival.steps);
        if (wins) {
            ruled->steps = rival.steps;
            ruled->slides = rival.slides;
        }
    }
    if (ruled->slides <= ruled->lower_bound || !can_shorten(rules, ruled)) {
        return ruled->slides <= ruled->lower_bound;
    }

    shorten_span(optimiser, position, effort, longest_plain_span(rules, &ruled->steps), ruled);
    if (!steps_win(position, &ruled->steps)) {
        steps_free(&ruled->steps);
        *ruled = (RuledSolution){.outcome = SOLVE_BROKEN};
    }
    return true;
}
