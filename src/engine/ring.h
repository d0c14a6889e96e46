/* Labels in order round a cycle. */
#ifndef PEBBLES_ENGINE_RING_H
#define PEBBLES_ENGINE_RING_H

#include "engine/results.h"

/* The least turn that leaves the ring looking the same. It divides the size. */
int ring_period(const int *labels, int size);

/* Whether a turn sorts a cyclic class that holds the right pebbles. Where identical pebbles leave a
 * choice of targets, it picks one that the group has, if it can. */
bool ring_test(Analysis *analysis, int class_index);

#endif
