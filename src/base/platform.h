/*
 * All that the program asks of the system beneath it, apart from events and cells. A front end
 * defines `platform`. A test may replace its members, while no worker is running.
 */
#ifndef PEBBLES_BASE_PLATFORM_H
#define PEBBLES_BASE_PLATFORM_H

#include "base/names.h"

#include <sys/types.h>

typedef struct {
    bool exists;
    bool is_taken; /* the name is in use, if only by a link to nothing */
    bool is_folder;
    bool is_readable;
    size_t size;
    double time; /* of the last write, in seconds since 1970 */
} FileStatus;

typedef struct {
    const void *bytes;
    size_t size;
} FilePiece;

/* The first two replace the whole file or none of it, and make any missing folders. */
typedef enum {
    WRITE_DURABLE, /* it would outlast a power cut */
    WRITE_QUICK,
    WRITE_APPEND /* to a file that exists; a failure may leave a part */
} WriteMode;

/* The last two make any missing folders. */
typedef enum {
    LOCK_FILE,     /* made if it is missing; EWOULDBLOCK if another holds it */
    LOCK_NEW_FILE, /* EEXIST if it exists */
    LOCK_FOLDER    /* the one that holds the path; it waits some seconds, and then gives EBUSY */
} LockKind;

/* Files by their paths, for any thread. As in POSIX, a failure gives -1 or NULL and sets errno. */
typedef struct {
    FileStatus (*status)(const char *path);
    Names (*list)(const char *folder);  /* in any order; empty if it cannot be read */
    char *(*resolve)(const char *path); /* the one absolute name of a file, to be freed */

    /* Both give a handle to close. A NULL path opens standard input. `size` is 0 if unknown. */
    int (*open)(const char *path, size_t *size);
    int (*lock)(const char *path, LockKind kind);
    ssize_t (*read)(int handle, void *bytes, size_t size);
    int (*close)(int handle);

    int (*write)(const char *path, const FilePiece *pieces, int count, WriteMode mode);
    int (*touch)(const char *path);
    int (*link)(const char *path, const char *second_path); /* or copy */
    int (*rename)(const char *path, const char *new_path);
    int (*unlink)(const char *path);
} Storage;

typedef struct {
    double (*seconds)(void); /* since some fixed moment; it never runs backwards */
    double (*date)(void);    /* in seconds since 1970 */

    /* Makes the loop tick and draw soon. Any thread may call it, even if there is no loop. */
    void (*wake)(void);

    /* Has `run` called once, on another thread or later on this one. Gives a task, or NULL if it
     * cannot. `finish` returns once that call has, and frees the task. */
    void *(*start)(void (*run)(void *argument), void *argument);
    void (*finish)(void *task);

    const Storage *storage;

    /* For a platform whose user cannot reach the storage, and otherwise NULL. The first hands over
     * a file that was just written for the user, as a download. The second lets the user choose a
     * file, which the front end later opens with launch_open_or_explain. */
    void (*offer_file)(const char *path);
    void (*pick_file)(void);

    /* For a platform with its own way to copy, and otherwise NULL. Shows a code, ready to copy. */
    void (*offer_code)(const char *code);

    /* For a platform whose tasks share the loop's thread, and otherwise NULL. Long work calls it
     * often, through effort_is_spent. In a task, the loop and other tasks may run before it
     * returns.
     */
    void (*yield)(void);

    int (*processors)(void);  /* how many tasks can run at once; NULL for one */
    size_t most_search_bytes; /* 0 if the system's own limits say it all */
} Platform;

extern Platform platform;

#endif
