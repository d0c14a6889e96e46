#include "solve/ruled/room_steps.h"

SmallBoard room_stepper_board(const RoomStepper *stepper, const StateWord *state)
{
    SmallBoard board = {0};
    for (int vertex = 0; vertex < stepper->space.vertex_count; vertex++) {
        board.at[vertex] = (uint8_t)state_pebble(&stepper->space, state, vertex);
    }
    return board;
}

VertexSet room_stepper_rooms(const RoomStepper *stepper, Step step)
{
    const VertexSet *room_of = stepper->rooms.room_of;
    return step.kind == STEP_LINK
               ? 0
               : room_of[step.from] | (step.kind == STEP_LIFT ? 0 : room_of[step.to]);
}

static void write_board(const StateSpace *space, const SmallBoard *board, VertexSet vertices,
                        StateWord *state)
{
    FOR_EACH_VERTEX_IN(vertex, vertices)
    {
        slot_set(&space->board[vertex], state, board->at[vertex]);
    }
}

static SmallBoard normalise(RoomStepper *stepper, VertexSet vertices, StateWord *state)
{
    SmallBoard board = room_stepper_board(stepper, state);
    for (VertexSet left = vertices; left != 0;) {
        VertexSet room = stepper->rooms.room_of[lowest_vertex(left)];
        rooms_normalise(&stepper->rooms, room, &board);
        left &= ~room;
    }
    write_board(&stepper->space, &board, vertices, state);
    return board;
}

RoomStepper room_stepper_new(Position position)
{
    RoomStepper stepper = {.rooms = rooms_new(position)};
    stepper.space = state_space_new(position, METRIC_SLIDES, NULL, &stepper.here);
    stepper.estimator = state_estimator_new(&stepper.space, METRIC_SLIDES);
    stepper.ready = NEW_ARRAY(StateWord, stepper.space.words);
    stepper.next = NEW_ARRAY(StateWord, stepper.space.words);

    VertexSet all = 0;
    for (int vertex = 0; vertex < stepper.space.vertex_count; vertex++) {
        all |= vertex_bit(vertex);
    }
    normalise(&stepper, all, stepper.here);
    return stepper;
}

void room_stepper_free(RoomStepper *stepper)
{
    state_space_free(&stepper->space);
    state_estimator_free(&stepper->estimator);
    rooms_free(&stepper->rooms);
    free(stepper->sides[0].items);
    free(stepper->sides[1].items);
    free(stepper->here);
    free(stepper->ready);
    free(stepper->next);
}

static bool goes_on(const RoomStepper *stepper)
{
    return stepper->heard != HEARD_STOP;
}

static bool meet(void *context, Step step, const StateWord *state, bool is_final)
{
    (void)is_final;
    RoomStepper *stepper = context;
    SmallBoard board = normalise(stepper, room_stepper_rooms(stepper, step), stepper->next);
    stepper->step = step;
    stepper->heard = stepper->listener.hear(stepper->listener.context, state, &board);
    return goes_on(stepper);
}

/* Lists the boards for the part of the change that falls within one room. */
static void prepare(RoomStepper *stepper, const SmallBoard *board, RoomChange change,
                    VertexSet room, SmallBoards *boards)
{
    RoomChange part = {change.ends & room, change.before & room, change.after & room};
    stepper->is_complete &= rooms_prepare(&stepper->rooms, board, part, stepper->listener.breadth,
                                          stepper->estimator.distances, boards);
}

