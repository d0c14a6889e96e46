/* Writes text to the platform's storage. An error names the file and the cause. */
#ifndef PEBBLES_STORE_ATOMIC_FILE_H
#define PEBBLES_STORE_ATOMIC_FILE_H

#include "base/error.h"
#include "base/platform.h"

bool atomic_file_write(const char *path, const char *text, WriteMode mode, Error *error);

/* For a user's work: a crash or a full disk leaves all of the old file or all of the new. */
bool atomic_file_save(const char *path, const char *text, Error *error);

#endif
