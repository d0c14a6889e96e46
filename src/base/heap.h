/* A priority queue of ints: a binary heap. `Agenda agenda = {0}` is empty. */
#ifndef PEBBLES_BASE_HEAP_H
#define PEBBLES_BASE_HEAP_H

#include "base/alloc.h"

#include <stdint.h>

typedef struct {
    uint64_t *keys;
    int count;
    int capacity;
} Agenda;

/* Neither number may be negative. */
static inline void agenda_add(Agenda *agenda, int priority, int item)
{
    if (!agenda->keys || agenda->count == agenda->capacity) {
        RESERVE(agenda->keys, agenda->count, agenda->capacity);
    }
    uint64_t key = (uint64_t)priority << 32 | (uint32_t)~item;
    int at = agenda->count++;
    for (; at > 0 && agenda->keys[(at - 1) / 2] > key; at = (at - 1) / 2) {
        agenda->keys[at] = agenda->keys[(at - 1) / 2];
    }
    agenda->keys[at] = key;
}

static inline int agenda_least(const Agenda *agenda)
{
    return (int)(agenda->keys[0] >> 32);
}

/* Takes the item with the least priority; of several, the greatest item. */
static inline int agenda_take(Agenda *agenda)
{
    uint64_t *keys = agenda->keys;
    int item = (int)~(uint32_t)keys[0];
    int count = --agenda->count;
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
