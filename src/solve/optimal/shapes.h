/*
 * Numbers the ways in which a few pebbles can stand. A placing is a shape and an order. The shape
 * is the set of vertices, and with one hole also which of the regions between them holds it. The
 * order says which pebble is in each slot, the slots being those vertices from lowest to highest.
 * A move changes each of the two by one look-up.
 */
#ifndef PEBBLES_SOLVE_OPTIMAL_SHAPES_H
#define PEBBLES_SOLVE_OPTIMAL_SHAPES_H

#include "solve/optimal/budget.h"
#include "solve/optimal/problem.h"

enum {
    LARGEST_GROUP = 8,
    MOST_SHAPES = 1 << 28
};

#define NO_STEP UINT32_MAX

typedef struct {
    int size; /* pebbles */
    int count;
    size_t words;    /* that hold a bit for each */
    uint8_t *slots;  /* [order][pebble] */
    uint16_t *turns; /* [slot][new slot][order]: the order once that pebble has changed slot */
} Orders;

Orders orders_new(int size);
void orders_free(Orders *orders);
int order_number(const uint8_t *slots, int size);

static inline const uint16_t *orders_turn(const Orders *orders, unsigned slot, unsigned new_slot)
{
    return orders->turns + (slot * (unsigned)orders->size + new_slot) * (size_t)orders->count;
}

typedef struct {
    const Problem *problem;
    Orders orders;
    int count;
    int ways;     /* the most neighbours that a vertex has */
    int *choices; /* [slot][vertex]: what it adds to the number of a set of vertices */
    int *first;   /* by set of vertices: its first shape */

    /* [shape][slot][neighbour]: the new shape times LARGEST_GROUP plus the new slot, or NO_STEP. */
    uint32_t *steps;
} Shapes;

/* False if the budget runs out, or if they would pass that many bytes. Free them either way. */
bool shapes_build(Shapes *shapes, const Problem *problem, int size, Budget *budget, size_t memory);
void shapes_free(Shapes *shapes);
size_t shapes_memory(const Shapes *shapes);

/* The vertices are in increasing order. The hole is ignored if there are several. */
int shape_number(const Shapes *shapes, const int *vertices, int hole);

/* Goes on to the next set of numbers below `limit`, from {0, 1, ...}. False after the last. */
bool next_choice(int *chosen, int size, int limit);

static inline const uint32_t *shape_steps(const Shapes *shapes, size_t shape, unsigned slot)
{
    return shapes->steps + (shape * (size_t)shapes->orders.size + slot) * (size_t)shapes->ways;
}

#endif
