/* The platform's storage, on a POSIX file system. */
#ifndef PEBBLES_FRONTEND_CURSES_STORAGE_H
#define PEBBLES_FRONTEND_CURSES_STORAGE_H

#include "base/platform.h"

extern const Storage FILE_SYSTEM;

/* atomic_write.c. It follows symbolic links, and keeps the mode of a file that exists. The
 * temporary file that a kill leaves goes at the next write in its folder. */
int atomic_write(const char *path, const FilePiece *pieces, int count, WriteMode mode);

/* Makes the folders up to the last slash, and leaves the path as it was. Gives 0 or an errno. */
int atomic_write_make_folders(char *path);

#endif
