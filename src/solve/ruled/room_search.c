#include "solve/ruled/room_search.h"

#include "base/heap.h"
#include "solve/ruled/gate_analysis.h"
#include "solve/ruled/proof.h"
#include "solve/ruled/room_steps.h"
#include "solve/ruled/routing.h"
#include "solve/solve.h"

/* Work is counted in states offered. One takes far less time than a board of the plain search. */
enum {
    WORK_PER_BOARD = 6,
    STATE_PRICE = 3, /* of keeping one */
    PROOF_PRICE = 12,
    ROUTING_STEPS_PER_WORK = 8,
    ROUTING_STEPS = 500,
    FIRST_ROUTING_STEPS = 20000,
    BETWEEN_CHECKS = 512
};

enum {
    LAYERS = 256,
    CROSSING_WEIGHT = 3, /* in a state's rank, against a pebble's step towards home */
    FIRST_BREADTH = 8,
    WIDENING = 8,
    MOST_BREADTH = 4096,
    WIDENING_RANK = 2,
    MOST_RIVALS = 64, /* that a state is compared with */
    IMPOSSIBLE = -1
};

typedef struct {
    int parent;
    int rival; /* an earlier state that differs only in wear, or NONE */
    int rank;
    int16_t parent_breadth; /* at which the parent led here */
    int16_t breadth;        /* for the next expansion */
    uint8_t layer;          /* the number of steps that led here, as far as there are layers */
    bool is_stuck;          /* moving from here is proved to be no use */
} Node;

struct RoomSearch {
    RoomStepper stepper;
    KeySet states;
    Node *nodes; /* by state */
    int capacity;
    int current;

    /* The layers take turns, so that a dead end deep in the search cannot use up all the work. */
    Heap layers[LAYERS];
    int layer;
    int waiting;

    KeySet routed;     /* states with each room's pebbles sorted, as routing ignores their order */
    IntList crossings; /* by those: as routing found, or IMPOSSIBLE */
    KeySet unworn;     /* states without their counts of crossings */
    IntList latest;    /* by those: a state */
    StateWord *wear;   /* the bits of the counts */
    StateWord *key;

    const Effort *effort;
    long long limit;
    long long next_check;
    bool is_complete;
    bool must_stop;
};

bool room_search_applies(Position position)
{
    return position.instance.graph->vertex_count <= ROOMS_MOST_VERTICES &&
           rules_are_modelled(position.rules);
}

static void spend(RoomSearch *search, int work)
{
    long long done = search->stepper.rooms.work += work;
    if (done >= search->next_check) {
        search->next_check = done + BETWEEN_CHECKS;
        search->must_stop |= done >= search->limit || effort_is_spent(search->effort);
    }
}

/* Whether a tool is left that the state offers only until the first slide. */
static bool has_early_tools(const StateSpace *space, const StateWord *state)
{
    bool any = slot_get(&space->tools[STEP_LINK], state) > 0 && !slot_get(&space->has_slid, state);
    for (int kind = 0; kind < TOOL_COUNT; kind++) {
        any |= space->is_early[kind] && slot_get(&space->tools[kind], state) > 0;
    }
    return any;
}

static int route(RoomSearch *search, const StateWord *state, SmallBoard board)
{
    const StateSpace *space = &search->stepper.space;
    memcpy(search->key, state, (size_t)space->words * sizeof *state);
    rooms_sort(&search->stepper.rooms, &board);
    for (int vertex = 0; vertex < space->vertex_count; vertex++) {
        slot_set(&space->board[vertex], search->key, board.at[vertex]);
    }

    int index = key_set_add(&search->routed, search->key);
    if (index == search->crossings.count) {
        Routing routing =
            routing_find(space, state, index == 0 ? FIRST_ROUTING_STEPS : ROUTING_STEPS);
        list_add(&search->crossings, routing.is_impossible ? IMPOSSIBLE : routing.crossings);
        spend(search, STATE_PRICE + routing.work / ROUTING_STEPS_PER_WORK);
    }
    return search->crossings.items[index];
}

static bool is_no_more_worn(const StateSpace *space, const StateWord *rival, const StateWord *state)
{
    for (const VertexPair *pair = space->pairs; pair < space->pairs + space->pair_count; pair++) {
        if (pair->is_gate && (slot_get(&pair->either, rival) < slot_get(&pair->either, state) ||
                              slot_get(&pair->forth, rival) < slot_get(&pair->forth, state) ||
                              slot_get(&pair->back, rival) < slot_get(&pair->back, state))) {
            return false;
        }
    }
    return true;
}

/* The latest state that differs from this one only in wear, or NONE. */
static int *latest_rival(RoomSearch *search, const StateWord *state)
{
    for (int i = 0; i < search->states.words; i++) {
        search->key[i] = state[i] & ~search->wear[i];
    }
    int index = key_set_add(&search->unworn, search->key);
    if (index == search->latest.count) {
        list_add(&search->latest, NONE);
    }
    return &search->latest.items[index];
}

