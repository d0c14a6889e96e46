#include "store/file_lock.h"

#include "format/data.h"
#include "store/atomic_file.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/file.h>
#include <time.h>
#include <unistd.h>

enum {
    PRIVATE_MODE = 0600
};

/* Where the file system has no locks, it goes without. */
static int take(FileLock *lock, const char *stem, const char *ending, int flags)
{
    char *path = text_new("%s.lock", stem);
    int descriptor = open(path, O_RDWR | O_CREAT | O_CLOEXEC | flags, PRIVATE_MODE);
    int failure =
        descriptor < 0 || (flock(descriptor, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
            ? errno
            : 0;

    if (!failure) {
        *lock = (FileLock){text_new("%s%s", stem, ending), path, descriptor};
        return 0;
    }
    if (descriptor >= 0) {
        close(descriptor);
    }
    free(path);
    return failure;
}

int file_lock_take(FileLock *lock, const char *stem, const char *ending)
{
    return take(lock, stem, ending, 0);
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
            text_new("%s/%lld-%ld-%d", root, (long long)time(NULL), (long)getpid(), number);
        char *path = text_new("%s%s", stem, ending);
        failure = atomic_file_make_folders(stem);
        if (!failure && access(path, F_OK) != 0) {
            failure = take(lock, stem, ending, O_EXCL);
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
        if (access(lock->path, F_OK) != 0) {
            unlink(lock->lock_path);
        }
        close(lock->descriptor);
        free(lock->path);
        free(lock->lock_path);
        *lock = (FileLock){0};
    }
}

void file_lock_discard(FileLock *lock)
{
    if (lock->path) {
        unlink(lock->path);
        file_lock_release(lock);
    }
}
