/* Edge lists, graph6 and DOT, through the loader. */
#include "unit/harness.h"

#include "format/read/load.h"
#include "format/write/dot.h"

#include <string.h>

static Puzzle *load(const char *text, Error *error)
{
    LoadOptions options = {.holes = NONE};
    return load_text(text, "file", &options, error);
}

/* The family, or else the edges by their ids, or else the error. */
static void expect(const char *text, const char *wanted)
{
    Error error;
    Puzzle *puzzle = load(text, &error);
    if (!puzzle) {
        ck_assert_msg(*wanted == '!' && strstr(error.message, wanted + 1), "%s", error.message);
        return;
    }

    Text found = {0};
    EdgeList edges = graph_edges(&puzzle->graph);
    for (int i = 0; i < edges.count; i++) {
        text_add(&found, i > 0 ? " " : "");
        puzzle_add_vertex_id(puzzle, edges.items[i].from, &found);
        text_add_char(&found, '|');
        puzzle_add_vertex_id(puzzle, edges.items[i].to, &found);
    }
    ck_assert_str_eq(puzzle->family ? puzzle->family : text_string(&found), wanted);
    edges_free(&edges);
    text_free(&found);
    puzzle_free(puzzle);
}

#define PAW "0|1 0|2 1|2 2|3"

static const char *const TEXTS[][2] = {
    {"0 1\n1 2\n2 0\n2 3\n", PAW},
    {"2,3\n\n0,1\n,\n1,2\n02,0.0\n", PAW},
    {"0;1;\n1;2;\n2;0;\n2;3;\n", PAW},
    {"# a paw\n0\t1\n% more\n1\t2 # here\n2\t0 {'weight': 1}\n2\t3 {}\n", PAW},
    {"The paw\n0 1\n1 2\n2 0\n2 3\n", PAW},
    {"A paw, small\nSource,TARGET,weight\n0,1,5\n1,2,5\n2,0,1\n2,3,1\n", PAW},
    {"(0, 1)\n(1, 2)\n(2, 0)\n(2, 3)\n", PAW},
    {"0-1,1-2 2-0-2-3", PAW},
    {"0 -- 1 -- 2 -- 0;\n2 - 3\n", PAW},
    {"10 9\n9 2\n", "2|9 9|10"},
    {"My town\nhome shop\nshop park\n", "home|shop shop|park"},
    {"north-gate hub\nhub south-gate\n", "north-gate|hub hub|south-gate"},
    {"west gate -- hub\nhub -- \"a--b\"\n", "west gate|hub hub|a--b"},
    {"to,from\na,b;\nb;,c--d\n", "a|b; b;|c--d"},
    {",source,target\n0,a,b\n1,b,c\n", "a|b b|c"},
    {"#N/A,2,3\n4,0,5\n7,8,6\n", "!spreadsheet's error"},
    {"from,to\n#REF!,b\n", "!line 2: a spreadsheet's error"},
    {"from to\n0 1\n0 2\n0 3\n", "0|1 0|2 0|3"},
    {"2x3:\n0 1\n0 2\n0 3\n", "grid:2x3"},
    {"1 2\n3 4\n5 0\n", "grid:2x3"},
    {"1,2\n1,2\n1,\n", "grid:2x3"},
    {"red blue\nred blue\nred 0\n", "grid:2x3"},
    {"a-1 a-2 a-3\nb-1 b-2 b-3\nc-1 c-2 0\n", "grid:3x3"},
    {"Level 1 - easy\n1 2\n3 0\n", "grid:2x2"},
    {"Graph of a toy\n1 2\n3 0\n", "grid:2x2"},
    {"Dog\n1 2\n3 0\n", "grid:2x2"},
    {"0 1\n0 2\n0 3\n", "!add --from edges; to read it as a plain board, add --from board"},
    {"1 1\n2 2\n1 0\n", "grid:2x3"},
    {"3 3\n1 2\n2 3\n3 1\n", "1|2 1|3 2|3"},
    {"a -- b\n\nb -> c\n", "!line 3: one-way edges"},
    {"a -- b\nb --\n", "!line 2: an edge needs a name at each end"},
    {"from to\na b c\n", "!line 2: an edge joins 2 vertices"},
    {"a -- b\033[2J\n", "!line 1: a name holds a control character"},

    /* The first of each kind is the example in nauty's description of the formats. */
    {"DQc\n", "0|2 0|4 1|3 3|4"},
    {">>graph6<<DQc", "0|2 0|4 1|3 3|4"},
    {":Fa@x^\n", "0|1 0|2 1|2 5|6"},
    {">>sparse6<<:Fa@x^", "0|1 0|2 1|2 5|6"},
    {"F?~v", "!graph6 for 7 vertices has 5 characters, but this has 4"},
    {">>graph6<<~~~~~~~~", "!a number of vertices from 1"},
    {"DQc\nDQc\n", "!use --batch"},
    {":CwI\n;ov\n;y\n", "!incremental sparse6"},
    {";ov", "!copyg -s"},
    {"&DI?AO?", "!one-way edges"},

#ifdef HAVE_CGRAPH
    {"// a paw\nStrict GRAPH paw\n{ 0 -- 1 -- 2 -- {0 3}; 3 -- 3 }", PAW},
    {"graph {\u00A0a\u00A0--\u00A0\"b\u00A0c\" }", "a|b\u00A0c"},
    {"digraph { edge [dir=none]; a -> b }", "a|b"},
    {"graph { family=\"path:3\"; 0 -- 1 -- 2 }", "path:3"},
    {"graph { family=\"path:3\"; 0 -- 1 -- 2 -- 0 }", "0|1 0|2 1|2"},
    {"digraph { a -> b [uses=0] }", "!from \"a\" to \"b\": uses must be a whole number"},
    {"graph { a -- b [dir=up] }", "!dir must be forward"},
    {"graph {\na -- b\nb -- ;\n}", "!syntax error in line 3"},
    {"graph { a -- 1b }", "!badly delimited number"},
    {"graph { a -- \"b }", "!syntax error"},
    {"graph { a /* b }", "!syntax error"},
    {"graph { a -- b } \"c\\", "!line 1: syntax error: the string that starts with"},
    {"graph { a -- b } /* c", "a|b"},
    {"graph { a -- b } // c\n# d\n", "a|b"},
    {"graph { a -- b } <c<<d>", "!never closed"},
    {"graph { a -- b } c \"d", "!'c \"d' comes after the graph's closing brace"},
    {"graph {a--b--c} c--d }", "!line 1: 'c--d }' comes after"},
    {"graph { a -- b }\n\n@ c -- d", "!line 3: '@ c -- d' comes after"},
    {"graph { a -- b @ \"c\n\" }", "!syntax error"},
    {"graph { a -- b", "!syntax error"},
    {"graph { a -- \"}\" /* } */ -- <}}> // }\n}", "a|} }|}}"},
    {"graph { /* \" */ a\u00A0--\u00A0b }", "a|b"},
    {"# 70 \"other\"\ngraph { -- }", "!line 2"},
    {"graph /* one\ntwo */ G // {\n{ a -- b }", "a|b"},
    {"```dot\ngraph { a -- b }\n```\n", "a|b"},
    {"graph { a } graph { b }", "!one whole graph"},
    {"graph { a [Start=x]; b [GOAL=y] }", "!\"x\" is in the start but not in the goal"},
    {"graph { a [start=\"\033\", goal=\"\033\"] }", "!control character"},
#else
    {"graph { a -- b }", "!built without Graphviz"},
#endif
};

