/* Reads the verdicts off a drawn screen, and holds each to a fresh one for the position there. */
#ifndef PEBBLES_TESTS_INSPECTOR_H
#define PEBBLES_TESTS_INSPECTOR_H

#include "base/error.h"
#include "game/puzzle.h"
#include "support/sights.h"

typedef enum {
    CLAIM_SOLVED,
    CLAIM_PLAIN_YES,
    CLAIM_PLAIN_NO,
    CLAIM_GATES_YES,
    CLAIM_GATES_NO,
    CLAIM_TOOLS_YES,
    CLAIM_TOOLS_NO,
    CLAIM_KINDS
} ClaimKind;

/* The verdicts that were compared, and found right. */
typedef struct {
    int by_kind[CLAIM_KINDS];
    int by_sight[SIGHT_COUNT];
    int with_twins;
} Comparisons;

/* `Inspector inspector = {0}` is ready. */
typedef struct {
    Comparisons compared;
    Puzzle *judged; /* the last position, or NULL */
    int fresh[2];   /* its Verdict without and with the tools; NONE until it is needed */
} Inspector;

/* The canvas is the app's latest drawing. False if it says something untrue. */
bool inspector_check(Inspector *inspector, const App *app, const Canvas *canvas, Error *error);
void inspector_free(Inspector *inspector);

/* Whether the screen is waiting for a search to give it a verdict. */
bool inspector_sees_search(const App *app);

#endif
