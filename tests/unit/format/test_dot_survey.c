/* What is known of a DOT text before libcgraph reads it. */
#include "unit/harness.h"

#include "base/random.h"
#include "format/read/formats.h"
#include "format/read/graph/dot_parse.h"

#include <string.h>

static const struct {
    const char *text;
    bool is_dot;
} OPENINGS[] = {
    {"graph{", true},
    {"STRICT /* a */ DiGraph\n\nG\n{", true},
    {"graph /* one\ntwo */ {", true},
    {"graph G /* one\ntwo */ // three\n# four\n{", true},
    {"graph \"one\ntwo\" +\n\"three\" {", true},
    {"graph <a<b>\n> {", true},
    {"\u00A0graph\u00A0G\r\n{", true},
    {"graph my-town {", true},
    {"graph \"town {\n}", true},
    {"", false},
    {"graph", false},
    {"graphs {", false},
    {"graph /* { */ tree\n1 2", false},
    {"graph \"{\"\n1 2", false},
    {"Graph of the town\n0 1 {}", false},
    {"Graph\n0 1 {}", false},
};

TEST_EACH(dot_is_told_by_its_opening, COUNT_OF(OPENINGS))
{
    ck_assert_int_eq(dot_format.bears_mark(OPENINGS[row].text), OPENINGS[row].is_dot);
}

static void add_nodes(Text *text, char letter, const char *separator)
{
    for (int i = 0; i < 5000; i++) {
        text_format(text, "%s%c%d", i > 0 ? separator : "", letter, i);
    }
}

/* A, B, C and D each stand for 5,000 nodes, and L for a list of as many. ( and ) are 1,000 braces.
 */
static const char *const SIZES[][2] = {
    {"{A} -- {B C}", NULL},
    {"{A} -- {B C} x -- y", "50000001 edges"},
    {"{A B} -- {C D}", "100000000 edges"},
    {"{A} -- {B} -- {C} -- {D}", "75000000 edges"},
    {"{A} -- {B}; {A} -- {C}\n{A} -- {D}", "line 2: this brings the graph to 75000000 edges"},
    {"{{A} subgraph {B}} -- {{{C}} D}", "100000000 edges"},
    {"L, L -- L, L", "100000000 edges"},
    {"subgraph s {A} subgraph s {B} subgraph \"s\" {} -- SubGraph \"\" + <s> {}",
     "100000000 edges"},
    {"subgraph s {} -- subgraph s {} -- subgraph s {A B}", "100000000 edges"},
    {"{subgraph s {A B}} subgraph s {} -- {C D}", NULL},
    {"{A A {A}} -- {B B C}", NULL},
    {"subgraph s {A} subgraph s {A} -- {B C}", NULL},
    {"{A B} {C D} -- x /* {A B} -- {C D} */ y [label=\"{A B} -- {C D}\"]", NULL},
    {"( x -- {A B C D} )", NULL},
    {"( {A} -- {B} )", "once for every subgraph around it"},
    {"((( A B C D )))", "once for every subgraph around it"},
    {"(((((( x ))))))", "limit of 5000 deep"},
};

TEST_EACH(a_graph_past_a_limit_is_refused, COUNT_OF(SIZES))
{
    Text text = {0};
    text_add(&text, "graph {");
    for (const char *at = SIZES[row][0]; *at; at++) {
        if (strchr("ABCDL", *at)) {
            add_nodes(&text, *at, *at == 'L' ? "," : " ");
        } else if (strchr("()", *at)) {
            for (int i = 0; i < 1000; i++) {
                text_add_char(&text, *at == '(' ? '{' : '}');
            }
        } else {
            text_add_char(&text, *at);
        }
    }
    text_add(&text, "}");

    Error error = {""};
    const char *refusal = SIZES[row][1];
    ck_assert_msg(dot_survey(text.chars, &error) == !refusal, "%s", error.message);
    ck_assert_msg(!refusal || strstr(error.message, refusal), "%s", error.message);
    text_free(&text);
}

#ifdef HAVE_CGRAPH

#define PICK(random, choices) (choices)[random_below(random, COUNT_OF(choices))]

static void add_statements(Random *random, int depth, Text *text)
{
    static const char *const NODES[] = {"a",  "\"a\"", "b:p",   "c:p:n", "ab",  "\"a\" + \"b\"",
                                        "-1", "1.5",   "\"}\"", "é",     "a,d", "\"a\\\nb\""};
    static const char *const OPENERS[] = {"{", "subgraph {", "subgraph s {", "subgraph \"t\" {"};
    static const char *const ENDS[] = {" ",      ";", " [x=y, z=\"]\"] ", " x=y ", " node [x=y] ",
                                       " // {\n"};

    for (int statements = random_below(random, 4); statements > 0; statements--) {
        for (int sides = 1 + random_below(random, 3); sides > 0; sides--) {
            if (depth < 3 && random_below(random, 2)) {
                text_add(text, PICK(random, OPENERS));
                add_statements(random, depth + 1, text);
                text_add(text, "}");
            } else {
                text_add(text, PICK(random, NODES));
            }
            text_add(text, sides > 1 ? "--" : PICK(random, ENDS));
        }
    }
}

/* A last statement takes the graph past the limit, so that the refusal tells the count. */
TEST(the_count_of_edges_agrees_with_libcgraph)
{
    Text excess = {0};
    for (int i = 0; i < 2 * 8000; i++) {
        text_add(&excess, i == 0 ? "; z" : i == 8000 ? "--z" : ",z");
    }

    Random random = {1};
    for (int trial = 0; trial < sample_size(300); trial++) {
        Text text = {0};
        text_add(&text, "graph { z ");
        add_statements(&random, 0, &text);
        char *small = text_new("%s z }", text.chars);
        char *large = text_new("%s z %s }", text.chars, excess.chars);

        Dot dot = {0};
        Error error;
        REQUIRE(dot_parse(small, &dot, &error), "%s: %s", error.message, small);
        char *count = text_new(" %d edges", 8000 * 8000 + dot.edge_count);
        REQUIRE(!dot_survey(large, &error) && strstr(error.message, count), "%s, not%s: %s",
                error.message, count, small);
        free(count);
        free(large);
        free(small);
        dot_free(&dot);
        text_free(&text);
    }
    text_free(&excess);
}

#endif
