#include "solve/ruled/search.h"

#include "base/limits.h"
#include "solve/ruled/frontier.h"
#include "solve/ruled/proof.h"
#include "solve/ruled/state_estimate.h"

enum {
    PROOF_PRICE = 4,     /* in boards */
    BETWEEN_CHECKS = 32, /* boards: few, as a search at a glance has about a millisecond */
    GREED = 3            /* how much more the way ahead counts than the way behind */
};

struct StateSearch {
    StateSpace space;
    SearchAim aim;
    StateEstimator estimator;
    Frontier frontier;
    StateWord *here; /* a copy, since the frontier moves as it grows */
    StateWord *next;
    int current;
    int found;
    int lower_bound;
    int most_moves; /* INT_MAX unless it is capped */
    ShortestPlans plans;

    const Effort *effort;
    long long work_left;
    long long next_check;
    int price; /* of one board */
    bool has_given_up;
};

static bool seeks_shortest(const StateSearch *search)
{
    return search->aim == SEARCH_SHORTEST || search->aim == SEARCH_ALL_SHORTEST;
}

static void spend(StateSearch *search, int boards)
{
    search->work_left -= (long long)boards * search->price;
    if (search->work_left <= search->next_check) {
        search->next_check = search->work_left - BETWEEN_CHECKS;
        search->has_given_up |= effort_is_spent(search->effort);
    }
    search->has_given_up |= search->work_left <= 0;
}

static Verdict prove(StateSearch *search, const StateWord *state)
{
    OwnedPosition owned = state_space_position(&search->space, state);
    Verdict verdict = proof_by_sliding(position_view(&owned)).verdict;
    position_free(&owned);
    spend(search, PROOF_PRICE);
    return verdict;
}

static StateEstimate estimate_of(const StateSearch *search, const StateWord *state)
{
    return state_estimate(&search->space, &search->estimator, state);
}

static void enqueue(StateSearch *search, int index, StateEstimate estimate, int length)
{
    Visit *visit = &search->frontier.visits[index];
    visit->parent = search->current;
    visit->length = length;
    visit->is_solved = estimate.is_solved;
    frontier_push(&search->frontier, index,
                  length + (seeks_shortest(search) ? estimate.at_least : GREED * estimate.likely));
    if (search->aim == SEARCH_ANY && estimate.is_solved) {
        search->found = index;
    }
}

static void examine(StateSearch *search, int index, const StateWord *state)
{
    bool is_stuck = !state_space_has_late_tools(&search->space, state);
    if (is_stuck || search->aim == SEARCH_ANY) {
        Verdict verdict = prove(search, state);
        is_stuck &= verdict == VERDICT_UNREACHABLE;
        search->found = verdict == VERDICT_REACHABLE && search->aim == SEARCH_ANY ? index : NONE;
    }
    search->frontier.visits[index].is_stuck = is_stuck;
}

static bool meet(void *context, Step step, const StateWord *state, bool is_final)
{
    StateSearch *search = context;
    Frontier *frontier = &search->frontier;
    int known = frontier->states.count;
    int cost = known == 0 ? 0 : state_space_cost(&search->space, search->here, step);
    int length = known == 0 ? 0 : frontier->visits[search->current].length + cost;
    bool is_capped = search->most_moves != INT_MAX;
    StateEstimate estimate = is_capped ? estimate_of(search, state) : (StateEstimate){0};
    if (is_capped && length + estimate.at_least > search->most_moves) {
        return true;
    }
    int index = frontier_add(frontier, state);
    Visit *visit = &frontier->visits[index];

    if (index == known) {
        *visit = (Visit){.length = INT_MAX};
        spend(search, 1);
        if (is_final) {
            examine(search, index, state);
        }
    }
    if (search->aim == SEARCH_ALL_SHORTEST && length <= visit->length) {
        shortest_plans_add(&search->plans, index, (PlanArc){step, search->current, cost, NONE},
                           length < visit->length);
    }
    if (index == known || (seeks_shortest(search) && length < visit->length)) {
        enqueue(search, index, is_capped ? estimate : estimate_of(search, state), length);
    }
    return search->found == NONE && !search->has_given_up;
}

