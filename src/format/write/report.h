/* What `check --json` prints. The first two functions append one line, with its ending. */
#ifndef PEBBLES_FORMAT_WRITE_REPORT_H
#define PEBBLES_FORMAT_WRITE_REPORT_H

#include "base/error.h"
#include "design/repairs.h"
#include "engine/analysis.h"
#include "format/read/reading.h"
#include "game/verdicts.h"

/* O(V + E). */
void report_add(Text *out, const Puzzle *puzzle, const Analysis *analysis, const Verdicts *verdicts,
                const Reading *reading);
void report_add_error(Text *out, const Error *error);

/* Adds the key "repairs" to the line that report_add just wrote. NULL if none is needed. */
void report_insert_repairs(Text *out, const Puzzle *puzzle, const Repairs *repairs);

/* Parts of such a line: an id; the key "verdict", and "with_tools" if the puzzle has any; and the
 * key "reason" with a comma before it. */
void report_add_vertex(Text *out, const Puzzle *puzzle, int vertex);
void report_add_verdicts(Text *out, const Puzzle *puzzle, const Verdicts *verdicts);
void report_add_reason(Text *out, const Puzzle *puzzle, const Analysis *analysis,
                       GroundedVerdict grounded);

#endif
