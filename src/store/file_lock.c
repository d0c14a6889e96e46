#include "store/file_lock.h"

#include "format/data.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

int file_lock_take(FileLock *lock, const char *stem, const char *ending, LockKind kind)
{
    char *path = text_new("%s.lock", stem);
    int handle = platform.storage->lock(path, kind);
    if (handle < 0) {
        int failure = errno;
        free(path);
        return failure;
    }
    *lock = (FileLock){text_new("%s%s", stem, ending), path, handle};
    return 0;
}

bool file_lock_take_new(FileLock *lock, const char *folder, const char *ending, Error *error)
{
    char *root = data_user_path(USER_STATE, folder);
    if (!root) {
        return error_set(error, "neither HOME nor XDG_STATE_HOME is set");
    }

    int failure = 0;
    for (int number = 1; !failure && !lock->path; number++) {
        char *stem =
            text_new("%s/%lld-%ld-%d", root, (long long)platform.date(), (long)getpid(), number);
        char *path = text_new("%s%s", stem, ending);
        if (!platform.storage->status(path).exists) {
            failure = file_lock_take(lock, stem, ending, LOCK_NEW_FILE);
            failure = failure == EEXIST ? 0 : failure;
        }
        free(path);
        free(stem);
    }

    if (failure) {
        error_set(error, "cannot write in %.400s/: %s", root, strerror(failure));
    }
    free(root);
    return !failure;
}

/* The lock's file stays as long as the other does, so that all who want it lock the same one. */
void file_lock_release(FileLock *lock)
{
    if (lock->path) {
        if (!platform.storage->status(lock->path).exists) {
            platform.storage->unlink(lock->lock_path);
        }
        platform.storage->close(lock->handle);
        free(lock->path);
        free(lock->lock_path);
        *lock = (FileLock){0};
    }
}

void file_lock_discard(FileLock *lock)
{
    if (lock->path) {
        platform.storage->unlink(lock->path);
        file_lock_release(lock);
    }
}
