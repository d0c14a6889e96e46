#include "frontend/curses/platform.h"

#include "base/alloc.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

/* A game that was stopped while it held a folder's lock must not freeze another. */
enum {
    LOCK_ATTEMPTS = 2500,
    LOCK_PAUSE_NANOSECONDS = 2000000,
    PRIVATE_MODE = 0600
};

static FileStatus file_status(const char *path)
{
    struct stat status;
    if (lstat(path, &status) != 0) {
        return (FileStatus){0};
    }

    bool exists = !S_ISLNK(status.st_mode) || stat(path, &status) == 0;
    double time = (double)status.st_mtime;
#if defined HAVE_STRUCT_STAT_ST_MTIM
    time += (double)status.st_mtim.tv_nsec / 1e9;
#elif defined HAVE_STRUCT_STAT_ST_MTIMESPEC
    time += (double)status.st_mtimespec.tv_nsec / 1e9;
#endif
    return (FileStatus){
        exists, true, S_ISDIR(status.st_mode), access(path, R_OK) == 0, (size_t)status.st_size,
        time};
}

static Names list_folder(const char *folder)
{
    Names names = {0};
    DIR *stream = opendir(folder);
    if (stream) {
        for (const struct dirent *entry; (entry = readdir(stream)) != NULL;) {
            names_add_exact(&names, entry->d_name);
        }
        closedir(stream);
    }
    return names;
}

static char *resolve(const char *path)
{
    return realpath(path, NULL);
}

static int open_file(const char *path, size_t *size)
{
    struct stat status;
    int file =
        path ? open(path, O_RDONLY | O_CLOEXEC) : fcntl(STDIN_FILENO, F_DUPFD, STDERR_FILENO + 1);
    bool is_plain = file >= 0 && fstat(file, &status) == 0 && S_ISREG(status.st_mode);
    *size = is_plain ? (size_t)status.st_size : 0;
    return file;
}

static int open_for_lock(const char *path, LockKind kind)
{
    char *name = alloc_string(path);
    int failure = kind == LOCK_FILE ? 0 : atomic_write_make_folders(name);
    int flags = O_RDWR | O_CREAT | (kind == LOCK_NEW_FILE ? O_EXCL : 0);
    if (kind == LOCK_FOLDER) {
        *strrchr(name, '/') = '\0';
        flags = O_RDONLY;
    }

    int file = failure ? -1 : open(name, flags | O_CLOEXEC, PRIVATE_MODE);
    failure = failure ? failure : errno;
    free(name);
    errno = failure;
    return file;
}

/* The kernel drops a lock however the program ends. Where there are no locks, it goes without. */
static int lock(const char *path, LockKind kind)
{
    int file = open_for_lock(path, kind);
    for (int attempt = 1; file >= 0 && flock(file, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK;
         attempt++) {
        if (kind != LOCK_FOLDER || attempt == LOCK_ATTEMPTS) {
            close(file);
            errno = kind == LOCK_FOLDER ? EBUSY : EWOULDBLOCK;
            return -1;
        }
        nanosleep(&(struct timespec){0, LOCK_PAUSE_NANOSECONDS}, NULL);
    }
    return file;
}

static int touch(const char *path)
{
    return utimensat(AT_FDCWD, path, NULL, 0);
}

const Storage FILE_SYSTEM = {file_status, list_folder,  resolve, open_file, lock,   read,
                             close,       atomic_write, touch,   link,      rename, unlink};
