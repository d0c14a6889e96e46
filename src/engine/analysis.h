/* Runs the engine's stages on an instance, in O(V + E). docs/mathematics.md gives the argument. */
#ifndef PEBBLES_ENGINE_ANALYSIS_H
#define PEBBLES_ENGINE_ANALYSIS_H

#include "engine/results.h"

/* The instance's graph and boards must outlive the analysis, unchanged. */
Analysis *analysis_new(Instance instance);
void analysis_free(Analysis *analysis);

/* The case of the component at fault or, with no fault, of the one with most pebbles. */
Case analysis_case(const Analysis *analysis);

/* The class of the pebble on each vertex of the start, NONE at holes. The caller frees it. */
int *analysis_start_classes(const Analysis *analysis);

/* The verdict alone. */
bool engine_reachable(Instance instance);

#endif
