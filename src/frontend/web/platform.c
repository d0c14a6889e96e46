/* The platform of the page. It has one thread, on which tasks take turns with the app: see
 * tasks.js.
 */
#include "base/platform.h"

#include "base/alloc.h"
#include "frontend/web/exports.h"
#include "frontend/web/host.h"
#include "frontend/web/storage.h"

enum {
    STACK_BYTES = 2 << 20,
    STACK_ALIGNMENT = 16,
    CALLS_BYTES = 1 << 20,
    SEARCH_BYTES = 512 << 20 /* a tablet ends a page that takes much more */
};

typedef struct {
    char stack[STACK_BYTES];
    void (*run)(void *argument);
    void *argument;
    char calls[CALLS_BYTES];
} Task;

void web_run_task(void *task)
{
    const Task *running = task;
    running->run(running->argument);
}

static void *start(void (*run)(void *argument), void *argument)
{
    Task *task = aligned_alloc(STACK_ALIGNMENT, sizeof(Task) + -sizeof(Task) % STACK_ALIGNMENT);
    if (task) {
        task->run = run;
        task->argument = argument;
        host_start(task, task->stack + STACK_BYTES, task->calls, CALLS_BYTES);
    }
    return task;
}

static void finish(void *task)
{
    host_finish(task);
    free(task);
}

Platform platform = {.seconds = host_seconds,
                     .date = host_date,
                     .wake = host_wake,
                     .start = start,
                     .finish = finish,
                     .storage = &BROWSER_STORAGE,
                     .offer_file = host_offer_file,
                     .pick_file = host_pick_file,
                     .offer_code = host_offer_code,
                     .yield = host_yield,
                     .most_search_bytes = SEARCH_BYTES};
