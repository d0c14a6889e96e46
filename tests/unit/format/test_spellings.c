/* Names in Unicode's two spellings, and names that are awkward to write out. */
#include "base/random.h"
#include "design/edit/edit.h"
#include "format/code.h"
#include "format/read/load.h"
#include "format/write/dot.h"
#include "format/write/json.h"
#include "format/write/tex.h"
#include "game/fingerprint.h"
#include "unit/harness.h"

#define NFC "\u00e9"
#define NFD "e\u0301"
#define PAIR "\"graph\": {\"vertices\": [\"" NFC "\", \"b\"], \"edges\": [[\"" NFD "\", \"b\"]]}"

static Puzzle *load(const char *text, const char *goal)
{
    Error error;
    Puzzle *puzzle = load_text(text, "file", &(LoadOptions){.holes = NONE, .goal = goal}, &error);
    REQUIRE(puzzle, "%s\n%s", error.message, text);
    return puzzle;
}

static void assert_plays_as(Puzzle *puzzle, const char *plain_text, const char *plain_goal)
{
    Puzzle *plain = load(plain_text, plain_goal);
    ck_assert(fingerprint_equals(fingerprint_of(puzzle), fingerprint_of(plain)));
    puzzle_free(plain);
    puzzle_free(puzzle);
}

static const char *const EQUIVALENTS[][2] = {
    {NFC, NFD},      {"\u1112\u1161\u11ab", "\ud55c"}, {"\u212a", "K"},
    {"K", "\u212a"}, {"\u304c", "\u304b\u3099"},       {"q\u0307\u0323", "q\u0323\u0307"},
};

TEST_EACH(a_name_keeps_its_first_spelling, COUNT_OF(EQUIVALENTS))
{
    const char *first = EQUIVALENTS[row][0];
    const char *second = EQUIVALENTS[row][1];
    Names names = {0};
    ck_assert_int_eq(names_add(&names, first), 0);
    ck_assert_int_eq(names_add(&names, second), 0);
    ck_assert_int_eq(names_find(&names, second), 0);
    ck_assert_str_eq(names_get(&names, 0), first);
    ck_assert_ptr_null(names_find_twin(&names));

    ck_assert_int_eq(names_add_exact(&names, second), 1);
    ck_assert_int_eq(names_find(&names, first), 0);
    ck_assert_int_eq(names_find(&names, second), 1);
    ck_assert_ptr_nonnull(names_find_twin(&names));
    names_free(&names);
}

TEST(names_that_are_only_alike_stay_apart)
{
    const char *const alike[] = {"2", "²", "fi", "ﬁ", "e", NFC, "É", "\xE9", "\xE8"};
    Names names = {0};
    for (int i = 0; i < COUNT_OF(alike); i++) {
        ck_assert_int_eq(names_add(&names, alike[i]), i);
    }
    names_free(&names);
}

/* A text and its --goal, then the same in plain letters. */
static const char *const MIXED[][4] = {
    {"from,to\na," NFC "\n" NFD ",z\n", NULL, "from,to\na,x\nx,z\n", NULL},
    {NFD " f\n" NFC " 0\n", NULL, "e f\ne 0\n", NULL},
    {NFC " f\ng 0\n", "f " NFD "/g 0", "e f\ng 0\n", "f e/g 0"},
    {"{" PAIR ", \"start\": {\"" NFD "\": \"" NFD "\"}, \"goal\": [0, \"\\u00e9\"]}", NULL,
     "{\"graph\": \"path:2\", \"start\": [1, 0], \"goal\": [0, 1]}", NULL},
#ifdef HAVE_CGRAPH
    {"graph { a -- " NFC "; " NFD " -- z }", NULL, "graph { a -- x; x -- z }", NULL},
    {"graph { " NFC " -- b; " NFD " [start=" NFC "]; b [goal=" NFD "] }", NULL,
     "graph { a -- b; a [start=1]; b [goal=1] }", NULL},
#endif
};

TEST_EACH(each_reader_takes_two_spellings_as_one, COUNT_OF(MIXED))
{
    assert_plays_as(load(MIXED[row][0], MIXED[row][1]), MIXED[row][2], MIXED[row][3]);
}

TEST(a_board_cannot_fill_one_vertex_under_both_spellings)
{
    Error error;
    const char *text = "{" PAIR ", \"start\": {\"" NFD "\": 0, \"" NFC "\": 1}, \"goal\": [0, 1]}";
    ck_assert_ptr_null(load_text(text, "file", &(LoadOptions){.holes = NONE}, &error));
    REQUIRE(strstr(error.message, "comes twice"), "%s", error.message);
}

/* The first release wrote these. Each has two vertices, and two pebbles, that differ in spelling.
 */
static const char *const TWINS[] = {
    "tests/stored/twins-1.json",
    "tests/stored/twins-1.code",
#ifdef HAVE_CGRAPH
    "tests/stored/twins-1.dot",
#endif
};

