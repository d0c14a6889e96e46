/*
 * Many walks may make the same moves, so the count uses the subset construction, from the ends
 * backwards: a sequence of last moves leads to one set of states, and equal sets add their counts.
 */
#include "solve/ruled/shortest_plans.h"

#include "base/names.h"
#include "base/text.h"

#include <math.h>

void shortest_plans_add(ShortestPlans *plans, int state, PlanArc arc, bool is_shorter)
{
    while (plans->first_arc.count <= state) {
        list_add(&plans->first_arc, NONE);
    }
    if (arc.source != NONE) {
        arc.next = is_shorter ? NONE : plans->first_arc.items[state];
        plans->first_arc.items[state] = plans->arc_count;
        RESERVE(plans->arcs, plans->arc_count, plans->arc_capacity);
        plans->arcs[plans->arc_count++] = arc;
    }
}

void shortest_plans_free(ShortestPlans *plans)
{
    free(plans->arcs);
    list_free(&plans->first_arc);
    list_free(&plans->ends);
    *plans = (ShortestPlans){0};
}

typedef bool ArcTest(const PlanArc *arc, Step step);

/* Drops repeats from the states, and adds all that lead to them by arcs that pass the test.
 * `is_listed` is by state, and all false before and after. */
static void close_backwards(const ShortestPlans *plans, IntList *states, ArcTest *passes, Step step,
                            bool *is_listed)
{
    int kept = 0;
    for (int i = 0; i < states->count; i++) {
        int state = states->items[i];
        if (is_listed[state]) {
            continue;
        }
        is_listed[state] = true;
        states->items[kept++] = state;
        for (int arc = plans->first_arc.items[state]; arc != NONE; arc = plans->arcs[arc].next) {
            if (passes(&plans->arcs[arc], step)) {
                list_add(states, plans->arcs[arc].source);
            }
        }
    }
    states->count = kept;
    for (int i = 0; i < kept; i++) {
        is_listed[states->items[i]] = false;
    }
}

static bool is_tool(const PlanArc *arc, Step unused)
{
    (void)unused;
    return arc->step.kind < TOOL_COUNT;
}

static bool goes_on_with_move(const PlanArc *arc, Step unused)
{
    return arc->cost == 0 && !is_tool(arc, unused);
}

static bool differs_from(const PlanArc *arc, Step step)
{
    Step own = arc->step;
    bool has_same_ends = (own.from == step.from && own.to == step.to) ||
                         (own.from == step.to && own.to == step.from);
    return own.kind != step.kind || (own.kind == STEP_SLIDE && !has_same_ends);
}

bool shortest_plans_avoid(const ShortestPlans *plans, Step step)
{
    bool *is_listed = NEW_ARRAY(bool, plans->first_arc.count);
    IntList states = list_copy(&plans->ends);
    close_backwards(plans, &states, differs_from, step, is_listed);

    bool has_start = false;
    for (int i = 0; i < states.count; i++) {
        has_start |= states.items[i] == 0;
    }
    list_free(&states);
    free(is_listed);
    return has_start;
}

/* A whole move, and the state before it. */
typedef struct {
    Step move;
    int source;
} Origin;

typedef struct {
    IntList states;
    double ways; /* the sequences of moves from all of these to an end */
} Subset;

typedef struct {
    const ShortestPlans *plans;
    const Rules *rules;
    bool *is_listed;
    long long work_left;

    Names keys; /* of the subsets, which come in order of their distance from the ends */
    Subset *subsets;
    int subset_count;
    int subset_capacity;

    Origin *origins; /* of the subset in hand */
    int origin_count;
    int origin_capacity;
} Counter;

/* A slide from the vertex that the move empties to the one that it fills, or a turn. */
static Step whole_move(const Rules *rules, Step first, Step last)
{
    if (first.kind == STEP_TURN) {
        first.to = first.to && !turn_is_own_inverse(&rules->turns.items[first.from]);
        return first;
    }
    return rules->metric == METRIC_LINES ? (Step){STEP_SLIDE, last.from, first.to}
                                         : (Step){STEP_SLIDE, first.from, last.to};
}

