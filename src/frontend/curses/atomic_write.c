/* The static functions return 0 or an errno. */
#include "frontend/curses/platform.h"

#include "base/alloc.h"
#include "base/text.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#define TEMPORARY_MARK ".pebbles-"

enum {
    MOST_LINKS = 40,
    LONGEST_LINK = 4096,
    MOST_ATTEMPTS = 1000,
    LONGEST_STEM = 100, /* of a temporary name, which must fit where the real one only just does */
    NEW_FILE_MODE = 0666,
    NEW_FOLDER_MODE = 0700,
    MODE_BITS = 07777
};

typedef struct {
    const FilePiece *pieces;
    int count;
    bool is_durable;
} Contents;

/* With the last slash. */
static int folder_length(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? (int)(slash - path) + 1 : 0;
}

/* Unlike realpath, this follows a link to a file that does not exist yet. */
static int follow_links(char **path)
{
    for (int links = 0; links < MOST_LINKS; links++) {
        char target[LONGEST_LINK];
        ssize_t length = readlink(*path, target, sizeof target);
        if (length <= 0) {
            return 0;
        }
        char *next = text_new("%.*s%.*s", target[0] == '/' ? 0 : folder_length(*path), *path,
                              (int)length, target);
        free(*path);
        *path = next;
    }
    return ELOOP;
}

int atomic_write_make_folders(char *path)
{
    int failure = 0;
    for (char *slash = strchr(path, '/'); slash && !failure; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        if (*path && access(path, F_OK) != 0 && mkdir(path, NEW_FOLDER_MODE) != 0 &&
            errno != EEXIST) {
            failure = errno;
        }
        *slash = '/';
    }
    return failure;
}

/* A write past the limit on file size would end the program. */
static int check_size(size_t size, const Contents *contents)
{
    for (int i = 0; i < contents->count; i++) {
        size += contents->pieces[i].size;
    }
    struct rlimit limit;
    return getrlimit(RLIMIT_FSIZE, &limit) == 0 && size > limit.rlim_cur ? EFBIG : 0;
}

/* A rename would replace a device or a read-only file. */
static int check_target(const char *path, const struct stat *old, const Contents *contents)
{
    if (old && !S_ISREG(old->st_mode)) {
        return S_ISDIR(old->st_mode) ? EISDIR : ENOTSUP;
    }
    return old && access(path, W_OK) != 0 ? errno : check_size(0, contents);
}

/* Beside the file, since a rename cannot cross file systems. Gives a descriptor, or -1. */
static int open_temporary(const char *path, mode_t mode, Text *name)
{
    for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
        text_cut(name, 0);
        text_format(name, "%.*s" TEMPORARY_MARK "%ld-%d.tmp", folder_length(path) + LONGEST_STEM,
                    path, (long)getpid(), attempt);
        int file = open(text_string(name), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
        if (file >= 0 || errno != EEXIST) {
            return file;
        }
    }
    return -1;
}

/* Whether open_temporary gave this name in a process that has since ended. */
static bool is_abandoned(const char *name)
{
    const char *mark = strstr(name, TEMPORARY_MARK);
    if (!mark) {
        return false;
    }

    char *end;
    long writer = strtol(mark + strlen(TEMPORARY_MARK), &end, 10);
    return writer > 0 && *end == '-' &&
           strcmp(end + 1 + strspn(end + 1, "0123456789"), ".tmp") == 0 &&
           kill((pid_t)writer, 0) != 0 && errno == ESRCH;
}

/* Clears the file's folder of what kills in the middle of a write have left. */
static void sweep_folder(const char *path)
{
    char *name = text_new("%.*s.", folder_length(path), path);
    DIR *folder = opendir(name);
    free(name);
    if (!folder) {
        return;
    }

    for (const struct dirent *entry; (entry = readdir(folder)) != NULL;) {
        if (is_abandoned(entry->d_name)) {
            unlinkat(dirfd(folder), entry->d_name, 0);
        }
    }
    closedir(folder);
}

static int write_contents(int file, const Contents *contents)
{
    for (int i = 0; i < contents->count; i++) {
        FilePiece piece = contents->pieces[i];
        for (size_t done = 0; done < piece.size;) {
            ssize_t written = write(file, (const char *)piece.bytes + done, piece.size - done);
            if (written < 0 && errno != EINTR) {
                return errno;
            }
            done += written < 0 ? 0 : (size_t)written;
        }
    }
    return contents->is_durable && fsync(file) != 0 && errno != EINVAL ? errno : 0;
}

/* Makes the rename last, where the file system can. */
static void sync_folder(const char *path)
{
    char *name = text_new("%.*s.", folder_length(path), path);
    int folder = open(name, O_RDONLY | O_CLOEXEC);
    if (folder >= 0) {
        fsync(folder);
        close(folder);
    }
    free(name);
}

static int replace(const char *path, const struct stat *old, const Contents *contents)
{
    sweep_folder(path);
    Text name = {0};
    int file = open_temporary(path, old ? old->st_mode & MODE_BITS : NEW_FILE_MODE, &name);
    int failure = file < 0 ? errno : write_contents(file, contents);

    if (file >= 0) {
        if (old) {
            fchmod(file, old->st_mode & MODE_BITS); /* undoes the umask, where there are modes */
        }
        if ((close(file) != 0 && !failure) || (!failure && rename(name.chars, path) != 0)) {
            failure = errno;
        }
        if (failure) {
            unlink(name.chars);
        } else if (contents->is_durable) {
            sync_folder(path);
        }
    }
    text_free(&name);
    return failure;
}

static int write_whole(const char *path, const Contents *contents)
{
    char *target = alloc_string(path);
    int failure = follow_links(&target);
    struct stat status;
    const struct stat *old = stat(target, &status) == 0 ? &status : NULL;

    failure = failure ? failure : check_target(target, old, contents);
    failure = failure ? failure : atomic_write_make_folders(target);
    failure = failure ? failure : replace(target, old, contents);
    free(target);
    return failure;
}

static int append(const char *path, const Contents *contents)
{
    struct stat status = {0};
    int file = open(path, O_WRONLY | O_APPEND | O_CLOEXEC);
    int failure = file < 0 || fstat(file, &status) != 0 ? errno : 0;

    if (file >= 0) {
        failure = failure ? failure : check_size((size_t)status.st_size, contents);
        failure = failure ? failure : write_contents(file, contents);
        close(file);
    }
    return failure;
}

int atomic_write(const char *path, const FilePiece *pieces, int count, WriteMode mode)
{
    Contents contents = {pieces, count, mode == WRITE_DURABLE};
    errno = mode == WRITE_APPEND ? append(path, &contents) : write_whole(path, &contents);
    return errno ? -1 : 0;
}
