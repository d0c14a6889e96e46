/*
 * The two steps that complete a partial goal on a connected graph: choose the vertices that end up
 * filled, which are the frame, and then arrange each class on it. No label exceeds the number of
 * vertices.
 */
#ifndef PEBBLES_SOLVE_PARTIAL_INTERNAL_H
#define PEBBLES_SOLVE_PARTIAL_INTERNAL_H

#include "engine/analysis.h"
#include "solve/partial/partial.h"
#include "solve/repair/search.h"

enum {
    FILLED = 1 /* a frame is a board with this for every pebble */
};

/*
 * Each takes an analysis with the start as both of its boards. The first, for any graph but a
 * cycle, finds a frame on which every class holds the labels that are wanted of it. It sets
 * `stray` if it fails because of one place.
 */
ObstacleKind partial_frame_by_classes(const Analysis *analysis, const int *wanted,
                                      RepairBudget *budget, int *frame, int *stray);
ObstacleKind partial_frame_on_ring(const Analysis *analysis, const int *wanted,
                                   RepairBudget *budget, int *frame);

/* Sets `origin`, as partial_complete does, for a board that fills the frame. */
ObstacleKind partial_arrange(Instance instance, const int *frame, RepairBudget *budget,
                             int *origin);

#endif