TEST_EACH(a_stored_puzzle_keeps_both_spellings, COUNT_OF(TWINS))
{
    Error error;
    Puzzle *puzzle = load_puzzle(source_path(TWINS[row]), &(LoadOptions){.holes = NONE}, &error);
    REQUIRE(puzzle, "%s", error.message);

    Edit *edit = edit_new(puzzle);
    ck_assert(edit_place(edit, EDIT_START, 3, "x"));
    ck_assert_int_eq(names_count(&edit_puzzle(edit)->labels), 4);
    edit_free(edit);
    assert_plays_as(
        puzzle, "{\"graph\": \"path:4\", \"start\": [1, 2, 0, 0], \"goal\": [2, 1, 0, 0]}", NULL);
}

TEST(the_editor_takes_two_spellings_as_one_label)
{
    Puzzle *puzzle = load(NFC " f\ng 0\n", NULL);
    Edit *edit = edit_new(puzzle);
    ck_assert(edit_relabel(edit, EDIT_START, 1, NFD));
    ck_assert_int_eq(edit_puzzle(edit)->start[1], edit_puzzle(edit)->start[0]);
    edit_free(edit);
    puzzle_free(puzzle);
}

TEST(tex_sets_an_accent_in_either_spelling)
{
    Text tex = {0};
    ck_assert_int_eq(tex_add_text(&tex, NFC NFD "çŘ₂ễ"), 1);
    ck_assert_str_eq(text_string(&tex), "\\'{e}\\'{e}\\c{c}\\v{R}\\textsubscript{2}[U+1EC5]");
    text_free(&tex);
}

static const char *const PIECES[] = {
    "\\",  "\\",   "\"",    " ",  "  ",  "a",   "b c",     "/*", "*/",         "//",     "#",
    "%",   "&",    "&amp;", "<",  ">",   "'",   ",",       ";",  ":",          "{",      "}",
    "[",   "]",    "->",    "--", "\\n", "\\N", "\\u0041", "0",  "07",         "-1",     "1.0",
    "1e3", "null", "node",  "_",  ".",   NFC,   NFD,       "猫", "\U0001F600", "\u00a0", "\ufeff",
};

static void add_awkward_name(Names *names, Random *random)
{
    Text name = {0};
    for (int count = names_count(names); names_count(names) == count;) {
        text_cut(&name, 0);
        for (int left = 1 + random_below(random, 3); left > 0; left--) {
            text_add(&name, PIECES[random_below(random, COUNT_OF(PIECES))]);
        }
        if (strcmp(name.chars, "0") != 0) {
            names_add_exact(names, name.chars);
        }
    }
    text_free(&name);
}

static Puzzle *awkward_puzzle(Random *random)
{
    Puzzle *puzzle = load(
        "{\"title\": \"a \\\\\", \"graph\": {\"vertices\": 4, \"edges\": [[0, 1], [1, 2], [2, 3], "
        "{\"from\": 3, \"to\": 0, \"one_way\": true}]}, \"start\": [1, 2, 3, 0], \"goal\": [3, 2, "
        "1, 0], "
        "\"tools\": {\"lift\": {\"count\": 1, \"at\": [1]}}}",
        NULL);
    names_free(&puzzle->labels);
    names_add(&puzzle->labels, "");
    for (int i = 0; i < 3; i++) {
        add_awkward_name(&puzzle->labels, random);
    }
    for (int i = 0; i < 4; i++) {
        add_awkward_name(&puzzle->vertex_ids, random);
    }
    return puzzle;
}

static void write_code(const Puzzle *puzzle, Text *out)
{
    char *code = code_write(puzzle);
    ck_assert_ptr_nonnull(code);
    text_add(out, code);
    free(code);
}

static void (*const WRITERS[])(const Puzzle *, Text *) = {
    write_json,
    write_json_line,
    write_code,
#ifdef HAVE_CGRAPH
    write_dot,
#endif
};

TEST_EACH(awkward_names_read_back_from_every_export, COUNT_OF(WRITERS))
{
    Random random = {10};
    for (int i = 0; i < 400; i++) {
        Puzzle *puzzle = awkward_puzzle(&random);
        Text text = {0};
        WRITERS[row](puzzle, &text);
        Puzzle *back = load(text.chars, NULL);
        REQUIRE(puzzle_equals(puzzle, back), "this reads back differently:\n%s", text.chars);
        puzzle_free(back);
        puzzle_free(puzzle);
        text_free(&text);
    }
}

/* No reader takes a label with a control character. */
TEST(a_code_that_would_not_read_back_is_withheld)
{
    Puzzle *puzzle = load("a b\nc 0\n", NULL);
    puzzle->start[0] = puzzle->goal[0] = names_add(&puzzle->labels, "\t");
    ck_assert_ptr_null(code_write(puzzle));
    puzzle_free(puzzle);
}
