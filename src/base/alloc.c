#include "base/alloc.h"

#include <limits.h>
#include <stdint.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

enum {
    FIRST_CAPACITY = 16,
    SMALL_BYTES = 1024,
    HUGE_PAGE_BYTES = 2 << 20
};

static void *checked(void *memory)
{
    if (!memory) {
        alloc_fail();
    }
    return memory;
}

static size_t bytes_for(size_t count, size_t size)
{
    size_t bytes;
    if (__builtin_mul_overflow(count ? count : 1, size, &bytes)) {
        alloc_fail();
    }
    return bytes;
}

/*
 * A large array costs more in page faults and page-table walks than in work, so it asks for huge
 * pages where the system has them. The advice covers each page that the array touches: less would
 * split its mapping, which realloc could then no longer move.
 */
static void *advised(void *memory, size_t bytes)
{
#ifdef MADV_HUGEPAGE
    if (bytes >= HUGE_PAGE_BYTES) {
        size_t offset = (uintptr_t)memory % (size_t)sysconf(_SC_PAGESIZE);
        madvise((char *)memory - offset, offset + bytes, MADV_HUGEPAGE);
    }
#else
    (void)bytes;
#endif
    return memory;
}

/* glibc's calloc passes by the cache of small blocks that makes malloc quick. */
void *alloc_zeroed(size_t count, size_t size)
{
    size_t bytes = bytes_for(count, size);
    if (bytes > SMALL_BYTES) {
        return advised(checked(calloc(1, bytes)), bytes);
    }
    void *volatile memory = checked(malloc(bytes)); /* or the compiler makes it calloc again */
    return memset(memory, 0, bytes);
}

void *alloc_resize(void *items, size_t count, size_t size)
{
    size_t bytes = bytes_for(count, size);
    return advised(checked(items ? realloc(items, bytes) : malloc(bytes)), bytes);
}

void *alloc_copy(const void *items, size_t count, size_t size)
{
    void *copy = alloc_resize(NULL, count, size);
    if (count > 0) {
        memcpy(copy, items, count * size);
    }
    return copy;
}

void *alloc_reserve(void *items, int count, int *capacity, size_t size)
{
    if (items && count < *capacity) {
        return items;
    }
    if (count > INT_MAX / 2) {
        alloc_fail();
    }
    *capacity = count < FIRST_CAPACITY ? FIRST_CAPACITY : 2 * count;
    return alloc_resize(items, (size_t)*capacity, size);
}

int *alloc_filled(int count, int value)
{
    int *items = RESIZE_ARRAY(int, NULL, count);
    for (int i = 0; i < count; i++) {
        items[i] = value;
    }
    return items;
}

char *alloc_string(const char *string)
{
    return string ? COPY_ARRAY(char, string, strlen(string) + 1) : NULL;
}
