/* What `explain --json` adds to the line of `check --json`. */
#ifndef PEBBLES_CLI_CONTRACTION_JSON_H
#define PEBBLES_CLI_CONTRACTION_JSON_H

#include "engine/analysis.h"
#include "game/puzzle.h"

/*
 * Adds "contraction" and "contractions" to the line that report_add just wrote. The first is that
 * of the given part, or for NONE of the part with most pebbles among those that have one. O(V + E).
 */
void contraction_json_insert(Text *out, const Puzzle *puzzle, const Analysis *analysis, int part);

#endif
