#include "format/json/json.h"
#include "unit/harness.h"

#include <string.h>

static const char *const MISTAKES[][2] = {
    {"[1,\n 2,\n]", "line 2, column 3: remove the trailing comma before ]"},
    {"{\"é\": 1,}", "line 1, column 8: remove the trailing comma before }"},
    {"{\"a\": 1, \"\\u0061\": 2}", "line 1, column 10: the key \"a\" is given twice"},
    {"{} x", "line 1, column 4: there is more text after the end of the JSON"},
    {"[1 2]", "line 1, column 4: expected a comma or ], but found 2"},
    {"[1\n\n", "line 1, column 3: the text ends early: expected a comma or ]"},
    {"{a: 1}", "line 1, column 2: expected a key in double quotes, but found a"},
    {"[NaN]", "line 1, column 2: expected a value (text goes in quotes), but found NaN"},
    {"[“a”]", "line 1, column 2: JSON needs straight double quotes (\")"},
    {"[1] \n// x", "line 2, column 1: there is more text after the end of the JSON"},
    {"[// x\n1]", "line 1, column 2: JSON has no comments"},
    {"[01]", "line 1, column 2: a number cannot start with a spare 0"},
    {"[1.]", "line 1, column 4: expected a digit, but found ]"},
    {"\"a\\u0000b\"", "line 1, column 3: a string cannot hold \\u0000"},
    {"\"\\uZZZZ\"", "line 1, column 2: \\u needs four hexadecimal digits"},
    {"\"\\ud83d\"", "line 1, column 2: \\uD83D is only half of a character"},
    {"\"C:\\x\"", "line 1, column 4: write a backslash as \\\\"},
    {"\"\033[2J\"", "line 1, column 2: a string cannot hold a raw control character"},
    {"\"\xFF\"", "line 1, column 2: a string cannot hold invalid UTF-8"},
    {"[\"a\n]", "line 1, column 2: this string has no closing quote on its line"},
};

TEST(syntax_errors_give_the_place_and_the_cause)
{
    for (int i = 0; i < COUNT_OF(MISTAKES); i++) {
        Error error;
        ck_assert_ptr_null(json_parse(MISTAKES[i][0], &error));
        ck_assert_str_eq(error.message, MISTAKES[i][1]);
    }
}

TEST(deep_nesting_is_refused)
{
    static char brackets[100000];
    memset(brackets, '[', sizeof brackets - 1);

    Error error;
    ck_assert_ptr_null(json_parse(brackets, &error));
    ck_assert_str_eq(error.message, "line 1, column 65: brackets are nested more than 64 deep");
}

TEST(only_whole_numbers_in_range_are_integers)
{
    Error error;
    int value = 0;
    cJSON *list = json_parse("[7.0, 2.9, 1e10, 1e999, -1, \"7\", true]", &error);

    for (const cJSON *item = list->child; item; item = item->next) {
        ck_assert(json_int(item, 0, 9, &value, &error) == (item == list->child));
        ck_assert_int_eq(value, 7);
    }
    cJSON_Delete(list);
}

TEST(written_strings_read_back_and_are_safe_to_print)
{
    const char *string = "a\"\\\n\033\x7F\xC2\x9B é😀";
    Text out = {0};
    json_add_string(&out, string);
    ck_assert_str_eq(out.chars, "\"a\\\"\\\\\\n\\u001b\\u007f\\u009b é😀\"");

    Error error;
    cJSON *item = json_parse(out.chars, &error);
    ck_assert_str_eq(item->valuestring, string);
    cJSON_Delete(item);
    text_free(&out);
}

TEST(names_are_written_as_numbers_only_where_they_read_back)
{
    const char *const names[] = {"0", "-7", "07", "-0", "1234567890123456", "1e3", ""};
    Text out = {0};
    for (int i = 0; i < COUNT_OF(names); i++) {
        json_add_name(&out, names[i]);
        text_add_char(&out, ' ');
    }
    ck_assert_str_eq(out.chars, "0 -7 \"07\" \"-0\" \"1234567890123456\" \"1e3\" \"\" ");
    text_free(&out);
}
