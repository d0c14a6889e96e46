/* The screens on a second platform: files in memory, a clock that stands still, and one thread. */
#include "base/platform.h"
#include "store/records.h"
#include "store/saves.h"
#include "support/pilot.h"
#include "ui/start.h"
#include "unit/harness.h"

#include <errno.h>

#define BOARD "1 2 3/4 5 6/0 7 8"
#define NOON_ON_10_MARCH_2001 984225600.0

enum {
    MOST_FILES = 32,
    MOST_HANDLES = 8,
    MOST_TASKS = 64
};

typedef struct {
    Text bytes;
    bool exists;
    bool is_locked;
} MemoryFile;

typedef struct {
    MemoryFile *file; /* NULL while the handle is free */
    size_t at;
    bool is_lock;
} Handle;

typedef struct {
    void (*run)(void *argument); /* NULL once it has run */
    void *argument;
} QueuedTask;

static Names paths;
static MemoryFile files[MOST_FILES];
static Handle handles[MOST_HANDLES];
static QueuedTask tasks[MOST_TASKS];
static int task_count;
static int wake_count;

static MemoryFile *file_at(const char *path)
{
    int index = names_add_exact(&paths, path);
    ck_assert_int_lt(index, MOST_FILES);
    return &files[index];
}

static int refuse(int cause)
{
    errno = cause;
    return -1;
}

static double stopped_clock(void)
{
    return NOON_ON_10_MARCH_2001;
}

static FileStatus memory_status(const char *path)
{
    const MemoryFile *file = file_at(path);
    return (FileStatus){.exists = file->exists,
                        .is_taken = file->exists,
                        .is_readable = file->exists,
                        .size = file->bytes.length,
                        .time = stopped_clock()};
}

static Names memory_list(const char *folder)
{
    Names names = {0};
    for (int i = 0; i < names_count(&paths); i++) {
        const char *path = names_get(&paths, i);
        if (files[i].exists && strstr(path, folder) == path &&
            strrchr(path, '/') == path + strlen(folder)) {
            names_add_exact(&names, path + strlen(folder) + 1);
        }
    }
    return names;
}

static int new_handle(MemoryFile *file, bool is_lock)
{
    for (int i = 0; i < MOST_HANDLES; i++) {
        if (!handles[i].file) {
            handles[i] = (Handle){file, 0, is_lock};
            file->is_locked |= is_lock;
            return i;
        }
    }
    return refuse(EMFILE);
}

static int memory_open(const char *path, size_t *size)
{
    MemoryFile *file = file_at(path);
    *size = file->bytes.length;
    return file->exists ? new_handle(file, false) : refuse(ENOENT);
}

static int memory_lock(const char *path, LockKind kind)
{
    MemoryFile *file = file_at(path);
    if (file->is_locked) {
        return refuse(kind == LOCK_NEW_FILE ? EEXIST : EWOULDBLOCK);
    }
    return new_handle(file, true);
}

static ssize_t memory_read(int handle, void *bytes, size_t size)
{
    Handle *reader = &handles[handle];
    size_t left = reader->file->bytes.length - reader->at;
    size = size < left ? size : left;
    memcpy(bytes, text_string(&reader->file->bytes) + reader->at, size);
    reader->at += size;
    return (ssize_t)size;
}

static int memory_close(int handle)
{
    handles[handle].file->is_locked &= !handles[handle].is_lock;
    handles[handle].file = NULL;
    return 0;
}

static int memory_write(const char *path, const FilePiece *pieces, int count, WriteMode mode)
{
    MemoryFile *file = file_at(path);
    if (mode != WRITE_APPEND) {
        text_free(&file->bytes);
    }
    for (int i = 0; i < count; i++) {
        text_add_bytes(&file->bytes, pieces[i].bytes, pieces[i].size);
    }
    file->exists = true;
    return 0;
}

static int memory_unlink(const char *path)
{
    text_free(&file_at(path)->bytes);
    file_at(path)->exists = false;
    return 0;
}

static void count_wake(void)
{
    wake_count++;
}

static void *queue_task(void (*run)(void *argument), void *argument)
{
    ck_assert_int_lt(task_count, MOST_TASKS);
    tasks[task_count] = (QueuedTask){run, argument};
    return &tasks[task_count++];
}

static void run_task(void *task)
{
    QueuedTask queued = *(QueuedTask *)task;
    *(QueuedTask *)task = (QueuedTask){0};
    if (queued.run) {
        queued.run(queued.argument);
    }
}

static void run_tasks(void)
{
    for (int i = 0; i < task_count; i++) {
        run_task(&tasks[i]);
    }
}

/* Gives the platform that it replaces. No file here is damaged, so none is renamed or copied. */
static Platform enter_memory(void)
{
    static const Storage memory = {.status = memory_status,
                                   .list = memory_list,
                                   .resolve = alloc_string,
                                   .open = memory_open,
                                   .lock = memory_lock,
                                   .read = memory_read,
                                   .close = memory_close,
                                   .write = memory_write,
                                   .unlink = memory_unlink};
    Platform real = platform;
    platform = (Platform){.seconds = stopped_clock,
                          .date = stopped_clock,
                          .wake = count_wake,
                          .start = queue_task,
                          .finish = run_task,
                          .storage = &memory};
    return real;
}

static int count_saves(void)
{
    SavedGames saves = saves_list();
    int count = saves.count;
    saves_free(&saves);
    return count;
}

TEST(a_game_is_played_saved_resumed_and_won_without_the_disk)
{
    Platform real = enter_memory();
    Pilot *pilot = pilot_new();
    play_open(&pilot->app, pilot_puzzle(BOARD, NONE));
    pilot_press(pilot, "← → ←");
    ck_assert_int_eq(count_saves(), 0); /* it is locked while it is played */
    pilot_free(pilot);
    ck_assert_int_eq(count_saves(), 1);

    pilot = pilot_new();
    menu_open(&pilot->app);
    ASSERT_SEES(pilot, "› Continue");
    ASSERT_SEES(pilot, "3 moves so far");
    ASSERT_SEES(pilot, "2001-03-1"); /* the day depends on the time zone */
    pilot_press(pilot, "Enter ←");
    ASSERT_SEES(pilot, "SOLVED");
    pilot_free(pilot);

    Puzzle *puzzle = pilot_puzzle(BOARD, NONE);
    Record record = record_find(puzzle);
    ck_assert_int_eq(record.moves, 4);
    ck_assert_int_eq(count_saves(), 0);
    ck_assert(!real.storage->status(home_path(".local")).exists);
    record_free(&record);
    puzzle_free(puzzle);
}

TEST(a_hint_waits_for_the_platform_to_run_its_search)
{
    enter_memory();
    Pilot *pilot = pilot_new();
    play_open(&pilot->app, pilot_puzzle(BOARD, NONE));
    pilot_press(pilot, "t");
    ck_assert_int_gt(task_count, 0);
    ck_assert_int_eq(wake_count, 0);
    ASSERT_LACKS(pilot, "First get 8 home");

    run_tasks();
    ck_assert_int_gt(wake_count, 0);
    ASSERT_SEES(pilot, "First get 8 home");
    pilot_free(pilot);
}
