/* Adds levels to a pack's folder, numbered after those that are there. It replaces no file. */
#ifndef PEBBLES_CLI_PACK_FOLDER_H
#define PEBBLES_CLI_PACK_FOLDER_H

#include "game/puzzle.h"

typedef struct {
    const char *path;
    long long last_number;
    Names names;  /* of its levels */
    Names titles; /* of those added since it was opened */
} PackFolder;

/* The folder is made with its first level. Borrows the path. */
bool pack_folder_open(PackFolder *folder, const char *path, Error *error);
void pack_folder_free(PackFolder *folder);

/* A level keeps the name of the file or level that `source` is, and the title that it was given.
 * One with neither is named after its number, and a title that came before gets the number too. */
bool pack_folder_add(PackFolder *folder, const char *source, const Puzzle *puzzle, Error *error);

#endif
