/*
 * A large table spends its time waiting for memory. So names that differ only in their last byte,
 * as v120 and v121 do, get neighbouring slots. And a slot holds a name's number in its low bits and
 * part of its hash in the rest, so that other names are seldom fetched to be compared.
 */
#include "base/names.h"

#include "base/unicode.h"

#include <limits.h>
#include <stdint.h>
#include <string.h>

enum {
    FIRST_SLOT_COUNT = 64,
    STRIDE = 17 /* odd, so it visits every slot; and longer than a run of ten digits */
};

/* FNV-1a of all but the last byte, with the high bits folded into the low ones, plus that byte. */
static uint32_t hash_bytes(const char *name)
{
    uint32_t value = 2166136261U;
    for (; name[0] && name[1]; name++) {
        value = (value ^ (unsigned char)*name) * 16777619U;
    }
    return ((value ^ value >> 15) + (unsigned char)*name) & INT_MAX;
}

/* All spellings of a name have one hash. */
static uint32_t hash(const char *name)
{
    if (unicode_is_ascii(name)) {
        return hash_bytes(name);
    }
    char *composed = unicode_compose(name);
    uint32_t code = hash_bytes(composed);
    free(composed);
    return code;
}

/* Most names are a few bytes long, and a call to strcmp costs more than comparing them. */
static bool is_same(const char *a, const char *b)
{
    while (*a && *a == *b) {
        a++;
        b++;
    }
    return *a == *b;
}

static int slot_value(const Names *names, uint32_t code, int number)
{
    return ((int)code & -names->slot_count) | number;
}

static int number_in(const Names *names, int slot)
{
    return slot == NONE ? NONE : slot & (names->slot_count - 1);
}

/* The slot that holds the name, or the empty one where it belongs. NULL is a name known to be new.
 */
static inline int *slot_for(const Names *names, const char *name, uint32_t code,
                            bool (*matches)(const char *, const char *))
{
    uint32_t mask = (uint32_t)names->slot_count - 1;
    for (uint32_t at = code & mask;; at = (at + STRIDE) & mask) {
        int slot = names->slots[at];
        if (slot == NONE || (name && ((uint32_t)slot ^ code) <= mask &&
                             matches(names_get(names, slot & (int)mask), name))) {
            return &names->slots[at];
        }
    }
}

static int *slot_for_any_spelling(const Names *names, const char *name, uint32_t code)
{
    int *slot = slot_for(names, name, code, is_same);
    return *slot != NONE ? slot : slot_for(names, name, code, unicode_is_equivalent);
}

static void grow(Names *names)
{
    free(names->slots);
    names->slot_count = max_int(FIRST_SLOT_COUNT, 2 * names->slot_count);
    names->slots = alloc_filled(names->slot_count, NONE);

    for (int number = 0; number < names_count(names); number++) {
        uint32_t code = hash(names_get(names, number));
        *slot_for(names, NULL, code, is_same) = slot_value(names, code, number);
    }
}

static int add(Names *names, const char *name, bool is_exact)
{
    if (2 * names_count(names) >= names->slot_count) {
        grow(names);
    }

    uint32_t code = hash(name);
    int *slot =
        is_exact ? slot_for(names, name, code, is_same) : slot_for_any_spelling(names, name, code);
    if (*slot == NONE) {
        if (names->chars.length > INT_MAX) {
            alloc_fail();
        }
        *slot = slot_value(names, code, names_count(names));
        list_add(&names->starts, (int)names->chars.length);
        text_add_bytes(&names->chars, name, strlen(name) + 1);
    }
    return number_in(names, *slot);
}

int names_add(Names *names, const char *name)
{
    return add(names, name, false);
}

int names_add_exact(Names *names, const char *name)
{
    return add(names, name, true);
}

int names_find(const Names *names, const char *name)
{
    return names->slots ? number_in(names, *slot_for_any_spelling(names, name, hash(name))) : NONE;
}

const char *names_find_twin(const Names *names)
{
    bool is_all_ascii = true;
    for (int number = 0; number < names_count(names); number++) {
        const char *name = names_get(names, number);
        is_all_ascii = is_all_ascii && unicode_is_ascii(name);
        if (!is_all_ascii &&
            number_in(names, *slot_for(names, name, hash(name), unicode_is_equivalent)) != number) {
            return name;
        }
    }
    return NULL;
}

Names names_copy(const Names *names)
{
    int count = names_count(names);
    Names copy = {0};
    if (count > 0) {
        text_add_bytes(&copy.chars, names->chars.chars, names->chars.length);
        copy.starts = (IntList){COPY_ARRAY(int, names->starts.items, count), count, count};
        copy.slots = COPY_ARRAY(int, names->slots, names->slot_count);
        copy.slot_count = names->slot_count;
    }
    return copy;
}

void names_free(Names *names)
{
    text_free(&names->chars);
    list_free(&names->starts);
    free(names->slots);
    *names = (Names){0};
}
