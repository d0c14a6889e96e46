/* What the program does when memory runs out. libpebbles has lib/scope.c in place of this file. */
#include "base/alloc.h"

#include <stdatomic.h>
#include <stdio.h>
#include <unistd.h>

enum {
    EXIT_NO_MEMORY = 2
};

static void (*before_failure)(void);

void alloc_before_failure(void (*clean_up)(void))
{
    before_failure = clean_up;
}

_Noreturn void alloc_fail(void)
{
    /* Threads may run out together. The first one speaks, and ends them all. */
    static atomic_flag has_failed = ATOMIC_FLAG_INIT;
    while (atomic_flag_test_and_set(&has_failed)) {
        pause();
    }

    if (before_failure) {
        before_failure();
    }
    fflush(stdout);
    fputs("pebbles: out of memory\n", stderr);
    _exit(EXIT_NO_MEMORY);
}
