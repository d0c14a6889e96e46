#include "base/list.h"

int list_find(const IntList *list, int item)
{
    for (int i = 0; i < list->count; i++) {
        if (list->items[i] == item) {
            return i;
        }
    }
    return NONE;
}

IntList list_copy(const IntList *list)
{
    int *items = list->count > 0 ? COPY_ARRAY(int, list->items, list->count) : NULL;
    return (IntList){items, list->count, list->count};
}

bool list_equals(const IntList *a, const IntList *b)
{
    bool same = a->count == b->count;
    for (int i = 0; same && i < a->count; i++) {
        same = a->items[i] == b->items[i];
    }
    return same;
}

void list_reverse(IntList *list)
{
    for (int low = 0, high = list->count - 1; low < high; low++, high--) {
        swap_ints(&list->items[low], &list->items[high]);
    }
}

static int compare_ints(const void *a, const void *b)
{
    int left = *(const int *)a;
    int right = *(const int *)b;
    return (left > right) - (left < right);
}

void list_sort(IntList *list)
{
    if (list->count > 1) {
        qsort(list->items, (size_t)list->count, sizeof(int), compare_ints);
    }
}

void list_free(IntList *list)
{
    free(list->items);
    *list = (IntList){0};
}
