/*
 * The side with the smaller last layer grows by a layer. While the sides share no state, every plan
 * is longer than their depths together, so the first state that they share is on a shortest plan.
 *
 * Moves do not look at labels. So if the goal is the start with other labels, as it is whenever the
 * pebbles are distinct and the holes end where they began, the goal's side is the start's side with
 * those labels. It is then never stored, which halves the time and the memory.
 */
#include "solve/ruled/both_ends.h"

#include "base/key_set.h"
#include "rules/step.h"
#include "solve/ruled/state_moves.h"

enum {
    BATCH_WORDS = 128 /* states are looked up in batches, to wait for memory once for all */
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
    StateWord *next;

    int *start_code; /* by the goal's code, if the goal is the start relabelled; else NULL */
    int goal_count;  /* then, how many of the start's states stand for the goal's side */

    StateWord *batch;
    IntList batch_parents; /* of the states there that wait to be added */
    int batch_capacity;

    bool have_met;
    int met_in_start; /* the shared state's number on each side */
    int met_in_goal;

    const Effort *effort;
    long long work_left;
} Search;

bool both_ends_can_search(const Rules *rules)
{
    return rules_engine_is_exact(&(Rules){.gates = rules->gates}) && !rules_have_tools(rules) &&
           !rules_have_partial_goal(rules);
}

/* The two boards have the same labels, so a map from one onto the other is a permutation. */
static int *find_relabelling(const StateSpace *space, const StateWord *start)
{
    int *start_code = alloc_filled(space->labels.count, NONE);
    start_code[HOLE] = HOLE;
    for (int vertex = 0; vertex < space->vertex_count; vertex++) {
        int *code = &start_code[space->goal[vertex]];
        if (*code != NONE && *code != state_pebble(space, start, vertex)) {
            free(start_code);
            return NULL;
        }
        *code = state_pebble(space, start, vertex);
    }
    return start_code;
}

static StateWord *batch_state(const Search *search, int index)
{
    return search->batch + (size_t)index * (size_t)search->space.words;
}

/* Fills the batch with some states of a side, as the other side would hold them. */
static void load_batch(Search *search, const Side *side, int first, int count)
{
    const StateSpace *space = &search->space;
    memcpy(search->batch, key_set_get(&side->states, first),
           (size_t)count * (size_t)space->words * sizeof(StateWord));
    for (int i = 0; search->start_code && i < count; i++) {
        const StateWord *state = key_set_get(&side->states, first + i);
        for (int vertex = 0; vertex < space->vertex_count; vertex++) {
            slot_set(&space->board[vertex], batch_state(search, i),
                     search->start_code[state_pebble(space, state, vertex)]);
        }
    }
}

static const Side *goal_side(const Search *search)
{
    return search->start_code ? &search->start : &search->goal;
}

/* Looks on the other side for a side's states from `first` on. Returns whether the search goes on.
 */
static bool look_across(Search *search, const Side *side, int first)
{
    bool is_start = side == &search->start;
    const KeySet *other = is_start ? &goal_side(search)->states : &search->start.states;
    int end = search->start_code ? search->goal_count : other->count;

    for (; first < side->states.count; first += search->batch_capacity) {
        int count = min_int(search->batch_capacity, side->states.count - first);
        load_batch(search, side, first, count);
        key_set_prefetch(other, search->batch, count);
        for (int i = 0; i < count; i++) {
            int number = key_set_find(other, batch_state(search, i));
            if (number != NONE && number < end) {
                search->have_met = true;
                search->met_in_start = is_start ? first + i : number;
                search->met_in_goal = is_start ? number : first + i;
                return false;
            }
        }
        if (effort_is_spent(search->effort)) {
            return false;
        }
    }
    return true;
}

/* Returns whether the search goes on. */
static bool add_batch(Search *search)
{
    Side *side = search->growing;
    int known = side->states.count;

    key_set_prefetch(&side->states, search->batch, search->batch_parents.count);
    for (int i = 0; i < search->batch_parents.count; i++) {
        if (key_set_add(&side->states, batch_state(search, i)) == side->parents.count) {
            list_add(&side->parents, search->batch_parents.items[i]);
        }
    }
    search->batch_parents.count = 0;
    search->work_left -=
        (long long)(side->states.count - known) * state_space_price(&search->space);
    return look_across(search, side, known) && search->work_left > 0;
}

