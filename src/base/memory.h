/* The memory of the whole process, with that of its libraries. */
#ifndef PEBBLES_BASE_MEMORY_H
#define PEBBLES_BASE_MEMORY_H

#include <stddef.h>

/* Makes GMP and cJSON run out of memory as alloc.h does. Left alone, the one aborts, and the other
 * gives a NULL that looks like bad input. Call it before using either. */
void memory_check_libraries(void);

/* The bytes that a search may count on: the least of `wanted`, the platform's limit, and half of a
 * cap such as `ulimit -v`. */
size_t memory_allowance(size_t wanted);

#endif
