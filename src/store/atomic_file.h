/*
 * Writes a file so that a reader, a crash or a full disk finds all of the old one or all of the
 * new. It makes any missing folders, follows symbolic links, and keeps the mode of a file that
 * exists. The temporary file that a kill leaves goes at the next write in its folder.
 */
#ifndef PEBBLES_STORE_ATOMIC_FILE_H
#define PEBBLES_STORE_ATOMIC_FILE_H

#include "base/error.h"

#include <stddef.h>

/* For a user's work: it is on the disk when this returns. An error names the file and the cause. */
bool atomic_file_save(const char *path, const char *text, Error *error);

typedef struct {
    const void *bytes;
    size_t size;
} FilePiece;

/* For what can be made again: it does not wait for the disk, so a power cut may damage it. */
bool atomic_file_cache(const char *path, const FilePiece *pieces, int count, Error *error);

/* Adds to a file that exists, without waiting for the disk. A failure may leave part of the piece.
 */
bool atomic_file_append(const char *path, FilePiece piece, Error *error);

/* Makes the folders up to the last slash, and leaves the path as it was. Gives 0 or an errno. */
int atomic_file_make_folders(char *path);

/* When a file was last written, in seconds since 1970, as finely as the system tells. */
struct stat;
double atomic_file_time(const struct stat *status);

#endif