static bool meet(void *context, Step step, const StateWord *state, bool is_final)
{
    (void)step;
    (void)is_final;
    Search *search = context;
    memcpy(batch_state(search, search->batch_parents.count), state,
           (size_t)search->space.words * sizeof *state);
    list_add(&search->batch_parents, search->current);
    return search->batch_parents.count < search->batch_capacity || add_batch(search);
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
    return goes_on && add_batch(search);
}

static bool grow_either(Search *search, const Visitor *visitor)
{
    Side *start = &search->start;
    if (search->start_code && search->goal_count < start->states.count) {
        search->goal_count = start->states.count;
        return look_across(search, start, start->last_layer);
    }
    bool grows_start =
        search->start_code || last_layer_size(start) <= last_layer_size(&search->goal);
    return grow(search, grows_start ? start : &search->goal, visitor);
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
    search->start_code = previous ? NULL : find_relabelling(space, search->here);
    search->goal_count = 1;

    search->growing = &search->start;
    search->current = NONE;
    bool goes_on = meet(search, (Step){0}, search->here, false);
    search->current = 0;
    return goes_on &&
           (!previous || mover_offer_rest(&search->mover, search->here, *previous, visitor)) &&
           add_batch(search);
}

static bool differs(void *context, Step step, const StateWord *state, bool is_final)
{
    (void)step;
    (void)is_final;
    const Search *search = context;
    return !key_equals(state, search->here, search->space.words);
}

/* Appends the steps from a side's first state to another. States keep no moves: each is found by
 * offering them all again. */
static void retrace(Search *search, const Side *side, int end, StepList *steps)
{
    IntList path = {0};
    for (int number = end; number != NONE; number = side->parents.items[number]) {
        list_add(&path, number);
    }
    for (int i = path.count - 1; i > 0; i--) {
        memcpy(search->here, key_set_get(&side->states, path.items[i - 1]),
               (size_t)search->space.words * sizeof(StateWord));
        mover_offer_moves(&search->mover, key_set_get(&side->states, path.items[i]),
                          &(Visitor){differs, search, search->next});
        for (int j = 0; j < search->mover.steps.count; j++) {
            steps_add(steps, search->mover.steps.items[j]);
        }
    }
    list_free(&path);
}

static void join_halves(Search *search, StepList *steps)
{
    StepList back = {0};
    retrace(search, &search->start, search->met_in_start, steps);
    retrace(search, goal_side(search), search->met_in_goal, &back);
    for (int i = back.count - 1; i >= 0; i--) {
        steps_add(steps, step_inverse(back.items[i]));
    }
    steps_free(&back);
}

static void side_free(Side *side)
{
    key_set_free(&side->states);
    list_free(&side->parents);
}

SearchEnd both_ends_search(Position position, const Step *previous, long long limit,
                           const Effort *effort, StepList *steps, int *lower_bound)
{
    Search search = {.effort = effort, .work_left = limit};
    search.space = state_space_new(position, METRIC_SLIDES, NULL, &search.here);
    search.mover = mover_new(&search.space);
    search.start.states.words = search.goal.states.words = search.space.words;
    search.next = NEW_ARRAY(StateWord, search.space.words);
    search.batch_capacity = max_int(1, BATCH_WORDS / search.space.words);
    search.batch = NEW_ARRAY(StateWord, search.batch_capacity * search.space.words);

    Visitor visitor = {meet, &search, search.next};
    bool goes_on = plant(&search, previous, &visitor);
    bool is_exhausted = false;
    for (*lower_bound = 0; goes_on && !is_exhausted; ++*lower_bound) {
        goes_on = grow_either(&search, &visitor);
        is_exhausted = goes_on && last_layer_size(search.growing) == 0;
    }
    if (search.have_met) {
        join_halves(&search, steps);
    }

    side_free(&search.start);
    side_free(&search.goal);
    mover_free(&search.mover);
    state_space_free(&search.space);
    free(search.here);
    free(search.next);
    free(search.batch);
    list_free(&search.batch_parents);
    free(search.start_code);
    if (search.have_met) {
        return SEARCH_FOUND;
    }
    return is_exhausted ? SEARCH_EXHAUSTED : SEARCH_GAVE_UP;
}