static void add_origin(Counter *counter, const PlanArc *first, const PlanArc *last)
{
    RESERVE(counter->origins, counter->origin_count, counter->origin_capacity);
    counter->origins[counter->origin_count++] =
        (Origin){whole_move(counter->rules, first->step, last->step), first->source};
    counter->work_left--;
}

/* Adds each move that ends with the arc. */
static void add_origins(Counter *counter, const PlanArc *last)
{
    const ShortestPlans *plans = counter->plans;
    if (last->cost > 0) {
        add_origin(counter, last, last);
    } else if (last->step.kind == STEP_SLIDE) {
        IntList midway = {0};
        list_add(&midway, last->source);
        close_backwards(plans, &midway, goes_on_with_move, last->step, counter->is_listed);
        for (int i = 0; i < midway.count; i++) {
            for (int arc = plans->first_arc.items[midway.items[i]]; arc != NONE;
                 arc = plans->arcs[arc].next) {
                if (plans->arcs[arc].cost > 0) {
                    add_origin(counter, &plans->arcs[arc], last);
                }
            }
        }
        list_free(&midway);
    }
}

static int compare_origins(const void *first, const void *second)
{
    Step a = ((const Origin *)first)->move;
    Step b = ((const Origin *)second)->move;
    return a.kind != b.kind   ? (int)a.kind - (int)b.kind
           : a.from != b.from ? a.from - b.from
                              : a.to - b.to;
}

/* Takes the states. */
static void add_ways(Counter *counter, IntList states, double ways)
{
    close_backwards(counter->plans, &states, is_tool, (Step){0}, counter->is_listed);
    list_sort(&states);
    Text key = {0};
    for (int i = 0; i < states.count; i++) {
        text_add_int(&key, states.items[i]);
        text_add_char(&key, ' ');
    }
    int index = names_add(&counter->keys, text_string(&key));
    text_free(&key);

    if (index == counter->subset_count) {
        RESERVE(counter->subsets, counter->subset_count, counter->subset_capacity);
        counter->subsets[counter->subset_count++] = (Subset){states, ways};
    } else {
        counter->subsets[index].ways += ways;
        list_free(&states);
    }
}

static void step_back(Counter *counter, Subset subset)
{
    const ShortestPlans *plans = counter->plans;
    counter->origin_count = 0;
    for (int i = 0; i < subset.states.count; i++) {
        for (int arc = plans->first_arc.items[subset.states.items[i]]; arc != NONE;
             arc = plans->arcs[arc].next) {
            add_origins(counter, &plans->arcs[arc]);
        }
    }
    Origin *origins = counter->origins;
    int count = counter->origin_count;
    if (count > 1) {
        qsort(origins, (size_t)count, sizeof *origins, compare_origins);
    }

    IntList sources = {0};
    for (int i = 0; i < count; i++) {
        list_add(&sources, origins[i].source);
        if (i + 1 == count || compare_origins(&origins[i], &origins[i + 1]) != 0) {
            add_ways(counter, sources, subset.ways);
            sources = (IntList){0};
        }
    }
}

double shortest_plans_count(const ShortestPlans *plans, const Rules *rules, long long limit,
                            const Effort *effort)
{
    enum {
        ARCS_PER_STATE = 8
    };
    Counter counter = {plans, rules, NEW_ARRAY(bool, plans->first_arc.count),
                       .work_left = limit * ARCS_PER_STATE};
    double total = 0;
    bool goes_on = true;

    add_ways(&counter, list_copy(&plans->ends), 1);
    for (int i = 0; i < counter.subset_count; i++) {
        Subset subset = counter.subsets[i];
        goes_on = goes_on && counter.work_left > 0 && !effort_is_spent(effort);
        if (subset.states.items[0] == 0) {
            total += subset.ways;
        } else if (goes_on) {
            step_back(&counter, subset);
        }
        list_free(&subset.states);
    }
    free(counter.is_listed);
    free(counter.subsets);
    free(counter.origins);
    names_free(&counter.keys);
    return goes_on && isfinite(total) ? total : NONE;
}