/* Wear never helps, unless a link is left to take the place of an edge that has crumbled. */
static bool is_dominated(const RoomSearch *search, const StateWord *state, int rival)
{
    const StateSpace *space = &search->stepper.space;
    int tries = slot_get(&space->tools[STEP_LINK], state) > 0 ? 0 : MOST_RIVALS;
    for (; rival != NONE && tries > 0; rival = search->nodes[rival].rival, tries--) {
        if (is_no_more_worn(space, key_set_get(&search->states, rival), state)) {
            return true;
        }
    }
    return false;
}

/* The sum of the pebbles' distances from home, where slides within a room are free. */
static int distance_left(RoomStepper *stepper, const SmallBoard *board)
{
    int count = stepper->space.vertex_count;
    VertexSet ranges[ROOMS_MOST_VERTICES] = {0};
    int total = 0;
    rooms_find_ranges(&stepper->rooms, board, ranges);

    for (int vertex = 0; vertex < count; vertex++) {
        const int *distances =
            &stepper->estimator.distances[(size_t)board->at[vertex] * (size_t)count];
        int nearest = distances[vertex];
        FOR_EACH_VERTEX_IN(place, ranges[vertex])
        {
            nearest = min_int(nearest, distances[place]);
        }
        total += nearest;
    }
    return total;
}

static void enqueue(RoomSearch *search, int index)
{
    const Node *node = &search->nodes[index];
    heap_add(&search->layers[node->layer], node->rank, index);
    search->waiting++;
}

static int dequeue(RoomSearch *search)
{
    do {
        search->layer = (search->layer + 1) % LAYERS;
    } while (search->layers[search->layer].count == 0);
    search->waiting--;
    return heap_take(&search->layers[search->layer]);
}

static Heard add_state(void *context, const StateWord *state, const SmallBoard *board)
{
    RoomSearch *search = context;
    spend(search, 1);
    if (search->must_stop) {
        return HEARD_STOP;
    }
    if (key_set_find(&search->states, state) != NONE) {
        return HEARD_GO_ON;
    }
    int crossings = route(search, state, *board);
    if (crossings == IMPOSSIBLE && !has_early_tools(&search->stepper.space, state)) {
        return HEARD_NO_ROUTE;
    }
    int *rival = latest_rival(search, state);
    if (is_dominated(search, state, *rival)) {
        return HEARD_GO_ON;
    }

    int index = key_set_add(&search->states, state);
    RESERVE(search->nodes, index, search->capacity);
    Node parent = index == 0 ? (Node){0} : search->nodes[search->current];
    search->nodes[index] = (Node){.parent = search->current,
                                  .rival = *rival,
                                  .rank = CROSSING_WEIGHT * max_int(0, crossings) +
                                          distance_left(&search->stepper, board),
                                  .parent_breadth = parent.breadth,
                                  .breadth = FIRST_BREADTH,
                                  .layer = (uint8_t)min_int(LAYERS - 1, parent.layer + 1),
                                  .is_stuck = crossings == IMPOSSIBLE};
    *rival = index;
    enqueue(search, index);
    spend(search, STATE_PRICE);
    return HEARD_GO_ON;
}

/* Whether the safe part is enough from here. It also marks a state that the engine rules out. */
static bool is_won(RoomSearch *search, int index)
{
    const StateSpace *space = &search->stepper.space;
    const StateWord *state = key_set_get(&search->states, index);
    Node *node = &search->nodes[index];
    if (node->is_stuck || node->breadth > FIRST_BREADTH) {
        return false;
    }
    OwnedPosition owned = state_space_position(space, state);
    Verdict verdict = proof_by_sliding(position_view(&owned)).verdict;
    position_free(&owned);
    spend(search, PROOF_PRICE);
    node->is_stuck = verdict == VERDICT_UNREACHABLE && !state_space_has_late_tools(space, state);
    return verdict == VERDICT_REACHABLE;
}

/* A state whose steps were only sampled waits for another turn, with a wider sample. */
static void expand(RoomSearch *search, int index)
{
    Listener listener = {add_state, search, search->nodes[index].breadth,
                         search->nodes[index].is_stuck};
    bool is_whole =
        room_stepper_offer(&search->stepper, key_set_get(&search->states, index), listener);
    Node *node = &search->nodes[index];

    if (search->must_stop) {
        enqueue(search, index);
    } else if (!is_whole && node->breadth < MOST_BREADTH) {
        node->breadth *= WIDENING;
        node->rank += WIDENING_RANK;
        enqueue(search, index);
    } else {
        search->is_complete &= is_whole;
    }
}

