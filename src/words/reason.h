/* The engine's verdict in plain words. */
#ifndef PEBBLES_WORDS_REASON_H
#define PEBBLES_WORDS_REASON_H

#include "engine/analysis.h"
#include "game/puzzle.h"

/* On screen a place is pointed at ("the left triangle"); in print it is named by its vertices. */
typedef enum {
    REASON_ON_SCREEN,
    REASON_IN_PRINT
} ReasonMedium;

typedef struct {
    const char *kind; /* the fixed word that scripts see, such as "parity" */
    Text headline;    /* one sentence: what can or cannot be done */
    Text detail;      /* a sentence or two: why */
} Reason;

/* The puzzle gives the names and positions; the boards are those of the analysis. */
Reason reason_new(const Puzzle *puzzle, const Analysis *analysis, ReasonMedium medium);
void reason_free(Reason *reason);

/* The fixed word that scripts see, such as "wilson". */
const char *reason_case_name(Case decided_by);

#endif
