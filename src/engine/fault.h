/* Fills in an analysis's fault, with evidence that a person can check. Each is O(V). */
#ifndef PEBBLES_ENGINE_FAULT_H
#define PEBBLES_ENGINE_FAULT_H

#include "engine/results.h"

/* Sets the class from the first pebble at fault. */
void fault_find_class(Analysis *analysis);

/* Blames the pebbles whose targets lie in another class. */
void fault_blame_strays(Analysis *analysis);

/* Blames the pebbles of the class that are not on their targets. */
void fault_blame_misplaced(Analysis *analysis, FaultKind kind, int class_index);

void fault_blame_ring(Analysis *analysis, int class_index, bool has_twins);

#endif
