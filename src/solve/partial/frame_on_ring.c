/*
 * Pebbles on a cycle keep their order. Once a pebble is chosen for the first wanted place, the one
 * on each later place depends only on how many holes come before it. So the search goes round
 * once, and keeps every such count that has suited all the places so far.
 */
#include "solve/partial/internal.h"

enum {
    COUNT_PRICE = 8 /* which also bounds the memory */
};

typedef struct {
    const int *order; /* the vertices, round the ring */
    int size;
    int holes;
    IntList labels; /* of the start's pebbles, in that order */
    IntList places; /* the wanted ones, as indexes into `order`; then the first, a lap later */

    /* For each place in turn, the counts that suit it, in increasing order. */
    IntList counts;
    IntList previous; /* by count: the index of the one at the place before that led to it */
} Ring;

static int vertex_at(const Ring *ring, int index)
{
    return ring->order[index % ring->size];
}

/* Adds the counts of a place, from those of the one before, and returns how many it tried. */
static int extend(Ring *ring, const int *wanted, int first_pebble, int place, int begin)
{
    const int *places = ring->places.items;
    int gap = places[place] - places[place - 1] - 1;
    int label = wanted[vertex_at(ring, places[place])];
    int end = ring->counts.count;
    int holes = place == ring->places.count - 1 ? ring->holes : 0;
    int tried = 0;

    for (int i = begin; i < end; i++) {
        int before = ring->counts.items[i];
        for (holes = max_int(holes, before); holes <= min_int(before + gap, ring->holes); holes++) {
            int pebble = (first_pebble + places[place] - places[0] - holes) % ring->labels.count;
            tried++;
            if (ring->labels.items[pebble] == label) {
                list_add(&ring->counts, holes);
                list_add(&ring->previous, i);
            }
        }
    }
    return tried;
}

static ObstacleKind go_round(Ring *ring, const int *wanted, int first_pebble, RepairBudget *budget)
{
    ring->counts.count = ring->previous.count = 0;
    list_add(&ring->counts, 0);
    list_add(&ring->previous, NONE);

    for (int place = 1, begin = 0; place < ring->places.count; place++) {
        int end = ring->counts.count;
        int tried = extend(ring, wanted, first_pebble, place, begin);
        if (!repair_budget_spend(budget, (long long)tried * COUNT_PRICE + 1)) {
            return OBSTACLE_UNKNOWN;
        }
        if (ring->counts.count == end) {
            return OBSTACLE_RING;
        }
        begin = end;
    }
    return OBSTACLE_NONE;
}

static void trace_frame(const Ring *ring, int *frame)
{
    int at = ring->counts.count - 1;
    for (int place = ring->places.count - 1; place > 0; place--) {
        int before = ring->previous.items[at];
        int holes = ring->counts.items[at] - ring->counts.items[before];
        for (int i = ring->places.items[place - 1] + 1; i <= ring->places.items[place]; i++) {
            frame[vertex_at(ring, i)] = holes-- > 0 ? HOLE : FILLED;
        }
        at = before;
    }
}

ObstacleKind partial_frame_on_ring(const Analysis *analysis, const int *wanted,
                                   RepairBudget *budget, int *frame)
{
    int size = analysis->instance.graph->vertex_count;
    Ring ring = {
        .order = analysis->blocks.order, .size = size, .holes = size - analysis->pebble_count};
    for (int i = 0; i < size; i++) {
        if (analysis->frame[ring.order[i]] != HOLE) {
            list_add(&ring.labels, analysis->frame[ring.order[i]]);
        }
        if (wanted[ring.order[i]] != HOLE) {
            list_add(&ring.places, i);
        }
    }

    ObstacleKind obstacle = OBSTACLE_RING;
    if (ring.places.count > 0) {
        int first = ring.places.items[0];
        list_add(&ring.places, first + size);
        for (int i = 0; i < ring.labels.count && obstacle == OBSTACLE_RING; i++) {
            if (ring.labels.items[i] == wanted[ring.order[first]]) {
                obstacle = go_round(&ring, wanted, i, budget);
            }
        }
    }
    if (obstacle == OBSTACLE_NONE) {
        trace_frame(&ring, frame);
    }

    list_free(&ring.labels);
    list_free(&ring.places);
    list_free(&ring.counts);
    list_free(&ring.previous);
    return obstacle;
}
