/* The maps and scenarios of the MovingAI path-finding benchmarks. */
#ifndef PEBBLES_FORMAT_READ_MOVINGAI_H
#define PEBBLES_FORMAT_READ_MOVINGAI_H

#include "base/error.h"
#include "format/json/json.h"
#include "game/puzzle.h"

bool movingai_is_map(const char *text);
bool movingai_is_scenario(const char *text);

/* Gives a new puzzle a tray with walls, whose vertex ids are "x,y", and boards of holes. An
 * unknown character is a wall, with a warning. */
bool movingai_read_map(const char *text, Puzzle *puzzle, const Warnings *warnings, Error *error);

/* Puts the first `agents` agents on such a map, labelled from 1; all of them for NONE. The `file`
 * of the warnings is the map's, and a scenario that names another map gets one. */
bool movingai_read_scenario(const char *text, int agents, Puzzle *puzzle, const Warnings *warnings,
                            Error *error);

#endif
