#include "store/file_lock.h"

#include "store/atomic_file.h"
#include "format/data.h"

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
static int take(Claim *claim, const char *stem, const char *ending, int flags)
{
    char *path = text_new("%s.lock", stem);
    int lock = open(path, O_RDWR | O_CREAT | O_CLOEXEC | flags, PRIVATE_MODE);
    int failure =
        lock < 0 || (flock(lock, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) ? errno : 0;

    if (!failure) {
        *claim = (Claim){text_new("%s%s", stem, ending), path, lock};
        return 0;
    }
    if (lock >= 0) {
        close(lock);
    }
    free(path);
    return failure;
}

int claim_take(Claim *claim, const char *stem, const char *ending)
{
    return take(claim, stem, ending, 0);
}

bool claim_take_new(Claim *claim, const char *folder, const char *ending, Error *error)
{
    char *root = data_user_path(USER_STATE, folder);
    if (!root) {
        return error_set(error, "neither HOME nor XDG_STATE_HOME is set");
    }

    int failure = 0;
    for (int number = 1; !failure && !claim->path; number++) {
        char *stem =
            text_new("%s/%lld-%ld-%d", root, (long long)time(NULL), (long)getpid(), number);
        char *path = text_new("%s%s", stem, ending);
        failure = atomic_file_make_folders(stem);
        if (!failure && access(path, F_OK) != 0) {
            failure = take(claim, stem, ending, O_EXCL);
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
void claim_release(Claim *claim)
{
    if (claim->path) {
        if (access(claim->path, F_OK) != 0) {
            unlink(claim->lock_path);
        }
        close(claim->lock);
        free(claim->path);
        free(claim->lock_path);
        *claim = (Claim){0};
    }
}

void claim_discard(Claim *claim)
{
    if (claim->path) {
        unlink(claim->path);
        claim_release(claim);
    }
}
