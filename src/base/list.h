/* A growing list of ints. `IntList list = {0}` is empty. */
#ifndef PEBBLES_BASE_LIST_H
#define PEBBLES_BASE_LIST_H

#include "base/alloc.h"
#include "base/common.h"

typedef struct {
    int *items;
    int count;
    int capacity;
} IntList;

static inline void list_add(IntList *list, int item)
{
    if (!list->items || list->count == list->capacity) {
        RESERVE(list->items, list->count, list->capacity);
    }
    list->items[list->count++] = item;
}

/* The index of the first such item, or NONE. */
int list_find(const IntList *list, int item);
IntList list_copy(const IntList *list);
bool list_equals(const IntList *a, const IntList *b);
void list_reverse(IntList *list);
void list_sort(IntList *list);

/* Leaves the list empty and ready for use. */
void list_free(IntList *list);

#endif
