#include "base/memory.h"

#include "base/alloc.h"
#include "base/common.h"
#include "base/platform.h"

#include <cJSON.h>
#include <gmp.h>
#include <sys/resource.h>

static void *allocate(size_t size)
{
    return alloc_resize(NULL, size, 1);
}

static void *resize(void *memory, size_t old_size, size_t size)
{
    (void)old_size;
    return alloc_resize(memory, size, 1);
}

void memory_check_libraries(void)
{
    mp_set_memory_functions(allocate, resize, NULL);
    cJSON_InitHooks(&(cJSON_Hooks){allocate, free});
}

size_t memory_allowance(size_t wanted)
{
#ifdef RLIMIT_AS
    static const int CAPS[] = {RLIMIT_AS, RLIMIT_DATA};
#else /* OpenBSD, where the cap on data covers mapped memory too */
    static const int CAPS[] = {RLIMIT_DATA};
#endif
    for (int i = 0; i < COUNT_OF(CAPS); i++) {
        struct rlimit cap;
        if (getrlimit(CAPS[i], &cap) == 0 && cap.rlim_cur != RLIM_INFINITY &&
            cap.rlim_cur / 2 < wanted) {
            wanted = (size_t)(cap.rlim_cur / 2);
        }
    }
    bool is_too_much = platform.most_search_bytes && platform.most_search_bytes < wanted;
    return is_too_much ? platform.most_search_bytes : wanted;
}
