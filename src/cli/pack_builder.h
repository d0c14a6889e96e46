/* Adds levels to a pack's folder, numbered after those that are there. It replaces no file,
 * and leaves out a level that the folder has already, up to symmetry. */
#ifndef PEBBLES_CLI_PACK_BUILDER_H
#define PEBBLES_CLI_PACK_BUILDER_H

#include "design/symmetry.h"
#include "game/puzzle.h"

typedef struct {
    const char *path;
    double seconds; /* for comparing one level with the others */
    long long last_number;
    int added;
    int repeats; /* that were left out */

    /* Of all the levels in the folder. */
    Names names;
    Names titles;
    DistinctLevels distinct;
} PackBuilder;

/* The folder is made with its first level. Borrows the path. There is nothing to free after an
 * error. */
bool pack_builder_open(PackBuilder *builder, const char *path, double seconds, Error *error);
void pack_builder_free(PackBuilder *builder);

/* A level keeps the name of the file or level that `source` is, and the title that it was given.
 * One with neither is named after its number, and a title that came before gets the number too. */
bool pack_builder_add(PackBuilder *builder, const char *source, const Puzzle *puzzle, Error *error);

#endif