/* Takes a slide across `pair`, or else a swap or a lift, from each board that is ready for it. */
static void offer(RoomStepper *stepper, const SmallBoard *board, Step step, const VertexPair *pair)
{
    const StateSpace *space = &stepper->space;
    VertexSet from = vertex_bit(step.from);
    VertexSet to = vertex_bit(step.to);
    RoomChange change = pair ? (RoomChange){from | to, from, to}
                             : (RoomChange){from | to, from | to, from == to ? 0 : from | to};
    VertexSet first = stepper->rooms.room_of[step.from];
    VertexSet second = stepper->rooms.room_of[step.to] & ~first;
    SmallBoards *sides = stepper->sides;
    Visitor visitor = {meet, stepper, stepper->next};
    if (pair && !rooms_have_hole(board, stepper->rooms.room_of[step.to])) {
        return;
    }

    prepare(stepper, board, change, first, &sides[0]);
    if (second != 0 && sides[0].count > 0) {
        prepare(stepper, board, change, second, &sides[1]);
    }
    memcpy(stepper->ready, stepper->here, (size_t)space->words * sizeof(StateWord));

    for (int i = 0; i < sides[0].count && goes_on(stepper); i++) {
        write_board(space, &sides[0].items[i], first, stepper->ready);
        stepper->heard = HEARD_GO_ON;
        for (int j = 0; j < (second != 0 ? sides[1].count : 1) && goes_on(stepper); j++) {
            if (second != 0) {
                write_board(space, &sides[1].items[j], second, stepper->ready);
            }
            if (!pair) {
                state_space_use_tool(space, stepper->ready, step, &visitor);
            } else if (stepper->heard != HEARD_NO_ROUTE) {
                state_space_cross(space, stepper->ready, pair, (Edge){step.from, step.to},
                                  &visitor);
            } else {
                break;
            }
        }
    }
}

static void offer_crossings(RoomStepper *stepper, const SmallBoard *board)
{
    const StateSpace *space = &stepper->space;
    for (int i = 0; i < 2 * space->pair_count && goes_on(stepper); i++) {
        const VertexPair *pair = &space->pairs[i / 2];
        Edge move = i % 2 ? pair->ends : (Edge){pair->ends.to, pair->ends.from};
        Gate gate = pair_gate(pair, stepper->here);
        if ((slot_get(&pair->is_plain, stepper->here) || gate_crossings(&gate, move.from) > 0) &&
            !graph_has_edge(&stepper->rooms.forest, move.from, move.to)) {
            offer(stepper, board, (Step){STEP_SLIDE, move.from, move.to}, pair);
        }
    }
}

static void offer_placed_tools(RoomStepper *stepper, const SmallBoard *board)
{
    const StateSpace *space = &stepper->space;
    bool may_swap =
        !space->is_early[STEP_SWAP] && slot_get(&space->tools[STEP_SWAP], stepper->here) > 0;
    for (int i = 0; may_swap && i < space->swaps.count && goes_on(stepper); i++) {
        Edge ends = space->swaps.items[i];
        offer(stepper, board, (Step){STEP_SWAP, ends.from, ends.to}, NULL);
    }

    const IntList *at = &space->origin.rules->tools[STEP_LIFT].at;
    bool may_lift = slot_get(&space->tools[STEP_LIFT], stepper->here) > 0;
    for (int i = 0; may_lift && i < at->count && goes_on(stepper); i++) {
        offer(stepper, board, (Step){STEP_LIFT, at->items[i], at->items[i]}, NULL);
    }
}

/* A link, or a tool that works anywhere, has the same outcomes on each board that slides within
 * rooms lead to. So the normal board will do for those. */
bool room_stepper_offer(RoomStepper *stepper, const StateWord *state, Listener listener)
{
    size_t size = (size_t)stepper->space.words * sizeof *state;
    SmallBoard board = room_stepper_board(stepper, state);
    memcpy(stepper->here, state, size);
    memcpy(stepper->ready, state, size);
    stepper->listener = listener;
    stepper->heard = HEARD_GO_ON;
    stepper->is_complete = true;

    state_space_use_tools(&stepper->space, stepper->here, &(Visitor){meet, stepper, stepper->next});
    if (!listener.is_tools_only) {
        offer_placed_tools(stepper, &board);
        offer_crossings(stepper, &board);
    }
    return stepper->is_complete;
}
