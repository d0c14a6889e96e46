/* One job at a time, in a task of the platform, which is woken as each is done. */
#ifndef PEBBLES_BASE_WORKER_H
#define PEBBLES_BASE_WORKER_H

#include <stdatomic.h>
#include <stdbool.h>

typedef struct {
    /* Runs on the worker's thread, and returns soon after `cancelled` is set. */
    void (*run)(void *job, const atomic_bool *cancelled);
    void (*free)(void *job); /* on either thread */
} WorkerType;

typedef struct Worker Worker;

Worker *worker_new(WorkerType type);
void worker_free(Worker *worker); /* the only call that waits for a job */

/* Takes the job, and drops any earlier one, be it waiting, running or done. NULL just drops. */
void worker_submit(Worker *worker, void *job);

/* Hands back the last job once it is done; else NULL. */
void *worker_collect(Worker *worker);

/* From a job's submission to its collection. */
bool worker_is_busy(const Worker *worker);

#endif
