/* The steps by which a reader can check a verdict with a pencil. */
#ifndef PEBBLES_WORDS_PENCIL_PROOF_H
#define PEBBLES_WORDS_PENCIL_PROOF_H

#include "engine/analysis.h"
#include "game/puzzle.h"

/* Appends a few sentences, or nothing where the reason is all that there is to check. The rules
 * must be plain, and the analysis of the puzzle's own boards. It may run the solver. */
void pencil_proof_add(Text *text, const Puzzle *puzzle, const Analysis *analysis);

#endif
