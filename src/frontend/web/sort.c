/*
 * The C library leaves the order of equal items open. glibc's qsort keeps it and musl's does not,
 * which would give the page other plans and layouts than the terminal. This merge sort replaces it.
 */
#include "base/alloc.h"

#include <string.h>

typedef int Comparison(const void *, const void *);

/* `spare` has room for the first half. */
static void merge_sort(char *items, size_t count, size_t size, Comparison *compare, char *spare)
{
    if (count < 2) {
        return;
    }
    size_t half = count / 2;
    char *right = items + half * size;
    const char *end = items + count * size;
    merge_sort(items, half, size, compare, spare);
    merge_sort(right, count - half, size, compare, spare);

    char *left = memcpy(spare, items, half * size);
    for (char *out = items; out < right; out += size) {
        char **least = right < end && compare(left, right) > 0 ? &right : &left;
        memcpy(out, *least, size);
        *least += size;
    }
}

/* NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name) */
void qsort(void *items, size_t count, size_t size, Comparison *compare)
{
    char *spare = alloc_resize(NULL, count / 2, size);
    merge_sort(items, count, size, compare, spare);
    free(spare);
}
