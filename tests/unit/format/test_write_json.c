/* Random puzzles make the round trip in unit/design/test_edit.c. */
#include "unit/harness.h"

#include "format/read/load.h"
#include "format/write/json.h"

static const struct {
    const char *source;
    void (*write)(const Puzzle *puzzle, Text *out);
    const char *written;
} CASES[] = {
    {"10 2 3/4 0 5", write_json,
     "{\n"
     "  \"format\": 1,\n"
     "  \"graph\": \"grid:3x2\",\n"
     "  \"start\": [\n"
     "    10,  2,  3,\n"
     "     4,  0,  5\n"
     "  ],\n"
     "  \"goal\": [\n"
     "     2,  3,  4,\n"
     "     5, 10,  0\n"
     "  ]\n"
     "}\n"},
    {"{\"PAR\": 1, \"graph\": {\"vertices\": [\"a\", 0], \"edges\": [[0, \"a\"]]},"
     "\"start\": [\"007\", \"0\"], \"goal\": [null, \"007\"]}",
     write_json,
     "{\n"
     "  \"format\": 1,\n"
     "  \"par\": 1,\n"
     "  \"graph\": {\n"
     "    \"vertices\": [\n"
     "      \"a\",\n"
     "      0\n"
     "    ],\n"
     "    \"edges\": [\n"
     "      [\"a\", 0]\n"
     "    ]\n"
     "  },\n"
     "  \"start\": {\n"
     "    \"a\": \"007\"\n"
     "  },\n"
     "  \"goal\": {\n"
     "    \"0\": \"007\"\n"
     "  }\n"
     "}\n"},
    {"{\"format\": 1, \"draft\": true, \"unreachable\": true, \"graph\": {\"vertices\": 2, "
     "\"edges\": []}, "
     "\"start\": [1, 0], \"goal\": [0, 0]}\n",
     write_json_line, NULL},
    {"{\"format\": 1, \"title\": \"1 \\\" 2 \\\\\", \"$schema\": \"s\", \"seed\": "
     "12345678901234567890123, "
     "\"more\": {\"3\": [1.10, -0, 1E999, null, true, \"\\u001b\"]}, "
     "\"graph\": {\"vertices\": [{\"id\": 1, \"a\": 0.1, \"b\": 2}, 2], "
     "\"edges\": [{\"from\": 1, \"to\": 1, \"loop\": 1}, {\"from\": 2, \"to\": 1, \"w\": 1e-2}, "
     "{\"from\": 1, \"to\": 2, \"w\": 2.0}], \"name\": \"g\"}, "
     "\"start\": [1, 0], \"goal\": [0, 1]}\n",
     write_json_line, NULL},
};

/* With nothing under `written`, the source comes back as it went in. */
TEST_EACH(files_are_written_as_expected, COUNT_OF(CASES))
{
    Error error;
    Text text = {0};
    Puzzle *puzzle =
        load_line(CASES[row].source, &(LoadOptions){.holes = NONE, .for_editing = true}, &error);
    REQUIRE(puzzle, "%s", error.message);

    CASES[row].write(puzzle, &text);
    ck_assert_str_eq(text.chars, CASES[row].written ? CASES[row].written : CASES[row].source);
    text_free(&text);
    puzzle_free(puzzle);
}

TEST(only_the_editor_opens_a_draft)
{
    Error error;
    ck_assert(!load_line(CASES[2].source, &(LoadOptions){.holes = NONE}, &error));
    ck_assert_str_eq(
        error.message,
        "this level is a draft: the goal still needs pebble 1; finish it with pebbles edit");
}
