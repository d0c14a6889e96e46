/* What the files of the POSIX platform share with each other, and with the loop. */
#ifndef PEBBLES_FRONTEND_CURSES_PLATFORM_H
#define PEBBLES_FRONTEND_CURSES_PLATFORM_H

#include "base/platform.h"

/* The end to poll of the pipe that platform.wake writes to, or NONE with errno set. It stays open,
 * as a thread may outlive the loop. */
int wake_open(void);
void wake_clear(void);

extern const Storage FILE_SYSTEM; /* storage.c */

/* atomic_write.c. It follows symbolic links, and keeps the mode of a file that exists. The
 * temporary file that a kill leaves goes at the next write in its folder. */
int atomic_write(const char *path, const FilePiece *pieces, int count, WriteMode mode);

/* Makes the folders up to the last slash, and leaves the path as it was. Gives 0 or an errno. */
int atomic_write_make_folders(char *path);

#endif
