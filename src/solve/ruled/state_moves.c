#include "solve/ruled/state_moves.h"

Mover mover_new(const StateSpace *space)
{
    return (Mover){.space = space, .bfs = bfs_new(space->vertex_count)};
}

void mover_free(Mover *mover)
{
    bfs_free(&mover->bfs);
    steps_free(&mover->steps);
}

static void trace_run(Mover *mover, int end)
{
    IntList path = {0};
    bfs_trace(&mover->bfs, end, &path);
    mover->steps.count = 0;
    for (int i = path.count - 1; i > 0; i--) {
        steps_add(&mover->steps, (Step){STEP_SLIDE, path.items[i], path.items[i - 1]});
    }
    list_free(&path);
}

/* The pebble goes to each hole that it can get to through holes. */
static bool offer_runs(Mover *mover, const StateWord *state, int from, const Visitor *visitor)
{
    const StateSpace *space = mover->space;
    Bfs *bfs = &mover->bfs;

    bfs_start(bfs, from);
    FOR_EACH_QUEUED (vertex, bfs) {
        FOR_EACH_NEIGHBOUR (to, &space->graph, vertex) {
            if (state_pebble(space, state, to) != HOLE || bfs_has_reached(bfs, to)) {
                continue;
            }
            bfs_reach(bfs, to, vertex);
            state_exchange(space, state_begin(space, state, visitor), (Edge){from, to});
            if (!visitor->meet(visitor->context, (Step){STEP_SLIDE, vertex, to}, visitor->next,
                               false)) {
                trace_run(mover, to);
                return false;
            }
        }
    }
    return true;
}

/* The slide alone, and then with each further pebble that stands in line behind it. */
static bool offer_lines(Mover *mover, const StateWord *state, Step slide, const Visitor *visitor)
{
    const StateSpace *space = mover->space;
    StateWord *next = state_begin(space, state, visitor);
    bool goes_on = true;

    mover->steps.count = 0;
    while (goes_on && slide.from != NONE && state_pebble(space, next, slide.from) != HOLE) {
        state_exchange(space, next, (Edge){slide.from, slide.to});
        steps_add(&mover->steps, slide);
        goes_on = visitor->meet(visitor->context, slide, next, false);
        slide = (Step){STEP_SLIDE, state_space_behind(space, slide), slide.from};
    }
    return goes_on;
}

static bool offer_joined_slides(Mover *mover, const StateWord *state, const Visitor *visitor)
{
    const StateSpace *space = mover->space;
    Metric metric = space->origin.rules->metric;
    bool goes_on = true;

    for (int vertex = 0; goes_on && vertex < space->vertex_count; vertex++) {
        bool is_hole = state_pebble(space, state, vertex) == HOLE;
        if (metric == METRIC_RUNS && !is_hole) {
            goes_on = offer_runs(mover, state, vertex, visitor);
        } else if (metric == METRIC_LINES && is_hole) {
            FOR_EACH_NEIGHBOUR (from, &space->graph, vertex) {
                if (goes_on && state_pebble(space, state, from) != HOLE) {
                    goes_on = offer_lines(mover, state, (Step){STEP_SLIDE, from, vertex}, visitor);
                }
            }
        }
    }
    return goes_on;
}

/* Passes on the moves that are a single step, and notes the one at which the visitor stops. */
typedef struct {
    Mover *mover;
    const Visitor *visitor;
} Relay;

static bool relay_step(void *context, Step step, const StateWord *next, bool is_final)
{
    const Relay *relay = context;
    if (relay->visitor->meet(relay->visitor->context, step, next, is_final)) {
        return true;
    }
    relay->mover->steps.count = 0;
    steps_add(&relay->mover->steps, step);
    return false;
}

bool mover_offer_moves(Mover *mover, const StateWord *state, const Visitor *visitor)
{
    const StateSpace *space = mover->space;
    Relay relay = {mover, visitor};
    Visitor single = {relay_step, &relay, visitor->next};
    bool goes_on = space->origin.rules->metric == METRIC_SLIDES
                       ? state_space_slide(space, state, &single)
                       : offer_joined_slides(mover, state, visitor);
    return goes_on && state_space_turn(space, state, &single);
}

bool mover_offer_rest(Mover *mover, const StateWord *state, Step previous, const Visitor *visitor)
{
    if (mover->space->origin.rules->metric == METRIC_RUNS) {
        return offer_runs(mover, state, previous.to, visitor);
    }
    Step slide = {STEP_SLIDE, state_space_behind(mover->space, previous), previous.from};
    return offer_lines(mover, state, slide, visitor);
}