TEST_EACH(each_text_gives_its_graph_or_its_error, COUNT_OF(TEXTS))
{
    expect(TEXTS[row][0], TEXTS[row][1]);
#ifdef HAVE_CGRAPH
    expect("graph { a -- b }", "a|b");
    expect("graph {\n-- }", "!line 2");
#endif
}

#ifdef HAVE_CGRAPH
/* Older versions of libcgraph give up within a long token, and keep their state between texts. */
TEST(long_comments_and_strings_do_no_harm)
{
    char *text =
        text_new("/*%0*d*/ graph /*\n%0*d*/ { a -- b //%0*d\n}", 99999, 0, 99999, 0, 99999, 0);
    expect(text, "a|b");
    free(text);

    for (const char *const *marks = (const char *const[]){"\"\"", "<>", NULL}; *marks; marks++) {
        text = text_new("graph { ; ; %c%0*d%c }", (*marks)[0], 99999, 0, (*marks)[1]);
        expect(text, "!syntax error");
        expect("graph { a -- b }", "a|b");
        free(text);
    }
}

TEST(dot_keeps_awkward_text_and_exact_positions)
{
    Error error;
    Puzzle *first = load("{\"title\": \"<b> & \\\\N \\\"\", \"par\": 3, \"graph\": {\"vertices\": ["
                         "{\"id\": \"%1\", \"x\": 0.1, \"y\": 1e-3},"
                         "{\"id\": \"a\\\\\", \"x\": 0.30000000000000004, \"y\": -7}],"
                         "\"edges\": [[\"%1\", \"a\\\\\"]]},"
                         "\"start\": [\"\\\\\\\"\", 0], \"goal\": [0, \"\\\\\\\"\"]}",
                         &error);
    ck_assert_msg(first, "%s", error.message);
    Text dot = {0};
    write_dot(first, &dot);
    Puzzle *second = load(text_string(&dot), &error);
    ck_assert_msg(second, "%s", error.message);

    ck_assert_str_eq(second->title, "<b> & \\N \"");
    ck_assert_int_eq(second->par, 3);
    ck_assert_str_eq(names_get(&second->vertex_ids, 0), "%1");
    ck_assert_str_eq(names_get(&second->vertex_ids, 1), "a\\");
    ck_assert_str_eq(puzzle_label(second, second->start[0]), "\\\"");
    ck_assert_int_eq(second->goal[1], second->start[0]);
    ck_assert_mem_eq(second->shape.points, first->shape.points, 2 * sizeof(Point));
    text_free(&dot);
    puzzle_free(first);
    puzzle_free(second);
}
#endif
