/*
 * The side with the smaller last layer grows by a layer. While the sides share no state, every plan
 * is longer than their depths together, so the first state that they share is on a shortest plan.
 */
#include "solve/ruled/both_ends.h"

#include "base/key_set.h"
#include "solve/ruled/state_moves.h"

enum {
    BETWEEN_CHECKS = 4096 /* boards */
};

typedef struct {
    KeySet states;
    IntList parents; /* by state */
    int last_layer;  /* its first state */
} Side;

typedef struct {
    StateSpace space;
    Mover mover;
    Side start;
    Side goal;
    Side *growing;
    int current;
    StateWord *here; /* a copy, since a side moves as it grows */
    StateWord *next; /* once the sides have met, the state that they share */
    bool have_met;

    const Effort *effort;
    long long work_left;
    long long next_check;
} Search;

bool both_ends_can_search(const Rules *rules)
{
    return rules_engine_is_exact(&(Rules){.gates = rules->gates}) && !rules_have_tools(rules) &&
           !rules_have_partial_goal(rules);
}

static bool meet(void *context, Step step, const StateWord *state, bool is_final)
{
    (void)step;
    (void)is_final;
    Search *search = context;
    Side *side = search->growing;
    const Side *other = side == &search->start ? &search->goal : &search->start;

    if (key_set_add(&side->states, state) < side->parents.count) {
        return true;
    }
    list_add(&side->parents, search->current);
    search->have_met = key_set_find(&other->states, state) != NONE;

    search->work_left -= state_space_price(&search->space);
    if (search->work_left <= search->next_check) {
        search->next_check = search->work_left - BETWEEN_CHECKS;
        search->work_left = effort_is_spent(search->effort) ? 0 : search->work_left;
    }
    return !search->have_met && search->work_left > 0;
}

static int last_layer_size(const Side *side)
{
    return side->states.count - side->last_layer;
}

/* False if it was cut short. */
static bool grow(Search *search, Side *side, const Visitor *visitor)
{
    int end = side->states.count;
    bool goes_on = true;

    search->growing = side;
    for (search->current = side->last_layer; goes_on && search->current < end; search->current++) {
        memcpy(search->here, key_set_get(&side->states, search->current),
               (size_t)search->space.words * sizeof(StateWord));
        goes_on = mover_offer_moves(&search->mover, search->here, visitor);
    }
    side->last_layer = end;
    return goes_on;
}

/* The rest of a move that is under way is free, so it belongs to the start's first layer. */
static bool plant(Search *search, const Step *previous, const Visitor *visitor)
{
    const StateSpace *space = &search->space;
    for (int vertex = 0; vertex < space->vertex_count; vertex++) {
        slot_set(&space->board[vertex], search->next, space->goal[vertex]);
    }
    key_set_add(&search->goal.states, search->next);
    list_add(&search->goal.parents, NONE);

    search->growing = &search->start;
    search->current = NONE;
    bool goes_on = meet(search, (Step){0}, state_begin(space, search->here, visitor), false);
    search->current = 0;
    return goes_on &&
           (!previous || mover_offer_rest(&search->mover, search->here, *previous, visitor));
}

static bool differs(void *context, Step step, const StateWord *state, bool is_final)
{
    (void)step;
    (void)is_final;
    const Search *search = context;
    return !key_equals(state, search->here, search->space.words);
}

/* States keep no moves: the one that leads from a state to the next is found by offering all. */
static void add_move(Search *search, const Side *side, int from, int to, StepList *steps)
{
    memcpy(search->here, key_set_get(&side->states, to),
           (size_t)search->space.words * sizeof(StateWord));
    mover_offer_moves(&search->mover, key_set_get(&side->states, from),
                      &(Visitor){differs, search, search->next});
    for (int i = 0; i < search->mover.steps.count; i++) {
        steps_add(steps, search->mover.steps.items[i]);
    }
}

static void retrace(Search *search, StepList *steps)
{
    const Side *start = &search->start;
    const Side *goal = &search->goal;
    int shared = key_set_find(&goal->states, search->next);
    IntList path = {0};

    for (int at = key_set_find(&start->states, search->next); at != NONE;
         at = start->parents.items[at]) {
        list_add(&path, at);
    }
    for (int i = path.count - 1; i > 0; i--) {
        add_move(search, start, path.items[i], path.items[i - 1], steps);
    }
    for (int at = shared; goal->parents.items[at] != NONE; at = goal->parents.items[at]) {
        add_move(search, goal, at, goal->parents.items[at], steps);
    }
    list_free(&path);
}

static void side_free(Side *side)
{
    key_set_free(&side->states);
    list_free(&side->parents);
}

SearchEnd both_ends_search(Position position, const Step *previous, long long limit,
                           const Effort *effort, StepList *steps, int *lower_bound)
{
    Search search = {.effort = effort, .work_left = limit, .next_check = limit};
    search.space = state_space_new(position, METRIC_SLIDES, NULL, &search.here);
    search.mover = mover_new(&search.space);
    search.start.states.words = search.goal.states.words = search.space.words;
    search.next = NEW_ARRAY(StateWord, search.space.words);

    Visitor visitor = {meet, &search, search.next};
    bool goes_on = plant(&search, previous, &visitor);
    bool is_exhausted = false;
    for (*lower_bound = 0; goes_on && !is_exhausted; ++*lower_bound) {
        bool is_start_smaller = last_layer_size(&search.start) <= last_layer_size(&search.goal);
        Side *side = is_start_smaller ? &search.start : &search.goal;
        goes_on = grow(&search, side, &visitor);
        is_exhausted = goes_on && last_layer_size(side) == 0;
    }
    if (search.have_met) {
        retrace(&search, steps);
    }

    side_free(&search.start);
    side_free(&search.goal);
    mover_free(&search.mover);
    state_space_free(&search.space);
    free(search.here);
    free(search.next);
    if (search.have_met) {
        return SEARCH_FOUND;
    }
    return is_exhausted ? SEARCH_EXHAUSTED : SEARCH_GAVE_UP;
}
