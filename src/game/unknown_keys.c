#include "game/unknown_keys.h"

void unknown_keys_add(UnknownKeys *unknown_keys, KeyPlace place, Edge at, char *json)
{
    RESERVE(unknown_keys->items, unknown_keys->count, unknown_keys->capacity);
    UnknownKey *item = &unknown_keys->items[unknown_keys->count];
    *item = (UnknownKey){.place = place, .at = at, .order = unknown_keys->count++};
    item->json = json;
}

static int compare_places(const UnknownKey *item, KeyPlace place, Edge at)
{
    if (item->place != place) {
        return (int)item->place - (int)place;
    }
    int lower = min_int(item->at.from, item->at.to) - min_int(at.from, at.to);
    return lower ? lower : max_int(item->at.from, item->at.to) - max_int(at.from, at.to);
}

static int compare_items(const void *first, const void *second)
{
    const UnknownKey *a = first;
    const UnknownKey *b = second;
    int places = compare_places(a, b->place, b->at);
    return places ? places : a->order - b->order;
}

void unknown_keys_sort(UnknownKeys *unknown_keys)
{
    if (unknown_keys->count > 0) {
        qsort(unknown_keys->items, (size_t)unknown_keys->count, sizeof *unknown_keys->items,
              compare_items);
    }
}

UnknownKeys unknown_keys_find(const UnknownKeys *unknown_keys, KeyPlace place, Edge at)
{
    int first = 0;
    for (int beyond = unknown_keys->count; first < beyond;) {
        int middle = first + (beyond - first) / 2;
        if (compare_places(&unknown_keys->items[middle], place, at) < 0) {
            first = middle + 1;
        } else {
            beyond = middle;
        }
    }

    int end = first;
    while (end < unknown_keys->count && compare_places(&unknown_keys->items[end], place, at) == 0) {
        end++;
    }
    return (UnknownKeys){.items = end > first ? &unknown_keys->items[first] : NULL,
                         .count = end - first};
}

void unknown_keys_drop_edge(UnknownKeys *unknown_keys, Edge edge)
{
    int count = 0;
    for (int i = 0; i < unknown_keys->count; i++) {
        if (compare_places(&unknown_keys->items[i], KEY_IN_EDGE, edge) == 0) {
            free(unknown_keys->items[i].json);
        } else {
            unknown_keys->items[count++] = unknown_keys->items[i];
        }
    }
    unknown_keys->count = count;
}

void unknown_keys_drop_vertex(UnknownKeys *unknown_keys, int vertex)
{
    int count = 0;
    for (int i = 0; i < unknown_keys->count; i++) {
        UnknownKey item = unknown_keys->items[i];
        if (item.at.from == vertex || item.at.to == vertex) {
            free(item.json);
            continue;
        }
        item.at.from -= item.at.from > vertex;
        item.at.to -= item.at.to > vertex;
        unknown_keys->items[count++] = item;
    }
    unknown_keys->count = count;
}

UnknownKeys unknown_keys_copy(const UnknownKeys *unknown_keys)
{
    UnknownKeys copy = {0};
    for (int i = 0; i < unknown_keys->count; i++) {
        const UnknownKey *item = &unknown_keys->items[i];
        unknown_keys_add(&copy, item->place, item->at, alloc_string(item->json));
    }
    return copy;
}

void unknown_keys_free(UnknownKeys *unknown_keys)
{
    for (int i = 0; i < unknown_keys->count; i++) {
        free(unknown_keys->items[i].json);
    }
    free(unknown_keys->items);
    *unknown_keys = (UnknownKeys){0};
}
