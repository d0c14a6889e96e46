/*
 * Unit tests, on the check library. A suite is a file FOLDER/test_NAME.c, listed in the module.am
 * beside it. The folders are those of src, and no two suites have the same NAME:
 *
 *     TEST(sums_add_up)
 *     {
 *         ck_assert_int_eq(1 + 1, 2);
 *     }
 *
 * Tests register themselves. Each runs in a process and an empty HOME of its own, and fails as a
 * hang after three minutes.
 */
#ifndef PEBBLES_TESTS_HARNESS_H
#define PEBBLES_TESTS_HARNESS_H

#include "base/common.h"

#include <check.h>
#include <stdlib.h>

#define TEST(name) DEFINE_TEST(name, 1)

/* Runs once for each `row` from 0 to rows - 1, and counts as one test. */
#define TEST_EACH(name, rows) DEFINE_TEST(name, rows)

/* Like ck_assert_msg, which writes to a file each time it passes. This one suits inner loops. */
#define REQUIRE(condition, ...) ((condition) ? (void)0 : (void)ck_abort_msg(__VA_ARGS__))

/* The path of a file in the source tree or the home. Valid until the next call. */
const char *source_path(const char *relative);
const char *home_path(const char *relative);

/* How many random cases to try: a third of them, unless THOROUGH is set. */
static inline int sample_size(int thorough)
{
    return getenv("THOROUGH") ? thorough : thorough / 3;
}

typedef struct TestEntry {
    const char *file;
    const TTest *test;
    int rows;
    struct TestEntry *next;
} TestEntry;

void harness_register(TestEntry *entry);

#define DEFINE_TEST(name, rows)                                                                    \
    static void name##_body(int row);                                                              \
    START_TEST(name)                                                                               \
    {                                                                                              \
        name##_body(_i);                                                                           \
    }                                                                                              \
    END_TEST                                                                                       \
    __attribute__((constructor)) static void name##_register(void)                                 \
    {                                                                                              \
        static TestEntry entry;                                                                    \
        entry = (TestEntry){__FILE__, name, (rows), NULL};                                         \
        harness_register(&entry);                                                                  \
    }                                                                                              \
    static void name##_body(int row __attribute__((unused)))

#endif
