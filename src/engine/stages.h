/* The stages of analysis_new, in order. Each reads what those before it have filled in. */
#ifndef PEBBLES_ENGINE_STAGES_H
#define PEBBLES_ENGINE_STAGES_H

#include "engine/results.h"

/* frame.c: the forest and the frame. Finds pebbles that are in the wrong component. */
void frame_choose(Analysis *analysis, int label_limit);

/* cases.c: each component's case. */
void cases_choose(Analysis *analysis);

/* classes.c: the sites, and the classes with their groups. */
void classes_find(Analysis *analysis);

/* verdict.c: the permutation left to do, and whether the group has it. */
void verdict_decide(Analysis *analysis, int label_limit);

#endif
