#include "base/effort.h"

#include "base/platform.h"

enum {
    BYTES_PER_BOARD = 64 /* at most, with its place in a hash set and a queue */
};

bool effort_is_spent(const Effort *effort)
{
    if (platform.yield) {
        platform.yield();
    }
    return (effort->cancelled && atomic_load_explicit(effort->cancelled, memory_order_relaxed)) ||
           (effort->deadline > 0 && clock_seconds() > effort->deadline);
}

static long long boards_wanted(const Effort *effort, long long usual)
{
    return effort->search_limit > 0 ? effort->search_limit : usual;
}

bool effort_lacks_memory(const Effort *effort, long long usual)
{
    return effort->memory_limit > 0 &&
           (long long)(effort->memory_limit / BYTES_PER_BOARD) < boards_wanted(effort, usual);
}

long long effort_boards(const Effort *effort, long long usual)
{
    return effort_lacks_memory(effort, usual) ? (long long)(effort->memory_limit / BYTES_PER_BOARD)
                                              : boards_wanted(effort, usual);
}
