#include "base/worker.h"

#include "base/alloc.h"
#include "base/platform.h"

#include <pthread.h>

struct Worker {
    WorkerType type;
    bool is_busy; /* these two belong to the caller's thread */
    void *task;   /* the last that was started, or NULL */

    pthread_mutex_t lock; /* over the rest */
    void *waiting;
    void *done;
    bool is_serving;       /* a task will still look for a waiting job */
    atomic_bool cancelled; /* the running job */
};

Worker *worker_new(WorkerType type)
{
    Worker *worker = NEW(Worker);
    worker->type = type;
    pthread_mutex_init(&worker->lock, NULL);
    return worker;
}

static void drop(const Worker *worker, void **job)
{
    if (*job) {
        worker->type.free(*job);
    }
    *job = NULL;
}

/* Holds the lock before and after, but not while the job runs. */
static void run_waiting_job(Worker *worker)
{
    void *job = worker->waiting;
    worker->waiting = NULL;
    worker->cancelled = false;

    pthread_mutex_unlock(&worker->lock);
    worker->type.run(job, &worker->cancelled);
    pthread_mutex_lock(&worker->lock);

    if (worker->cancelled) {
        drop(worker, &job);
    }
    worker->done = job;
    if (job) {
        platform.wake();
    }
}

static void serve(void *argument)
{
    Worker *worker = argument;
    pthread_mutex_lock(&worker->lock);
    while (worker->waiting) {
        run_waiting_job(worker);
    }
    worker->is_serving = false;
    pthread_mutex_unlock(&worker->lock);
}

static void finish_task(const Worker *worker)
{
    if (worker->task) {
        platform.finish(worker->task);
    }
}

void worker_submit(Worker *worker, void *job)
{
    pthread_mutex_lock(&worker->lock);
    drop(worker, &worker->waiting);
    drop(worker, &worker->done);
    worker->waiting = job;
    worker->cancelled = true;
    worker->is_busy = job != NULL;
    bool needs_task = job && !worker->is_serving;
    worker->is_serving |= needs_task;
    pthread_mutex_unlock(&worker->lock);

    if (needs_task) {
        finish_task(worker);
        worker->task = platform.start(serve, worker);
        if (!worker->task) {
            serve(worker); /* slow is better than broken */
        }
    }
}

void *worker_collect(Worker *worker)
{
    pthread_mutex_lock(&worker->lock);
    void *job = worker->done;
    worker->done = NULL;
    pthread_mutex_unlock(&worker->lock);

    worker->is_busy &= job == NULL;
    return job;
}

bool worker_is_busy(const Worker *worker)
{
    return worker->is_busy;
}

void worker_free(Worker *worker)
{
    if (!worker) {
        return;
    }

    worker_submit(worker, NULL);
    finish_task(worker);
    pthread_mutex_destroy(&worker->lock);
    free(worker);
}
