#include "base/effort.h"

#include "base/platform.h"

bool effort_is_spent(const Effort *effort)
{
    if (platform.yield) {
        platform.yield();
    }
    return (effort->cancelled && atomic_load_explicit(effort->cancelled, memory_order_relaxed)) ||
           (effort->deadline > 0 && clock_seconds() > effort->deadline);
}
