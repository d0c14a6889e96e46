/*
 * Small changes that bring an unreachable goal within reach. The engine checks every offer. The
 * searches are bounded by counting their work, so an instance always gets the same offers.
 */
#ifndef PEBBLES_SOLVE_REPAIR_REPAIR_H
#define PEBBLES_SOLVE_REPAIR_REPAIR_H

#include "base/effort.h"
#include "engine/board.h"
#include "graph/shape.h"

typedef enum {
    REPAIR_SWAPS,   /* in the start, the pebbles on `from` and `to` change places; in order */
    REPAIR_EDGE,    /* one new edge joins `from` and `to` */
    REPAIR_REMOVAL, /* a pebble is taken off `from` in the start, and off `to` in the goal */
} RepairKind;

enum {
    REPAIR_KINDS = REPAIR_REMOVAL + 1
};

typedef enum {
    REPAIR_UNKNOWN,    /* the search ran out of work, or was cancelled */
    REPAIR_IMPOSSIBLE, /* proved: no change of this kind does it */
    REPAIR_FOUND,
} RepairStatus;

typedef struct {
    RepairKind kind;
    RepairStatus status;
    EdgeList steps; /* pairs of vertices; none unless found, and none for a reachable goal */
    int at_least;   /* proved: fewer steps cannot do it */
} Repair;

/* `points` may be NULL; with them, a short edge that crosses nothing is preferred. */
Repair repair_find(RepairKind kind, Instance instance, const Point *points, const Effort *effort);
void repair_free(Repair *repair);

static inline bool repair_is_minimal(const Repair *repair)
{
    return repair->status == REPAIR_FOUND && repair->steps.count == repair->at_least;
}

#endif
