/*
 * Swaps move no hole, so they change neither the classes nor where each pebble is carried. They
 * can be planned on a row of seats: the frame's vertices, class by class, as in Analysis.members.
 */
#ifndef PEBBLES_SOLVE_REPAIR_SEATS_H
#define PEBBLES_SOLVE_REPAIR_SEATS_H

#include "engine/theta0.h"
#include "graph/bfs.h"

typedef struct {
    const Analysis *analysis; /* only its classes are read */
    int count;
    int label_limit;
    bool has_twins;
    long long price; /* the work of one seats_bound */

    int *have; /* by seat: the label that is there */
    int *want; /* by seat: the goal's label */

    int *wanted_in;         /* by label: a class that wants it */
    Theta0Element **thetas; /* by class: the group of a θ0, else NULL */

    int *tally;  /* by label; zero between calls */
    int *place;  /* spare, by label */
    int *next;   /* spare, by seat */
    Bfs circles; /* spare, over the classes */
} Seats;

/* The analysis is of any boards with the instance's holes, and has no FAULT_COMPONENT. */
Seats seats_new(const Analysis *analysis, Instance instance);
void seats_free(Seats *seats);

/* Fewer swaps than this cannot bring the goal within reach. */
int seats_bound(Seats *seats);

/* On a ring or θ0, only a few rearrangements are free: its fits. */
static inline bool class_is_rigid(const PebbleClass *pebble_class)
{
    return pebble_class->group == GROUP_CYCLIC || pebble_class->group == GROUP_PGL25;
}

/* Sets the rigid class's seats in `aim` to the labels of its most promising fit. */
void seats_aim(Seats *seats, int class_index, int *aim);

/* Two seats whose swap mends the parity of an alternating class; {NONE, NONE} if it is sound. */
Edge seats_parity_swap(Seats *seats, int class_index);

/* Swaps of seats that bring the goal within reach, in linear time; often the fewest. */
EdgeList seats_sort(Seats *seats);

#endif
