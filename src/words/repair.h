/* Repairs in plain words. Each function also words an offer that is impossible or unknown. */
#ifndef PEBBLES_WORDS_REPAIR_H
#define PEBBLES_WORDS_REPAIR_H

#include "design/repairs.h"

/* For a panel, at most 28 columns: "Swap 14 and 15", "Add an edge", "Take off 3 pebbles". */
void repair_add_line(Text *text, const Puzzle *puzzle, const Repair *repair);

/* For print: a sentence or two that name the vertices, and say whether fewer steps might do. */
void repair_add_sentence(Text *text, const Puzzle *puzzle, const Repair *repair);

#endif
