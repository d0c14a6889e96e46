/* The platform of the terminal and the commands: a pipe to wake by, and POSIX clocks, threads and
 * files. */
#include "frontend/curses/platform.h"

#include "base/alloc.h"

#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <time.h>
#include <unistd.h>

static int read_end = NONE;
static atomic_int write_end = NONE;

int wake_open(void)
{
    int ends[2];
    if (read_end == NONE && pipe(ends) == 0) {
        for (int i = 0; i < COUNT_OF(ends); i++) {
            fcntl(ends[i], F_SETFL, O_NONBLOCK);
            fcntl(ends[i], F_SETFD, FD_CLOEXEC);
        }
        read_end = ends[0];
        write_end = ends[1];
    }
    return read_end;
}

void wake_clear(void)
{
    char bytes[64];
    while (read(read_end, bytes, sizeof bytes) > 0) {
    }
}

/* A signal handler may call it too. */
static void wake(void)
{
    int kept = errno;

    /* If the pipe is full, the loop will wake anyway. */
    if (write_end != NONE && write(write_end, "", 1) < 0) {
        errno = kept;
    }
}

static double read_clock(clockid_t clock)
{
    struct timespec now;
    clock_gettime(clock, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

static double seconds(void)
{
    return read_clock(CLOCK_MONOTONIC);
}

static double date(void)
{
    return read_clock(CLOCK_REALTIME);
}

typedef struct {
    void (*run)(void *argument);
    void *argument;
    pthread_t thread;
} Task;

/* Where the system can, a task does not take the core from the thread that draws. */
static void *run_task(void *argument)
{
    const Task *task = argument;
#ifdef SCHED_BATCH
    pthread_setschedparam(pthread_self(), SCHED_BATCH, &(struct sched_param){0});
#endif
    task->run(task->argument);
    return NULL;
}

static void *start(void (*run)(void *argument), void *argument)
{
    Task *task = NEW(Task);
    *task = (Task){.run = run, .argument = argument};
    if (pthread_create(&task->thread, NULL, run_task, task) != 0) {
        free(task);
        return NULL;
    }
    return task;
}

static void finish(void *task)
{
    pthread_join(((Task *)task)->thread, NULL);
    free(task);
}

static int processors(void)
{
#ifdef _SC_NPROCESSORS_ONLN
    return (int)sysconf(_SC_NPROCESSORS_ONLN);
#else
    return 1;
#endif
}

Platform platform = {.seconds = seconds,
                     .date = date,
                     .wake = wake,
                     .start = start,
                     .finish = finish,
                     .storage = &FILE_SYSTEM,
                     .processors = processors};
