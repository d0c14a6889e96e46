/* GraphML, DIMACS, node-link JSON and GML, each through its own reader. */
#include "unit/harness.h"

#include "format/read/formats.h"

#include <string.h>

static const Format *const FORMATS[] = {&graphml_format, &dimacs_format, &node_link_format,
                                        &gml_format};

#define GRAPHML(direction, body)                                                                   \
    "<graphml><graph edgedefault='" direction "'>\n" body "</graph></graphml>"
#define ABC "<node id='a'/><node id='b'/><node id='c'/>\n"
#define YED_NODE(id, label, x)                                                                     \
    "<node id='" id "'><data key='d6'><y:ShapeNode><y:Geometry x='" x "' y='5' width='30' "        \
    "height='10'/><y:NodeLabel>" label "<y:LabelModel> </y:LabelModel>\n</y:NodeLabel>"            \
    "</y:ShapeNode></data></node>"
#define YED_EDGE(source, target, tail, head)                                                       \
    "<edge source='" source "' target='" target "'><data key='d9'><y:PolyLineEdge><y:Arrows "      \
    "source='" tail "' target='" head "'/></y:PolyLineEdge></data></edge>"
#define GML_123 "node [ id 1 ] node [ id 2 ] node [ id 3 ]\n"

static const struct {
    const char *text;
    const char *graph; /* as `describe` spells it */
    const char *warning;
} SOUND[] = {
    {GRAPHML("undirected", "<edge source='c' target='a'/>" ABC), "a b c | a-c", NULL},
    {GRAPHML("directed", ABC "<edge source='a' target='b'/><edge source='b' target='a'/>"
                             "<edge source='c' target='b'/><edge source='c' target='c'/>"
                             "<edge source='a' target='c' directed='false'/>"),
     "a b c | a-b a-c c>b", NULL},
    {GRAPHML("undirected", ABC "<edge source='b' target='a' directed='true'/>"), "a b c | b>a",
     NULL},
    {"\n<?xml version='1.0' encoding='UTF-16'?><!DOCTYPE graphml SYSTEM 'graphml.dtd'>"
     "<g:graphml xmlns:g='urn:g'><g:graph><g:node id='é&amp;'/></g:graph></g:graphml>",
     "é& |", NULL},
    {"<?xml version='1.0' encoding='ISO-8859-1'?>" GRAPHML("undirected", "<node id='é'/>"), "é |",
     NULL},
    {"<graphml><key id='k' attr.name='name'/><key id='x' attr.name='x'/><key id='y' attr.name='y'/>"
     "<graph><data key='k'>Title</data><node id='n0'><data key='k'>P</data><data key='x'>1</data>"
     "<data key='y'>2</data><data key='z'><node id='no'/></data></node></graph></graphml>",
     "P@1,-2 |", NULL},
    {GRAPHML("directed", YED_NODE("0", "Old\n mill", "0") YED_NODE("1", "Inn", "40")
                             YED_EDGE("0", "1", "standard", "none")),
     "Old mill@15,10 Inn@55,10 | Inn>Old mill", NULL},
    {GRAPHML("directed",
             ABC YED_EDGE("a", "b", "none", "none") YED_EDGE("b", "c", "none", "standard")),
     "a b c | a-b b>c", "line 3: the graph is directed, but"},
    {GRAPHML("directed", YED_NODE("0", "P", "0") YED_NODE("1", "Q", "0")), "P Q |",
     "line 3: node \"1\" has the position of another"},
    {GRAPHML("directed", YED_NODE("0", "P", "0") YED_NODE("1", "P", "1")), "0@15,10 1@16,10 |",
     "line 3: this node has the label of another"},
    {GRAPHML("undirected", "<node id='g'><graph edgedefault='directed'>" ABC
                           "<edge source='a' target='b'/></graph></node>"
                           "<edge source='b' target='c'/>"),
     "a b c | a>b b-c", NULL},
    {GRAPHML("undirected",
             "<node id='g'><graph>" ABC "</graph></node><edge source='g' target='c'/>"),
     "g a b c | g-c", "line 2: an edge ends on the group \"g\""},

    {"c one\nc\n\np edge 4 2\nn 1 7\ne 3 1\r\nc two\ne 1 2 9", "1 2 3 4 | 1-2 1-3", NULL},
    {"p col 2 2\ne 1 2\ne 2 1\n", "1 2 | 1-2", NULL},
    {"p edge 2 1\ne 1 2\ne 2 1\n", "1 2 | 1-2", NULL},
    {"p sp 3 3\na 1 2 5\na 2 1 6\na 3 2 1\n", "1 2 3 | 1-2 3>2", NULL},
    {"p tw 3 2\n1 2\n2 3\n", "1 2 3 | 1-2 2-3", NULL},

    {"{\"nodes\":[{\"id\":2},{\"id\":0},{\"id\":1}],\"links\":[{\"source\":2,\"target\":0}]}",
     "2 0 1 | 2-0", NULL},
    {"{\"edges\":[{\"source\":\"b\",\"target\":\"a\"}],\"nodes\":[{\"id\":\"a\"},{\"id\":\"b\"}],"
     "\"directed\":true,\"graph\":{\"start\":1}}",
     "a b | b>a", NULL},
    {"{\"nodes\":[{\"name\":\"P\"},{\"name\":\"Q\"}],\"links\":[{\"source\":1,\"target\":0}]}",
     "P Q | P-Q", NULL},
    {"{\"nodes\":[{\"name\":\"P\"},{\"name\":\"P\"}],\"links\":[{\"source\":1,\"target\":0}]}",
     "0 1 | 0-1", "the label of another"},
    {"{\"nodes\":[{\"name\":\"P\"},{\"name\":\"Q\"}],\"links\":[[\"P\",\"Q\"]]}", "P Q | P-Q",
     NULL},
    {"{\"nodes\":[{\"id\":\"a\"},{\"id\":\"b\"}],\"links\":[{\"source\":0,\"target\":1}]}",
     "a b | a-b", NULL},
    {"{\"nodes\":[1,2,3],\"links\":[[0,1]]}", "1 2 3 | 1-2", "taken as places"},
    {"{\"nodes\":[{\"id\":[0,0],\"pos\":[1,2]},{\"id\":[0,1],\"x\":3,\"y\":4}],"
     "\"links\":[{\"source\":[0,0],\"target\":{\"id\":[0,1]}}]}",
     "0,0@1,-2 0,1@3,4 | 0,0-0,1", NULL},
    {"{\"nodes\":[9007199254740992,9007199254740993],\"links\":[]}",
     "9007199254740992 9007199254740993 |", NULL},

    {"# note\nCreator \"a [ b\"\nVersion 1\ngraph\n[\n" GML_123 "edge [ source 3 target 1 ]\n]\n",
     "1 2 3 | 1-3", NULL},
    {"graph[edge[source 2 target 1 more[source 3 deep[id 1]]]" GML_123 "directed 1]", "1 2 3 | 2>1",
     NULL},
    {"graph [ node [ id 0 label \"&#233;&quot;&x\" graphics [ x 1.5 y -2 Line [ x 9 ] ] ] ]",
     "é\"&x@1.5,-2 |", NULL},
    {"Creator \"yFiles\" graph [ directed 1 " GML_123 "node [ id 4 isGroup 1 ]"
     "edge [ source 1 target 2 graphics [ fill \"#000000\" ] ]"
     "edge [ source 1 target 3 graphics [ sourceArrow \"standard\" ] ]"
     "edge [ source 2 target 3 graphics [ targetArrow \"standard\" ] ] ]",
     "1 2 3 | 1-2 3>1 2>3", "line 2: the graph is directed, but"},
    {"graph [ Creator \"Gephi\" node [ id 0 graphics [ x 1 y 2 ] ] ]", "0@1,-2 |", NULL},
    {"graph [ directed 1 " GML_123 "edge [ source 1 target 2 graphics [ width 1 ] ] ]",
     "1 2 3 | 1>2", NULL},
};

