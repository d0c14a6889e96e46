/* The steps between *normal* states, in which each room holds the board that stands for its like.
 */
#ifndef PEBBLES_SOLVE_RULED_ROOM_STEPS_H
#define PEBBLES_SOLVE_RULED_ROOM_STEPS_H

#include "solve/ruled/rooms.h"
#include "solve/ruled/state_estimate.h"

/* What a listener says about a state. */
typedef enum {
    HEARD_GO_ON,
    HEARD_NO_ROUTE, /* skip the states that differ only in the order within rooms */
    HEARD_STOP
} Heard;

typedef struct {
    Heard (*hear)(void *context, const StateWord *state, const SmallBoard *board);
    void *context;
    int breadth;        /* the most ways to get a room ready for a step, before a sample is taken */
    bool is_tools_only; /* no slide may come before the step */
} Listener;

typedef struct {
    StateSpace space;
    StateEstimator estimator;
    Rooms rooms;

    Step step;        /* that was offered last */
    StateWord *ready; /* the state that it was taken from, which is not normal */

    StateWord *here;
    StateWord *next;
    SmallBoards sides[2];
    Listener listener;
    Heard heard;
    bool is_complete;
} RoomStepper;

/* Borrows the position. Afterwards `here` is its normal state. */
RoomStepper room_stepper_new(Position position);
void room_stepper_free(RoomStepper *stepper);

/* Offers each crossing between rooms and each use of a tool. False if it took a sample. */
bool room_stepper_offer(RoomStepper *stepper, const StateWord *state, Listener listener);

SmallBoard room_stepper_board(const RoomStepper *stepper, const StateWord *state);

/* The rooms that a step changes. */
VertexSet room_stepper_rooms(const RoomStepper *stepper, Step step);

#endif
