#include "base/key_set.h"
#include "unit/harness.h"

enum {
    KEYS = 1000
};

TEST(keys_keep_their_numbers_as_the_set_grows)
{
    KeySet set = {.words = 2};
    ck_assert_int_eq(key_set_find(&set, (uint64_t[]){0, 0}), NONE);
    for (int i = 0; i < 2 * KEYS; i++) {
        uint64_t key[] = {i % 10, i % KEYS / 10};
        ck_assert_int_eq(key_set_find(&set, key), i < KEYS ? NONE : i - KEYS);
        ck_assert_int_eq(key_set_add(&set, key), i % KEYS);
        ck_assert(key_equals(key_set_get(&set, i % KEYS), key, 2));
    }
    ck_assert_int_eq(set.count, KEYS);
    key_set_free(&set);
}

TEST(a_set_can_be_indexed_a_few_keys_at_a_time)
{
    KeySet set = {.words = 1};
    for (uint64_t key = 0; key < KEYS; key++) {
        key_set_add(&set, &key);
    }
    key_set_grow(&set);
    ck_assert_int_eq(key_set_index(&set, KEYS - 1), KEYS - 1);
    ck_assert_int_eq(key_set_index(&set, KEYS), 1);
    for (uint64_t key = 0; key < KEYS; key++) {
        ck_assert_int_eq(key_set_find(&set, &key), key);
    }
    key_set_free(&set);
}
