/* A solution in words, such as "1–2 Cat: yard → points → siding" or "3 Q up". */
#ifndef PEBBLES_FORMAT_WRITE_MOVE_LIST_H
#define PEBBLES_FORMAT_WRITE_MOVE_LIST_H

#include "format/write/document.h"

/* Whether the list names places, and so needs a key to them. */
bool move_list_names_places(const Puzzle *puzzle, const StepList *steps);

/* One paragraph, numbered in the puzzle's metric. The puzzle must be laid out. */
void move_list_add(Document *document, const Puzzle *puzzle, const StepList *steps);

#endif
