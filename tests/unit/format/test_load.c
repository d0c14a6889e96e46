/* JSON is written here with ' for ", and a puzzle is summed up as "GRAPH START > GOAL". */
#include "format/read/load.h"
#include "unit/harness.h"

#include <string.h>

#define EIGHT "grid:3x3 1 2 3 4 _ 5 7 8 6 > 1 2 3 4 5 6 7 8 _"
#define PAIR "'start': [1, 0], 'goal': [0, 1]"
#define ON_PATH(boards) "{'graph': 'path:2', " boards "}"
#define GRAPH(members) "{'graph': {" members "}, " PAIR "}"
#define PLACED(x, y)                                                                               \
    "'vertices': [{'id': 'a', 'x': 5, 'y': 5}, {'id': 'b', 'x': " #x ", 'y': " #y "}]"

typedef struct {
    const char *given;
    const char *expected; /* a part of the summary, the error or the warnings */
    const char *goal;
} Case;

static const LoadOptions PLAIN = {.holes = NONE};

static char *with_quotes(const char *text)
{
    char *copy = alloc_string(text);
    for (char *at = copy; (at = strchr(at, '\'')) != NULL;) {
        *at = '"';
    }
    return copy;
}

static void add_board(const Puzzle *puzzle, const int *board, Text *text)
{
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        text_format(text, " %s", board[vertex] == HOLE ? "_" : puzzle_label(puzzle, board[vertex]));
    }
}

static void sum_up(const Puzzle *puzzle, Text *text)
{
    if (puzzle->family) {
        text_add(text, puzzle->family);
    } else {
        text_format(text, "%s, %s, %d edge%s:", puzzle->shape.kind == SHAPE_TRAY ? "tray" : "free",
                    puzzle->shape.points ? "placed" : "unplaced", puzzle->graph.edge_count,
                    plural(puzzle->graph.edge_count));
    }
    add_board(puzzle, puzzle->start, text);
    text_add(text, " >");
    add_board(puzzle, puzzle->goal, text);
    text_format(text, " (%s)", puzzle->title);
}

static void try_case(const Case *test, bool is_file, bool loads)
{
    char *given = with_quotes(test->given);
    char *expected = with_quotes(test->expected);
    Text outcome = {0};
    Error error = {""};
    LoadOptions options = {.holes = NONE, .goal = test->goal, .warnings = &outcome};

    Puzzle *puzzle =
        is_file ? load_text(given, "f", &options, &error) : load_puzzle(given, &options, &error);
    bool warned = outcome.length > 0;
    if (puzzle) {
        sum_up(puzzle, &outcome);
    } else {
        text_add(&outcome, error.message);
    }
    ck_assert_msg((puzzle != NULL) == loads && strstr(outcome.chars, expected) &&
                      warned == (strchr(expected, '\n') != NULL),
                  "%s gave: %s", given, outcome.chars);

    puzzle_free(puzzle);
    text_free(&outcome);
    free(expected);
    free(given);
}

static const Case SOURCES[] = {
    {"1 2 3/4 0 5/7 8 6", EIGHT, NULL},
    {" 1, 2, 3 / 4, , 5 / 7, 8, 6 ", EIGHT, NULL},
    {"3x3:1,2,3,4,0,5,7,8,6", EIGHT, NULL},
    {"1 2 3 4 . 5 7 8 6", EIGHT, NULL},
    {"123/405/786", EIGHT, NULL},
    {"123405786", EIGHT, NULL},
    {"[[1, 2, 3], [4, 0, 5], [7, 8, 6]]", EIGHT, NULL},
    {"01 02 03/04 __ 05/07 08 06", EIGHT, NULL},
    {"3x2:5,4,3,2,1,0", "grid:3x2 5 4 3 2 1 _ > 1 2 3 4 5 _", NULL},
    {"2/1/0", "grid:1x3", NULL},
    {"2 1 0/", "grid:3x1", NULL},
    {"b a10 10/0 A9 9/b 猫 0", "> 9 10 A9 a10 b b 猫 _ _", NULL},
    {"1 2/3 4", "no hole, so nothing can move; write 0 for a hole\n", NULL},
    {"1 2/3 0", "1 2 3 _ > _ 1 2 3", "0 1/2 3"},
    {"1 2/3 0", "1 2 3 _ > _ 1 2 3", "0,1,2,3"},
    {"PATH:3", "path:3", NULL},
    {"path:3", "> b _ a", "b 0 a"},
    {ON_PATH(PAIR), "path:2 1 _ > 1 _", "1 0"},
};

