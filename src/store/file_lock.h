/*
 * A running program's hold on one of several files in a state folder. The file is STEM.ENDING and
 * may be replaced at any time, so the lock is on STEM.lock beside it. The lock goes however the
 * program ends.
 */
#ifndef PEBBLES_STORE_FILE_LOCK_H
#define PEBBLES_STORE_FILE_LOCK_H

#include "base/error.h"
#include "base/platform.h"

/* `FileLock lock = {0}` holds nothing. */
typedef struct {
    char *path; /* of the file, which need not exist; NULL while nothing is held */
    char *lock_path;
    int handle;
} FileLock;

/* Gives 0 or an errno, which is EWOULDBLOCK if another holds it. */
int file_lock_take(FileLock *lock, const char *stem, const char *ending, LockKind kind);

/* Locks a name that no file has, in this folder of the user's state. */
bool file_lock_take_new(FileLock *lock, const char *folder, const char *ending, Error *error);

/* Both accept a lock that holds nothing. The second removes the file first. */
void file_lock_release(FileLock *lock);
void file_lock_discard(FileLock *lock);

#endif
