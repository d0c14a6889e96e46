/* What the commands homework and mark share: a folder of files to write. */
#ifndef PEBBLES_CLI_HOMEWORK_FOLDER_H
#define PEBBLES_CLI_HOMEWORK_FOLDER_H

#include "base/error.h"
#include "base/text.h"

#define SOLVER_WARNING                                                                             \
    "A student could get the answers from the solver in pebbles, and nothing can\ndetect that.\n"

/* It need not exist yet. */
bool homework_folder_check(const char *folder, Error *error);
bool homework_folder_has(const char *folder, const char *name);

/* Empties the text. */
bool homework_folder_write(const char *folder, const char *name, Text *text, Error *error);

#endif
