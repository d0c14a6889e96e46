/*
 * The engine never checks an allocation, since alloc_fail does not return. In libpebbles it jumps
 * back to scope_run, which frees all that the work had allocated. For that, the build puts this
 * header before each of the library's files, and so replaces malloc and its kin there.
 */
#ifndef PEBBLES_LIB_SCOPE_H
#define PEBBLES_LIB_SCOPE_H

#include <stdbool.h>
#include <stdlib.h>

/* False if memory ran out. Otherwise, what the work has not freed lives on until scope_free. */
bool scope_run(void (*work)(void *), void *context);

/* Like realloc, and only for the work of scope_run. */
void *scope_resize(void *memory, size_t bytes);
void *scope_zeroed(size_t bytes);
void scope_free(void *memory);

#ifdef SCOPED_MALLOC
#define malloc(bytes) scope_resize(NULL, bytes)
#define calloc(count, size) scope_zeroed((count) * (size)) /* base/alloc.c checks the product */
#define realloc(memory, bytes) scope_resize(memory, bytes)
#define free(memory) scope_free(memory)
#endif

#endif