TEST(sources_load)
{
    for (int i = 0; i < COUNT_OF(SOURCES); i++) {
        try_case(&SOURCES[i], false, true);
    }
}

static const Case BAD_SOURCES[] = {
    {"1 2 3/4 0", "'1 2 3/4 0': row 2: this row has 2 cells, but the first has 3", NULL},
    {"1 2 3 4 5 0", "6 cells cannot make a square board", NULL},
    {"3x3:1,2,0", "the size is 3x3, but the board has 3 cells", NULL},
    {"99999999999999999999x0:1,0", "but the board has 2 cells", NULL},
    {"2x3:1 2 3/4 5 0", "2x3 means 2 across, but the rows have 3", NULL},
    {"1,2;3,4;5,6;7,0", "'1,2' is more than one cell", NULL},
    {"1 2/\033 0", "holds a control character", NULL},
    {"1 2 3/4 5 0", "--goal: it is 2x3, but the puzzle is 3x2", "1 2/3 4/5 0"},
    {"1 2/3 0", "--goal: it has 3 cells, but the puzzle has 4", "1 2 0"},
    {"1 2/3 0", "'3' is in the start but not in the goal; '4' is in the goal", "1 2/4 0"},
    {"1 2/3 0", "neither a board nor a file", "goal.txt"},
    {"gird:3x3", "did you mean 'grid'?", NULL},
    {"torus", "write torus:WxH", NULL},
    {"pettersen", "no file, level or family called 'pettersen'; did you mean", NULL},
    {"no such/file 1.json", "no such/file 1.json: No such file", NULL},
    {"", "no file, level or family", NULL},
};

TEST(bad_sources_are_explained)
{
    for (int i = 0; i < COUNT_OF(BAD_SOURCES); i++) {
        try_case(&BAD_SOURCES[i], false, false);
    }
}

