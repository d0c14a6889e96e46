/* Looks for a shorter way between two boards of a plan, within the part of the graph that it uses.
 */
#ifndef PEBBLES_SOLVE_IMPROVE_STRETCH_H
#define PEBBLES_SOLVE_IMPROVE_STRETCH_H

#include "solve/optimal/budget.h"

typedef struct {
    Plan moves; /* borrowed from the whole plan */
    int width;
    size_t memory;
    double finish_by; /* see BeamTask */
    uint64_t variant; /* chooses the weights; odd ones search from the end to the start */

    /* The results. */
    bool is_found;
    Plan better; /* no longer than `moves`, and with the same effect */
} Stretch;

/* How many of the first moves, up to `most`, stay within a part that is small enough to search.
 * `number` is NONE for every vertex, before and after. */
int stretch_length(const Graph *graph, const Move *moves, int most, int *number);

/* `board` is the one before the stretch. */
void stretch_search(Stretch *stretch, const Graph *graph, const int *board, int *number,
                    Budget *budget);

#endif
