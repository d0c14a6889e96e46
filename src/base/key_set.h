/*
 * A hash set of keys that are each a few 64-bit words, numbered from 0 in the order they were
 * added. `KeySet set = {.words = words}` is empty.
 */
#ifndef PEBBLES_BASE_KEY_SET_H
#define PEBBLES_BASE_KEY_SET_H

#include "base/alloc.h"
#include "base/common.h"

#include <stdint.h>

typedef struct {
    int words;
    uint64_t *keys;
    int count;
    int capacity; /* a power of two */
    int *slots;   /* twice as many, each a key's number plus one, or 0 */
    int indexed;  /* the keys from here on have no slot yet */
} KeySet;

/* The key's number, which is the old `count` if it is new. Expected O(words). */
int key_set_add(KeySet *set, const uint64_t *key);

/* The key's number, or NONE. */
int key_set_find(const KeySet *set, const uint64_t *key);

/* A hint that these keys, which lie end to end, are about to be added or sought. */
void key_set_prefetch(const KeySet *set, const uint64_t *keys, int count);

void key_set_free(KeySet *set);

/* A caller that must not pause for long can double the capacity itself, and then index `most` keys
 * at a time. That returns how many it did. Nothing may be added or found until all are done. */
void key_set_grow(KeySet *set);
int key_set_index(KeySet *set, int most);

/* Valid until the set grows. */
static inline uint64_t *key_set_get(const KeySet *set, int number)
{
    return set->keys + (size_t)number * (size_t)set->words;
}

static inline bool key_equals(const uint64_t *first, const uint64_t *second, int words)
{
    for (int i = 0; i < words; i++) {
        if (first[i] != second[i]) {
            return false;
        }
    }
    return true;
}

/* The names of stored tables depend on this. */
static inline uint64_t hash_add(uint64_t hash, uint64_t word)
{
    hash = (hash ^ word) * UINT64_C(0x9E3779B97F4A7C15);
    hash = (hash ^ hash >> 32) * UINT64_C(0xD6E8FEB86659FD93);
    return hash ^ hash >> 32;
}

static inline uint64_t key_hash(const uint64_t *key, int words)
{
    uint64_t hash = 0;
    for (int i = 0; i < words; i++) {
        hash = hash_add(hash, key[i]);
    }
    return hash;
}

#endif
