/* Random puzzles make the round trip in unit/design/test_edit.c. */
#include "unit/harness.h"

#include "format/read/load.h"
#include "format/write/text.h"

static Puzzle *read_back(const Puzzle *puzzle, void (*write)(const Puzzle *, Text *))
{
    Text text = {0};
    Error error;
    write(puzzle, &text);
    Puzzle *again = load_text(text.chars, "f", &(LoadOptions){.holes = NONE}, &error);
    REQUIRE(again, "%s: %.2000s", error.message, text.chars);
    text_free(&text);
    return again;
}

TEST(every_shipped_level_reads_back)
{
    Levels levels = levels_list();
    ck_assert_int_gt(levels.count, 0);
    for (int i = 0; i < levels.count; i++) {
        Error error;
        char *name = load_level_name(&levels, i);
        Puzzle *puzzle = load_puzzle(name, &(LoadOptions){.holes = NONE}, &error);
        REQUIRE(puzzle, "%s", error.message);

        Puzzle *drawn = read_back(puzzle, write_text);
        Puzzle *exact = read_back(puzzle, write_text_exactly);
        REQUIRE(puzzle_plays_alike(puzzle, drawn), "%s is another puzzle", name);
        REQUIRE(puzzle_equals(puzzle, exact), "%s has lost something", name);
        puzzle_free(drawn);
        puzzle_free(exact);
        puzzle_free(puzzle);
        free(name);
    }
    levels_free(&levels);
}

TEST(awkward_prose_reads_back)
{
    static const char *const TITLES[] = {
        " led",
        "trailed ",
        "two  spaces",
        "no\u00A0break",
        "\"a\\nb\"",
        "\"quoted\"",
        "> ```",
        "It takes a good many words to fill up the first line of a title: Goal: home"};
    Error error;
    Puzzle *puzzle = load_puzzle("12/30", &(LoadOptions){.holes = NONE}, &error);
    for (int i = 0; i < COUNT_OF(TITLES); i++) {
        free(puzzle->title);
        puzzle->title = alloc_string(TITLES[i]);
        Puzzle *again = read_back(puzzle, write_text);
        ck_assert_str_eq(again->title, TITLES[i]);
        puzzle_free(again);
    }
    puzzle_free(puzzle);
}
