#include "base/list.h"
#include "unit/harness.h"

TEST(grows_sorts_and_reverses)
{
    IntList list = {0};
    for (int i = 0; i < 101; i++) {
        list_add(&list, i * 37 % 101 - 50);
    }
    ck_assert_int_eq(list_find(&list, -13), 1);
    ck_assert_int_eq(list_find(&list, 51), NONE);

    list_sort(&list);
    list_reverse(&list);
    for (int i = 0; i < 101; i++) {
        ck_assert_int_eq(list.items[i], 50 - i);
    }
    list_free(&list);
}

TEST(an_empty_list_is_usable)
{
    IntList list = {0};
    list_sort(&list);
    list_reverse(&list);
    ck_assert_int_eq(list_find(&list, 0), NONE);

    list_add(&list, 7);
    list_free(&list);
    ck_assert_int_eq(list.count, 0);
}