RoomSearch *room_search_new(Position position, const Effort *effort)
{
    RoomSearch *search = NEW(RoomSearch);
    const StateSpace *space = &search->stepper.space;
    search->stepper = room_stepper_new(position);
    search->states.words = search->routed.words = search->unworn.words = space->words;
    search->wear = NEW_ARRAY(StateWord, space->words);
    search->key = NEW_ARRAY(StateWord, space->words);
    search->is_complete = space->is_complete;
    search->effort = effort;

    for (const VertexPair *pair = space->pairs; pair < space->pairs + space->pair_count; pair++) {
        const Slot *slots[] = {&pair->forth, &pair->back, &pair->either};
        for (int i = 0; i < COUNT_OF(slots); i++) {
            search->wear[slots[i]->word] |= (StateWord)slots[i]->mask << slots[i]->shift;
        }
    }
    SmallBoard board = room_stepper_board(&search->stepper, search->stepper.here);
    search->next_check = LLONG_MAX; /* the first state must not be missed */
    add_state(search, search->stepper.here, &board);
    return search;
}

void room_search_free(RoomSearch *search)
{
    room_stepper_free(&search->stepper);
    for (int layer = 0; layer < LAYERS; layer++) {
        free(search->layers[layer].keys);
    }
    key_set_free(&search->states);
    key_set_free(&search->routed);
    key_set_free(&search->unworn);
    list_free(&search->crossings);
    list_free(&search->latest);
    free(search->nodes);
    free(search->wear);
    free(search->key);
    free(search);
}

SearchEnd room_search_run(RoomSearch *search, long long limit)
{
    search->limit = limit * WORK_PER_BOARD;
    search->next_check = 0;
    search->must_stop = false;
    spend(search, 0);

    while (search->waiting > 0 && !search->must_stop) {
        search->current = dequeue(search);
        if (is_won(search, search->current)) {
            return SEARCH_FOUND;
        }
        expand(search, search->current);
    }
    return search->waiting == 0 && search->is_complete ? SEARCH_EXHAUSTED : SEARCH_GAVE_UP;
}

long long room_search_boards(const RoomSearch *search)
{
    return search->stepper.rooms.work / WORK_PER_BOARD;
}

static void take_step(OwnedPosition *owned, Step step, StepList *steps)
{
    steps_add(steps, step);
    position_follow(owned, &(StepList){&step, 1, 1});
}

static void slide_safely(OwnedPosition *owned, const int *target, const Effort *effort,
                         StepList *steps)
{
    Graph safe = gates_safe_part(position_view(owned));
    Solution solution = solve_short((Instance){&safe, owned->board, target}, effort);
    Plan legal = gates_detour(position_view(owned), &solution.plan, effort);
    for (int i = 0; i < legal.count; i++) {
        take_step(owned, (Step){STEP_SLIDE, legal.moves[i].from, legal.moves[i].to}, steps);
    }
    plan_free(&legal);
    plan_free(&solution.plan);
    graph_free(&safe);
}

static Heard stop_at_key(void *context, const StateWord *state, const SmallBoard *board)
{
    (void)board;
    const RoomSearch *search = context;
    return key_equals(state, search->key, search->states.words) ? HEARD_STOP : HEARD_GO_ON;
}

/* States keep no steps: each is found by offering those of its parent again. */
static void follow_to(RoomSearch *search, int index, OwnedPosition *owned, StepList *steps)
{
    RoomStepper *stepper = &search->stepper;
    const Node *node = &search->nodes[index];
    memcpy(search->key, key_set_get(&search->states, index),
           (size_t)search->states.words * sizeof(StateWord));
    room_stepper_offer(stepper, key_set_get(&search->states, node->parent),
                       (Listener){stop_at_key, search, node->parent_breadth, false});

    int *target = COPY_ARRAY(int, owned->board, stepper->space.vertex_count);
    FOR_EACH_VERTEX_IN(vertex, room_stepper_rooms(stepper, stepper->step))
    {
        int code = state_pebble(&stepper->space, stepper->ready, (int)vertex);
        target[vertex] = stepper->space.labels.items[code];
    }
    slide_safely(owned, target, search->effort, steps);
    take_step(owned, stepper->step, steps);
    free(target);
}

void room_search_retrace(RoomSearch *search, StepList *steps)
{
    IntList path = {0};
    for (int index = search->current; index != 0; index = search->nodes[index].parent) {
        list_add(&path, index);
    }
    OwnedPosition owned = position_copy(search->stepper.space.origin);
    for (int i = path.count - 1; i >= 0 && !effort_is_spent(search->effort); i--) {
        follow_to(search, path.items[i], &owned, steps);
    }
    slide_safely(&owned, owned.goal, search->effort, steps);
    position_free(&owned);
    list_free(&path);
}
