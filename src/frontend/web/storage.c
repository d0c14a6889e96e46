/* Emscripten's file system answers the terminal's POSIX calls, but it has no locks and no links. */
#include "frontend/web/storage.h"

#include "base/alloc.h"
#include "base/list.h"
#include "frontend/curses/platform.h"
#include "frontend/web/host.h"

#include <errno.h>
#include <sys/stat.h>

static IntList lock_handles;

/* Takes the result of a change to the file, and gives the result of keeping it too. */
static int kept(int result, const char *path)
{
    if (result == 0 && !host_keep(path)) {
        errno = ENOSPC;
        return -1;
    }
    return result;
}

static FileStatus file_status(const char *path)
{
    return FILE_SYSTEM.status(path);
}

static Names list_folder(const char *folder)
{
    return FILE_SYSTEM.list(folder);
}

static char *resolve(const char *path)
{
    return FILE_SYSTEM.resolve(path);
}

/* A page has no standard input. */
static int open_file(const char *path, size_t *size)
{
    return FILE_SYSTEM.open(path ? path : "/dev/null", size);
}

static ssize_t read_file(int handle, void *bytes, size_t size)
{
    return FILE_SYSTEM.read(handle, bytes, size);
}

static bool is_locked(const char *path)
{
    struct stat file;
    struct stat held;
    for (int i = 0; i < lock_handles.count; i++) {
        if (stat(path, &file) == 0 && fstat(lock_handles.items[i], &held) == 0 &&
            file.st_ino == held.st_ino) {
            return true;
        }
    }
    return false;
}

/* Nothing else runs while a folder is held. A lock's file lasts only as long as the page. */
static int lock(const char *path, LockKind kind)
{
    if (kind == LOCK_FILE && is_locked(path)) {
        errno = EWOULDBLOCK;
        return -1;
    }

    int handle = FILE_SYSTEM.lock(path, kind);
    if (handle >= 0 && kind != LOCK_FOLDER) {
        list_add(&lock_handles, handle);
    }
    return handle;
}

static int close_file(int handle)
{
    for (int i = 0; i < lock_handles.count; i++) {
        if (lock_handles.items[i] == handle) {
            lock_handles.items[i] = lock_handles.items[--lock_handles.count];
        }
    }
    return FILE_SYSTEM.close(handle);
}

static int write_file(const char *path, const FilePiece *pieces, int count, WriteMode mode)
{
    return kept(FILE_SYSTEM.write(path, pieces, count, mode), path);
}

static int touch(const char *path)
{
    return kept(FILE_SYSTEM.touch(path), path);
}

static int copy(const char *path, const char *second_path)
{
    size_t size;
    int handle = open_file(path, &size);
    if (handle < 0) {
        return -1;
    }

    char *bytes = NEW_ARRAY(char, size);
    bool is_read = read_file(handle, bytes, size) == (ssize_t)size;
    close_file(handle);
    int result = is_read ? write_file(second_path, &(FilePiece){bytes, size}, 1, WRITE_QUICK) : -1;
    free(bytes);
    return result;
}

/* The browser drops the old name only once it has the new one. */
static int rename_file(const char *path, const char *new_path)
{
    return kept(kept(FILE_SYSTEM.rename(path, new_path), new_path), path);
}

static int unlink_file(const char *path)
{
    return kept(FILE_SYSTEM.unlink(path), path);
}

const Storage BROWSER_STORAGE = {file_status, list_folder, resolve,     open_file,
                                 lock,        read_file,   close_file,  write_file,
                                 touch,       copy,        rename_file, unlink_file};
