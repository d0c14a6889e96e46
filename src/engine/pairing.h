/* Gives each carried pebble a target: a frame vertex that wants its label. */
#ifndef PEBBLES_ENGINE_PAIRING_H
#define PEBBLES_ENGINE_PAIRING_H

#include "engine/results.h"

typedef struct {
    Analysis *analysis;
    int *source;  /* the inverse of the analysis's `target`, NONE while unpaired */
    int *waiting; /* by label: a stack of unpaired vertices, empty between calls */
    int *below;   /* by vertex: the rest of its stack */
} Pairing;

/* Starts with every pebble that is already home paired with its own vertex. */
Pairing pairing_start(Analysis *analysis, int label_limit);
void pairing_free(Pairing *pairing);

/* Pairs what it can among these vertices, and returns how many pebbles are left over. */
int pairing_extend(Pairing *pairing, const int *vertices, int count);

/* Two of these frame vertices whose pebbles are identical; {NONE, NONE} if all differ. */
Edge pairing_find_twins(Pairing *pairing, const int *vertices, int count);

#endif
