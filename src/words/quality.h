/* The measures of a level as sentences, for `validate` and the editor. */
#ifndef PEBBLES_WORDS_QUALITY_H
#define PEBBLES_WORDS_QUALITY_H

#include "design/quality.h"
#include "game/puzzle.h"

/* Counts below this are exact, and are spelled in full. */
#define QUALITY_MOST_EXACT 1e15

/* The shortest solutions, the first moves and the greedy player. */
void quality_add_measures(Text *text, const Puzzle *puzzle, const Quality *quality);

/* What makes no difference, and what is not known to. For a level that is measured. */
void quality_add_parts(Text *text, const Puzzle *puzzle, const Quality *quality);

/* Such as "a–b", "swap", or "7". One of several identical pebbles is "red on a". */
void quality_add_part_name(Text *text, const Puzzle *puzzle, const LevelPart *part);

/* "edge", "tool" or "pebble". */
const char *quality_part_noun(LevelPartKind kind);

#endif
