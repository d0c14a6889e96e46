#include "base/key_set.h"

#include "base/prefetch.h"

#include <string.h>

enum {
    FIRST_CAPACITY = 16,
    PROBES_AHEAD = 3,
    KEYS_AHEAD = 16
};

/* The slot that holds the key, or else the empty one where it belongs. */
static inline int *find_slot(const KeySet *set, const uint64_t *key)
{
    size_t mask = 2 * (size_t)set->capacity - 1;
    size_t at = key_hash(key, set->words) & mask;
    while (set->slots[at] && !key_equals(key_set_get(set, set->slots[at] - 1), key, set->words)) {
        at = (at + 1) & mask;
    }
    return &set->slots[at];
}

void key_set_grow(KeySet *set)
{
    set->capacity = max_int(FIRST_CAPACITY, 2 * set->capacity);
    set->keys = RESIZE_ARRAY(uint64_t, set->keys, (size_t)set->capacity * (size_t)set->words);
    free(set->slots);
    set->slots = NEW_ARRAY(int, 2 * (size_t)set->capacity);
    set->indexed = 0;
}

int key_set_index(KeySet *set, int most)
{
    int count = min_int(most, set->count - set->indexed);
    size_t mask = 2 * (size_t)set->capacity - 1;
    for (int i = 0; i < count; i++, set->indexed++) {
        if (set->indexed + KEYS_AHEAD < set->count) {
            const uint64_t *later = key_set_get(set, set->indexed + KEYS_AHEAD);
            PREFETCH(&set->slots[key_hash(later, set->words) & mask]);
        }
        /* The keys differ, so none needs to be compared. */
        size_t at = key_hash(key_set_get(set, set->indexed), set->words) & mask;
        while (set->slots[at]) {
            at = (at + 1) & mask;
        }
        set->slots[at] = set->indexed + 1;
    }
    return count;
}

int key_set_add(KeySet *set, const uint64_t *key)
{
    if (set->count == set->capacity) {
        key_set_grow(set);
        key_set_index(set, set->count);
    }
    int *slot = find_slot(set, key);
    if (!*slot) {
        memcpy(key_set_get(set, set->count), key, (size_t)set->words * sizeof *key);
        *slot = set->indexed = ++set->count;
    }
    return *slot - 1;
}

int key_set_find(const KeySet *set, const uint64_t *key)
{
    return set->slots ? *find_slot(set, key) - 1 : NONE;
}

/* First their slots, and then the keys that the first few of those hold. */
void key_set_prefetch(const KeySet *set, const uint64_t *keys, int count)
{
    size_t mask = 2 * (size_t)set->capacity - 1;
    size_t words = (size_t)set->words;
    for (size_t i = 0; set->slots && i < (size_t)count; i++) {
        PREFETCH(&set->slots[key_hash(keys + i * words, set->words) & mask]);
    }
    for (size_t i = 0; set->slots && i < (size_t)count; i++) {
        size_t at = key_hash(keys + i * words, set->words);
        for (int probe = 0; probe < PROBES_AHEAD && set->slots[at & mask]; probe++, at++) {
            PREFETCH(key_set_get(set, set->slots[at & mask] - 1));
        }
    }
}

void key_set_free(KeySet *set)
{
    free(set->keys);
    free(set->slots);
    *set = (KeySet){.words = set->words};
}
