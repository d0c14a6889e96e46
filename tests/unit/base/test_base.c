#include "base/error.h"
#include "base/names.h"
#include "base/random.h"
#include "base/unicode.h"
#include "unit/harness.h"

#include <stdio.h>
#include <string.h>

TEST(random_numbers_are_splitmix64)
{
    Random random = {0};
    ck_assert_uint_eq(random_next(&random), UINT64_C(0xE220A8397B1DCDAF));
    ck_assert_uint_eq(random_next(&random), UINT64_C(0x6E789E6AA1B965F4));
}

TEST(a_shuffle_reports_its_parity)
{
    Random random = {3};
    for (int round = 0; round < 100; round++) {
        int items[] = {0, 1, 2, 3, 4, 5};
        int exchanges = random_shuffle(&random, items, COUNT_OF(items));
        int inversions = 0;
        for (int i = 0; i < COUNT_OF(items); i++) {
            for (int j = 0; j < i; j++) {
                inversions += items[j] > items[i];
            }
        }
        ck_assert_int_eq(exchanges % 2, inversions % 2);
    }
}

TEST(text_grows_and_is_cut)
{
    Text text = {0};
    ck_assert_str_eq(text_string(&text), "");
    text_add_int(&text, INT64_MIN);
    text_format(&text, "%5000s", "x");
    ck_assert_uint_eq(strlen(text_string(&text)), 5020);

    text_cut(&text, 20);
    text_add_char(&text, '!');
    ck_assert_str_eq(text_string(&text), "-9223372036854775808!");
    text_free(&text);
}

TEST(names_keep_their_numbers)
{
    Names names = {0};
    ck_assert_int_eq(names_find(&names, "0"), NONE);
    for (int i = 0; i < 2000; i++) {
        char name[12];
        snprintf(name, sizeof name, "%d", i % 1000);
        REQUIRE(names_add(&names, name) == i % 1000, "%s has the wrong number", name);
    }

    Names copy = names_copy(&names);
    names_free(&names);
    ck_assert_int_eq(names_count(&copy), 1000);
    ck_assert_int_eq(names_find(&copy, "999"), 999);
    ck_assert_int_eq(names_find(&copy, "1000"), NONE);
    ck_assert_str_eq(names_get(&copy, 64), "64");
    names_free(&copy);
}

TEST(every_character_survives_utf8)
{
    Text text = {0};
    for (uint32_t character = 1; character <= 0x10FFFF; character++) {
        text_cut(&text, 0);
        unicode_add(&text, character);
        const char *cursor = text_string(&text);
        bool surrogate = character >= 0xD800 && character <= 0xDFFF;
        REQUIRE(unicode_next(&cursor) == (surrogate ? UNICODE_INVALID : character), "U+%X",
                character);
    }
    text_free(&text);
}

TEST(errors_name_the_place_and_are_safe_to_print)
{
    Error error;
    ck_assert(!error_set(&error, "bad %s", "θ\033[2J \xC0\x80 \xE2\x82"));
    ck_assert(!error_locate(&error, "line %d", 3));
    ck_assert_str_eq(error.message, "line 3: bad θ?[2J ?? ??");
}
