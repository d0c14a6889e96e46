/* The fewest pebbles to take off one connected component. */
#ifndef PEBBLES_SOLVE_REPAIR_THIN_H
#define PEBBLES_SOLVE_REPAIR_THIN_H

#include "solve/repair/search.h"

/* A component, numbered afresh. Its boards need not hold the same pebbles. */
typedef struct {
    Graph graph;
    int *start;
    int *goal;
    int label_limit;
} Part;

/* Empties vertices of both boards until the goal is reachable. Returns a lower bound on the number
 * of pebbles that the start must lose. */
int part_thin(Part *part, RepairBudget *budget);

#endif