static const char *const FAULTY[][2] = {
    {GRAPHML("directed", ABC "<hyperedge/>"), "line 3: a pebble cannot slide along a hyperedge"},
    {GRAPHML("directed", ABC "<edge source='a' target='d'/>"), "line 3: an edge ends at \"d\""},
    {GRAPHML("directed", ABC "<edge source='a'/>"), "line 3: an edge needs a source and a target"},
    {GRAPHML("directed", ABC "<node id='a'/>"), "line 3: a node on line 2 already has the id"},
    {GRAPHML("directed", "<node/>"), "line 2: a node needs an id"},
    {GRAPHML("directed", "<node id='a&#10;'/>"), "line 2: a node's id cannot hold a control"},
    {GRAPHML("directed", "<locator/>"), "line 2: a locator"},
    {GRAPHML("directed", ABC "</graph><graph>"), "line 3: a second graph"},
    {GRAPHML("directed", "<node id='a'>"), "line 2: the XML is damaged: mismatched tag"},
    {GRAPHML("directed", ""), "the graph has no nodes"},
    {GRAPHML("one way", ABC), "line 1: edgedefault must be"},
    {"\n\n<graphml><graph><node", "line 3: the XML is damaged: the file ends too soon"},
    {"<?xml version='1.0'?>\n<gexf/>", "line 2: this XML starts with <gexf>"},
    {"<!DOCTYPE graphml [<!ENTITY a 'b'>]>" GRAPHML("directed", ABC), "line 1: a DOCTYPE"},

    {"c\np edge 3 2\ne 1 2\n", "line 2 announces 2 edges, but the file lists 1"},
    {"p edge 3 1\ne 1 2\ne 2 3\n", "line 1 announces 1 edge, but the file lists 2"},
    {"p edge 3 1\ne 0 2\n", "line 2: there is no vertex 0"},
    {"p edge 3 1\ne 1 4\n", "line 2: there is no vertex 4"},
    {"p edge 3 1\ne 1\n2\n", "line 2: expected an edge"},
    {"p edge 3 1\ne 1 2.5\n", "line 2: expected an edge"},
    {"p edge 3\n", "line 1: expected the numbers"},
    {"p edge 99999999999999999999 0\n", "line 1: a graph needs from 1 to"},
    {"p edge 1 0\np edge 1 0\n", "line 2: a second graph"},
    {"p cnf 2 1\n1 -2 0\n", "not a graph"},

    {"{\"nodes\":[\"a\"],\"links\":[\n[\"a\",\"a\"],\n[\"a\",\"b\"]]}", "line 3: an edge ends at"},
    {"{\"links\":[],\n\"nodes\":[\n1,\n1]}", "line 4: a node on line 3 already"},
    {"{\"nodes\":[1],\n\"links\":[{\"source\":1}]}", "line 2: a link needs"},
    {"{\"nodes\":[true],\"links\":[]}", "line 1: expected a node's id"},
    {"{\"nodes\":[1],\"links\":[],\"directed\":\"yes\"}", "expected true or false"},
    {"{\"nodes\":[1],\"adjacency\":[[]]}", "called \"links\" or \"edges\""},
    {"{\"nodes\":3,\"links\":[]}", "\"nodes\": expected a list"},
    {"{\"nodes\":[1,\n2", "line 2"},

    {"graph [\n" GML_123, "line 3: the file ends"},
    {"graph [\nnode [ label \"a ] ]", "line 2: a string has no closing quote"},
    {"graph [\nnode [ label \"a\" ] ]", "line 2: a node needs an id"},
    {"graph [\nnode [ id ] ]", "line 2: a key has no value"},
    {"graph [ " GML_123 "edge [ source 1 ] ]", "line 2: an edge needs"},
    {"graph [ " GML_123 "edge [ source 1 source 2 target 3 ] ]", "line 2: this key comes twice"},
    {"graph [ " GML_123 "] edge [ source 1 target 2 ]", "line 2: this stands outside"},
    {"graph [ " GML_123 "] graph [ ]", "line 2: a second graph"},
    {"graph [ " GML_123 "directed 2 ]", "line 2: expected 0 or 1"},
    {"graph [ " GML_123 "] ]", "line 2: expected a key"},
};