StateSearch *state_search_new(Position position, const Step *previous, SearchAim aim,
                              long long limit, const Effort *effort)
{
    StateSearch *search = NEW(StateSearch);
    StateSpace *space = &search->space;
    search->aim = aim;
    Metric metric = seeks_shortest(search) ? position.rules->metric : METRIC_SLIDES;
    *space = state_space_new(position, metric, previous, &search->here);

    search->most_moves = INT_MAX;
    search->estimator = state_estimator_new(space, metric);
    search->frontier.states.words = space->words;
    search->next = NEW_ARRAY(StateWord, space->words);
    search->current = search->found = NONE;
    search->effort = effort;
    search->work_left = search->next_check = limit < MAX_SEARCH_BOARDS ? limit : MAX_SEARCH_BOARDS;
    search->price = state_space_price(space);
    meet(search, (Step){0}, search->here, true);
    return search;
}

void state_search_free(StateSearch *search)
{
    state_space_free(&search->space);
    frontier_free(&search->frontier);
    state_estimator_free(&search->estimator);
    shortest_plans_free(&search->plans);
    free(search->here);
    free(search->next);
    free(search);
}

void state_search_cap(StateSearch *search, int most_moves)
{
    search->most_moves = most_moves;
}

/* States keep no steps: the way back is found by offering them again. Tools come first,
 * since a swap may do for nothing what a turn does. */
typedef struct {
    const StateWord *wanted;
    size_t size;
    Step step;
} Trail;

static bool follow(void *context, Step step, const StateWord *state, bool is_final)
{
    (void)is_final;
    Trail *trail = context;
    trail->step = step;
    return memcmp(state, trail->wanted, trail->size) != 0;
}

static void retrace(StateSearch *search, int end, StepList *steps)
{
    const Frontier *frontier = &search->frontier;
    IntList path = {0};
    for (int index = end; index != NONE; index = frontier->visits[index].parent) {
        list_add(&path, index);
    }

    steps->count = 0;
    for (int i = path.count - 1; i > 0; i--) {
        const StateWord *state = frontier_state(frontier, path.items[i]);
        Trail trail = {frontier_state(frontier, path.items[i - 1]),
                       (size_t)frontier->states.words * sizeof(StateWord),
                       {0}};
        Visitor visitor = {follow, &trail, search->next};
        if (state_space_use_tools(&search->space, state, &visitor) &&
            state_space_slide(&search->space, state, &visitor)) {
            state_space_turn(&search->space, state, &visitor);
        }
        steps_add(steps, trail.step);
    }
    list_free(&path);
}

/* Returns the state that the search is after, if this is one or leads straight to one. */
static int expand(StateSearch *search, int index)
{
    const StateSpace *space = &search->space;
    bool is_stuck = search->frontier.visits[index].is_stuck;
    Visitor visitor = {meet, search, search->next};
    search->current = index;
    memcpy(search->here, frontier_state(&search->frontier, index),
           (size_t)space->words * sizeof(StateWord));

    if (seeks_shortest(search)) {
        search->lower_bound = max_int(search->lower_bound, search->frontier.lowest);
        if (search->frontier.visits[index].is_solved) {
            if (search->aim == SEARCH_SHORTEST) {
                return index;
            }
            list_add(&search->plans.ends, index);
            search->most_moves = search->frontier.visits[index].length;
        }
    }
    bool goes_on = state_space_use_tools(space, search->here, &visitor);
    if (search->aim == SEARCH_OPENINGS) {
        return is_stuck ? NONE : index;
    }
    if (goes_on && !is_stuck && state_space_slide(space, search->here, &visitor)) {
        state_space_turn(space, search->here, &visitor);
    }
    return search->found;
}

SearchEnd state_search_run(StateSearch *search, StepList *steps)
{
    int found = search->found;
    while (found == NONE && !search->has_given_up) {
        int index = frontier_pop(&search->frontier);
        if (index != NONE && search->frontier.lowest <= search->most_moves) {
            found = expand(search, index);
        } else if (!search->space.is_complete) {
            return SEARCH_GAVE_UP;
        } else if (search->plans.ends.count == 0) {
            return SEARCH_EXHAUSTED;
        } else {
            found = search->plans.ends.items[0];
        }
    }
    if (found == NONE) {
        return SEARCH_GAVE_UP;
    }
    retrace(search, found, steps);
    return SEARCH_FOUND;
}

const ShortestPlans *state_search_plans(const StateSearch *search)
{
    return &search->plans;
}

bool state_search_has_late_tools(const StateSearch *search)
{
    return state_space_has_late_tools(&search->space, frontier_state(&search->frontier, 0));
}

long long state_search_boards(const StateSearch *search)
{
    return search->frontier.states.count;
}

int state_search_lower_bound(const StateSearch *search)
{
    return search->space.is_complete ? search->lower_bound : 0;
}