static const Case FILES[] = {
    {"\n1  2  3\n\n\t4  _  5 \n7  8  6\n", EIGHT " (f)", NULL},
    {"1\t2\t3\n4\t\t5\n7\t8\t6\n", EIGHT, NULL},
    {"sep=;\n'1';'2';'3'\n4;;5\n7.0;8;6\n", EIGHT, NULL},
    {",,,,\n,1,2,3,\n,4,0,5,\n,,,,\n,7,8,6,\n", EIGHT, NULL},
    {"Easy, the part 1/2\n# a note\n1 2 3\n4 0 5\n7 8 6\n", EIGHT " (Easy, the part 1/2)", NULL},
    {"My board,,\n1,2,3\n4,0,5\n7,8,6\n", EIGHT " (My board)", NULL},
    {"Easy\n1 2 3/4 0 5/7 8 6\n", EIGHT " (Easy)", NULL},
    {"A,B,C\n1,2,3\n4,0,5\n7,8,6\n", "not as a row of pebbles\n" EIGHT, NULL},
    {"3\n1 2 3\n4 0 5\n7 8 6\n", EIGHT, NULL},
    {"[[1 2 3]\n [4 0 5]\n [7 8 6]]\n", EIGHT, NULL},
    {"[\n [1, 2, 3],\n [4, 0, 5],\n [7, 8, 6]\n]\n", EIGHT, NULL},
    {"1,2\n3,\n", "grid:2x2 1 2 3 _", NULL},
    {"NaN,b,c\nd,0,e\n", "grid:3x2 NaN b c", NULL},
    {"```\n１，２，３\n4,0.00e+00,5\n7,8,6.00e+00\n```\n", EIGHT, NULL},
    {"A 1\n2 0\n", "grid:2x2 A 1 2 _", NULL},
    {"yellow red\nblue _\n", "grid:2x2 yellow red blue _", NULL},
    {ON_PATH("'Start': ['7', null], 'GOAL': {'1': 7, '0': '0'}"), "path:2 7 _ > _ 7", NULL},
    {ON_PATH(PAIR ", 'title': 'a\\nb\\u001b'"), "(a b)", NULL},
    {ON_PATH(PAIR ", 'titel': 1"), "f: unknown key 'titel' is ignored; did you mean 'title'?\n",
     NULL},
    {GRAPH("'vertices': 2, 'edges': [[0, '1'], [1, 1], {'from': 1, 'to': 0, 'one_way': false}]"),
     "free, unplaced, 1 edge:", NULL},
    {GRAPH("'vertices': ['a', {'id': 7, 'x': 2, 'y': 0}], 'edges': []"), "free, unplaced, 0", NULL},
    {GRAPH(PLACED(6, 5) ", 'edges': [['a', 'b']]"), "free, placed, 1 edge:", NULL},
    {GRAPH(PLACED(5, 5) ", 'edges': []"), "same position, so the whole graph is laid out afresh\n",
     NULL},
    {GRAPH(PLACED(6, 5) ", 'shape': 'tray'"), "tray, placed, 1 edge:", NULL},
    {GRAPH(PLACED(6, 6) ", 'shape': 'tray'"), "tray, placed, 0 edges:", NULL},
};

TEST(files_load)
{
    for (int i = 0; i < COUNT_OF(FILES); i++) {
        try_case(&FILES[i], true, true);
    }
}

static const Case BAD_FILES[] = {
    {"\n", "f: there is no puzzle here", NULL},
    {"1 2\n\n3 4 5\n6 7 0\n", "f: line 3: this row has 3 cells, but the first has 2", NULL},
    {"a b\nc d e\nf g _\n", "f: line 2: this row has 3 cells", NULL},
    {"A B\n1 2 3\n4 5 0\n", "f: line 2: this row has 3 cells", NULL},
    {"1,2\n3,4\n,\n", "f: line 3: an empty row may be holes or just a gap", NULL},
    {"1,2,\n3,,\n", "f: line 1: an empty column", NULL},
    {"1 2/3 0\n2 1/3 0\n", "use --batch", NULL},
    {"1 2 3 0\n1 3 2 0\n", "use --batch", NULL},
    {"# 3 2\n1 2 3\n4 5 0\n", "its first line may be a comment", NULL},
    {"1,2\n'3,0\n", "f: line 2: quotes", NULL},
    {"{'format': 3, 'novelty': 1}", "upgrade pebbles", NULL},
    {"[{}]", "expected an object", NULL},
    {"{" PAIR "}", "f: 'graph' is missing", NULL},
    {ON_PATH(PAIR ", 'Goal': []"), "'Goal' is given twice", NULL},
    {ON_PATH(PAIR ", 'tools': {'swap': -1}"), "'tools': 'swap': expected a whole number", NULL},
    {ON_PATH("'start': [1], 'goal': [1, 0]"), "'start': the list has 1 item, but the graph has 2",
     NULL},
    {ON_PATH("'start': [0, 1.5], 'goal': [1, 0]"), "'start': item 2: expected a whole number",
     NULL},
    {ON_PATH("'goal': [9007199254740993, 0]"), "a string, for a number this long", NULL},
    {ON_PATH("'goal': ['\\u001b', 0]"), "no control characters", NULL},
    {ON_PATH("'goal': {'2': 1}"), "'goal': there is no vertex '2'; they go from 0 to 1", NULL},
    {ON_PATH("'start': [1, 1], 'goal': [1, 0]"), "'1' is in the start 2 times but in the goal 1",
     NULL},
    {GRAPH("'vertices': 2"), "'graph': 'edges' is missing", NULL},
    {GRAPH("'vertices': 1e10"), "'vertices': expected a whole number from 1 to", NULL},
    {GRAPH("'vertices': [7, '7']"), "item 2: item 1 already has the id '7'", NULL},
    {GRAPH("'vertices': [{'id': 1, 'x': 0}]"), "item 1: 'y' is missing", NULL},
    {GRAPH(PLACED(1e999, 0)), "'x': expected a number, but found a number that is too large", NULL},
    {GRAPH("'vertices': ['west', 'hub'], 'edges': [['hub', 'wets']]"), "did you mean 'west'?",
     NULL},
    {GRAPH("'vertices': 2, 'edges': [[0, 1], [0]]"), "'edges', item 2: an edge joins 2", NULL},
    {GRAPH("'vertices': 2, 'edges': [{'from': 0, 'to': 1, 'one_way': 1}]"),
     "'one_way': expected true or false", NULL},
    {GRAPH("'vertices': 2, 'edges': [{'from': 0, 'to': 1, 'uses': 0}]"),
     "'uses': expected a whole number from 1", NULL},
    {GRAPH("'vertices': 2, 'shape': 'tray'"), "have no positions", NULL},
    {GRAPH(PLACED(5.5, 5) ", 'shape': 'tray'"), "a tray needs whole numbers", NULL},
    {GRAPH(PLACED(6, 5) ", 'shape': 'tray', 'edges': []"), "touch but are not joined", NULL},
    {GRAPH(PLACED(7, 5) ", 'shape': 'tray', 'edges': [['a', 'b']]"), "do not touch", NULL},
};