/* NULL if no format knows the text. No two may. */
static const Format *format_of(const char *text)
{
    const Format *found = NULL;
    for (int i = 0; i < COUNT_OF(FORMATS); i++) {
        if (FORMATS[i]->bears_mark(text)) {
            REQUIRE(!found, "two formats claim %s", text);
            found = FORMATS[i];
        }
    }
    return found;
}

static char *describe(const Puzzle *puzzle)
{
    const Names *ids = &puzzle->vertex_ids;
    const Point *points = puzzle->shape.points;
    Text text = {0};
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        text_add(&text, names_get(ids, vertex));
        if (points) {
            text_format(&text, "@%g,%g", points[vertex].x, points[vertex].y);
        }
        text_add(&text, " ");
    }
    text_add(&text, "|");

    EdgeList edges = graph_edges(&puzzle->graph);
    for (int i = 0; i < edges.count; i++) {
        Edge edge = edges.items[i];
        const Gate *gate = gates_find(&puzzle->rules.gates, edge.from, edge.to);
        if (gate && gate_crossings(gate, edge.from) == 0) {
            swap_ints(&edge.from, &edge.to);
        }
        text_format(&text, " %s%c%s", names_get(ids, edge.from), gate ? '>' : '-',
                    names_get(ids, edge.to));
    }
    edges_free(&edges);
    return text_take(&text);
}

