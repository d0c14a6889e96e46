#include "game/unknown_keys.h"

void kept_add(Kept *kept, KeptPlace place, Edge at, char *json)
{
    RESERVE(kept->items, kept->count, kept->capacity);
    KeptItem *item = &kept->items[kept->count];
    *item = (KeptItem){.place = place, .at = at, .order = kept->count++};
    item->json = json;
}

static int compare_places(const KeptItem *item, KeptPlace place, Edge at)
{
    if (item->place != place) {
        return (int)item->place - (int)place;
    }
    int lower = min_int(item->at.from, item->at.to) - min_int(at.from, at.to);
    return lower ? lower : max_int(item->at.from, item->at.to) - max_int(at.from, at.to);
}

static int compare_items(const void *first, const void *second)
{
    const KeptItem *a = first;
    const KeptItem *b = second;
    int places = compare_places(a, b->place, b->at);
    return places ? places : a->order - b->order;
}

void kept_sort(Kept *kept)
{
    if (kept->count > 0) {
        qsort(kept->items, (size_t)kept->count, sizeof *kept->items, compare_items);
    }
}

Kept kept_find(const Kept *kept, KeptPlace place, Edge at)
{
    int first = 0;
    for (int beyond = kept->count; first < beyond;) {
        int middle = first + (beyond - first) / 2;
        if (compare_places(&kept->items[middle], place, at) < 0) {
            first = middle + 1;
        } else {
            beyond = middle;
        }
    }

    int end = first;
    while (end < kept->count && compare_places(&kept->items[end], place, at) == 0) {
        end++;
    }
    return (Kept){.items = end > first ? &kept->items[first] : NULL, .count = end - first};
}

void kept_drop_edge(Kept *kept, Edge edge)
{
    int count = 0;
    for (int i = 0; i < kept->count; i++) {
        if (compare_places(&kept->items[i], KEPT_EDGE, edge) == 0) {
            free(kept->items[i].json);
        } else {
            kept->items[count++] = kept->items[i];
        }
    }
    kept->count = count;
}

void kept_drop_vertex(Kept *kept, int vertex)
{
    int count = 0;
    for (int i = 0; i < kept->count; i++) {
        KeptItem item = kept->items[i];
        if (item.at.from == vertex || item.at.to == vertex) {
            free(item.json);
            continue;
        }
        item.at.from -= item.at.from > vertex;
        item.at.to -= item.at.to > vertex;
        kept->items[count++] = item;
    }
    kept->count = count;
}

Kept kept_copy(const Kept *kept)
{
    Kept copy = {0};
    for (int i = 0; i < kept->count; i++) {
        const KeptItem *item = &kept->items[i];
        kept_add(&copy, item->place, item->at, alloc_string(item->json));
    }
    return copy;
}

void kept_free(Kept *kept)
{
    for (int i = 0; i < kept->count; i++) {
        free(kept->items[i].json);
    }
    free(kept->items);
    *kept = (Kept){0};
}
