/* Tells which level a puzzle is, however it was opened. */
#ifndef PEBBLES_FORMAT_LEVELS_MATCH_H
#define PEBBLES_FORMAT_LEVELS_MATCH_H

#include "format/levels/levels.h"
#include "game/fingerprint.h"

/* The first level whose fingerprint starts with these digits, or NONE. It reads the levels' files.
 * `puzzle`, unless NULL, gets that level, for the caller to free. */
int level_match(const Levels *levels, const char *digits, Puzzle **puzzle);

#endif
