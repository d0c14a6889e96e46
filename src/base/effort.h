/* When long work must stop. It never steers the work, so a finished plan is always the same. */
#ifndef PEBBLES_BASE_EFFORT_H
#define PEBBLES_BASE_EFFORT_H

#include "base/clock.h"

#include <stdatomic.h>
#include <stdbool.h>
#include <stddef.h>

/* `Effort effort = {0}` never runs out. */
typedef struct {
    const atomic_bool *cancelled; /* set by another thread or a signal handler; or NULL */
    double deadline;              /* by clock_seconds; 0 for none */

    /* For the searches under rules, which keep every board that they meet. */
    long long search_limit; /* in boards; 0 leaves each search its usual limit */
    size_t memory_limit;    /* in bytes; 0 for none */
} Effort;

/* Solvers ask every millisecond or so. A platform with one thread runs its loop during this call,
 * so hold no lock across it. */
bool effort_is_spent(const Effort *effort);

/* How many boards a search may keep, whose usual limit is `usual`. */
long long effort_boards(const Effort *effort, long long usual);

/* Whether it is the limit on memory that decides that number. */
bool effort_lacks_memory(const Effort *effort, long long usual);

#endif