TEST_EACH(sound_files_give_their_graphs, COUNT_OF(SOUND))
{
    const Format *format = format_of(SOUND[row].text);
    Puzzle *puzzle = puzzle_new();
    Text lines = {0};
    Error error;
    REQUIRE(format, "no format claims it");
    REQUIRE(format->read_graph(SOUND[row].text, puzzle, &(Warnings){&lines, NULL}, &error), "%s",
            error.message);

    char *graph = describe(puzzle);
    ck_assert_str_eq(graph, SOUND[row].graph);
    REQUIRE(SOUND[row].warning ? strstr(text_string(&lines), SOUND[row].warning) != NULL
                               : lines.length == 0,
            "warnings: %s", text_string(&lines));
    free(graph);
    text_free(&lines);
    puzzle_free(puzzle);
}

TEST_EACH(errors_name_the_line_and_the_cause, COUNT_OF(FAULTY))
{
    const Format *format = format_of(FAULTY[row][0]);
    Puzzle *puzzle = puzzle_new();
    Error error;
    REQUIRE(format, "no format claims it");
    ck_assert(!format->read_graph(FAULTY[row][0], puzzle, NULL, &error));
    REQUIRE(strstr(error.message, FAULTY[row][1]), "%s", error.message);
    puzzle_free(puzzle);
}

TEST_EACH(a_file_that_is_cut_short_is_refused_or_still_whole, COUNT_OF(SOUND))
{
    const Format *format = format_of(SOUND[row].text);
    for (int length = 0; SOUND[row].text[length]; length++) {
        char *text = text_new("%.*s", length, SOUND[row].text);
        Puzzle *puzzle = puzzle_new();
        Error error;
        if (format->read_graph(text, puzzle, NULL, &error)) {
            char *graph = describe(puzzle);
            REQUIRE(strcmp(graph, SOUND[row].graph) == 0, "%s gives %s", text, graph);
            free(graph);
        }
        puzzle_free(puzzle);
        free(text);
    }
}

TEST(other_formats_are_left_alone)
{
    static const char *const OTHERS[] = {
        "",
        "1 2 3/4 0 5",
        "c a b\np q 0",
        "< > ^\nv 0 x",
        "graph { a -- b }",
        "{\"nodes\":[],\"Start\":[]}",
        "{\"title\":\"a\\\\\",\"goal\":[],\"nodes\":[]}",
        "{\"title\":\"nodes\",\"graph\":{\"nodes\":[]}}",
    };
    for (int i = 0; i < COUNT_OF(OTHERS); i++) {
        REQUIRE(!format_of(OTHERS[i]), "%s", OTHERS[i]);
    }
}
