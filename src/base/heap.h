/* A priority queue of ints: a binary heap. `Heap heap = {0}` is empty. */
#ifndef PEBBLES_BASE_HEAP_H
#define PEBBLES_BASE_HEAP_H

#include "base/alloc.h"

#include <stdint.h>

typedef struct {
    uint64_t *keys;
    int count;
    int capacity;
} Heap;

/* Neither number may be negative. */
static inline void heap_add(Heap *heap, int priority, int item)
{
    if (!heap->keys || heap->count == heap->capacity) {
        RESERVE(heap->keys, heap->count, heap->capacity);
    }
    uint64_t key = (uint64_t)priority << 32 | (uint32_t)~item;
    int at = heap->count++;
    for (; at > 0 && heap->keys[(at - 1) / 2] > key; at = (at - 1) / 2) {
        heap->keys[at] = heap->keys[(at - 1) / 2];
    }
    heap->keys[at] = key;
}

static inline int heap_least(const Heap *heap)
{
    return (int)(heap->keys[0] >> 32);
}

/* Takes the item with the least priority; of several, the greatest item. */
static inline int heap_take(Heap *heap)
{
    uint64_t *keys = heap->keys;
    int item = (int)~(uint32_t)keys[0];
    int count = --heap->count;
    int at = 0;
    for (int child = 1; child < count; at = child, child = 2 * at + 1) {
        child += keys[child + 1] < keys[child];
        if (keys[child] >= keys[count]) {
            break;
        }
        keys[at] = keys[child];
    }
    keys[at] = keys[count];
    return item;
}

#endif