TEST(bad_files_are_explained)
{
    for (int i = 0; i < COUNT_OF(BAD_FILES); i++) {
        try_case(&BAD_FILES[i], true, false);
    }
}

TEST(family_options_apply_to_families_alone)
{
    Error error;
    LoadOptions options = {.holes = 3, .seed = 7, .seed_given = true};
    Puzzle *first = load_puzzle("grid:4x4", &options, &error);
    Puzzle *again = load_line(" grid:4x4 ", &options, &error);
    options.seed++;
    Puzzle *other = load_puzzle("grid:4x4", &options, &error);

    ck_assert_int_eq(names_count(&first->labels), 1 + 13);
    ck_assert_mem_eq(first->start, again->start, 16 * sizeof(int));
    ck_assert_mem_ne(first->start, other->start, 16 * sizeof(int));
    puzzle_free(first);
    puzzle_free(again);
    puzzle_free(other);

    ck_assert_ptr_null(load_puzzle("path:2", &options, &error));
    ck_assert_str_eq(error.message, "path:2: --holes must be from 0 to 2, the number of vertices");
    ck_assert_ptr_null(load_line("1 2/3 0", &options, &error));
    ck_assert_ptr_nonnull(strstr(error.message, "--holes applies only to a family"));
    options.holes = NONE;
    ck_assert_ptr_null(load_line("1 2/3 0", &options, &error));
    ck_assert_ptr_nonnull(strstr(error.message, "--seed applies only to a family"));
}

/* Any slip in a good file gives a puzzle or an error, and the sanitizers watch the rest. */
TEST(damaged_files_never_crash)
{
    static const char SLIPS[] = "01 ,;/\t\n\"\\[]{}:#x._-\xC2";
    for (int i = 0; i < COUNT_OF(FILES); i++) {
        char *text = with_quotes(FILES[i].given);
        for (size_t at = 0, length = strlen(text); at < length; at++) {
            char kept = text[at];
            for (size_t slip = at % 3; slip < sizeof SLIPS; slip += 3) {
                Error error = {""};
                text[at] = SLIPS[slip];
                Puzzle *puzzle = load_text(text, "f", &PLAIN, &error);
                REQUIRE(puzzle || strlen(error.message) > strlen("f: "), "no cause for %s", text);
                puzzle_free(puzzle);
            }
            text[at] = kept;
        }
        free(text);
    }
}
