#include "format/read/formats.h"

#include "format/read/board/board.h"
#include "format/read/foreign.h"
#include "format/read/graph/adjacency.h"
#include "format/read/graph/dot.h"
#include "format/read/graph/edges.h"
#include "format/read/graph/graph6.h"
#include "format/read/graph/graphs.h"
#include "format/read/json.h"
#include "format/read/movingai.h"

#include <string.h>
#include <strings.h>

/* JSON behind a comment or a Markdown fence counts, so that the error is about those. A brace
 * before a number or another brace is a list, as C and Python write one. */
bool formats_is_json(const char *text)
{
    text += strspn(text, " \t\r\n");
    if (*text == '[') {
        text += 1 + strspn(text + 1, " \t\r\n");
    }
    if (*text == '{') {
        char next = text[1 + strspn(text + 1, " \t\r\n")];
        return next != '{' && (next < '0' || next > '9');
    }
    bool is_comment = strncmp(text, "//", 2) == 0 || strncmp(text, "/*", 2) == 0;
    return (is_comment && strchr(text, '"')) || strncmp(text, "```json", strlen("```json")) == 0;
}

static bool read_json(InputText *input, Puzzle *puzzle, Error *error)
{
    input->goal = GOAL_OWN;
    return read_json_puzzle(input->text, input->is_for_editing, puzzle, input->warnings, error);
}

static bool read_dot_file(InputText *input, Puzzle *puzzle, Error *error)
{
    input->goal = GOAL_OWN;
    return read_dot(input->text, puzzle, &input->is_bare, input->warnings, error);
}

static bool read_nauty(const char *text, Puzzle *puzzle, const Warnings *warnings, Error *error)
{
    (void)warnings;
    return read_graph6(text, puzzle, error);
}

/* Marks are tried in this order. Of formats that fit equally well, the first is the likeliest. */
static const Format FORMATS[] = {
    {"map", "a MovingAI map", movingai_is_map, .read_graph = movingai_read_map,
     .takes_scenario = true},
    {NULL, "a scenario", movingai_is_scenario,
     .advice = "give its map, as in FILE.map --scen FILE.scen"},
    {"graph6", "graph6", graph6_recognises, .read_graph = read_nauty},
    {"gml", "GML", gml_recognises, .read_graph = read_gml},
    {"dot", "DOT", dot_recognises, .read = read_dot_file},
    {"node-link", "node-link JSON", node_link_recognises, .read_graph = read_node_link},
    {"json", "a puzzle file", formats_is_json, .read = read_json},
    {"graphml", "GraphML", graphml_recognises, .read_graph = read_graphml},
    {"dimacs", "a DIMACS graph", dimacs_recognises, .read_graph = read_dimacs},
    {"tatham", "a save of Tatham's Fifteen", tatham_recognises, .read = read_tatham},
    {NULL, "an XML or HTML file", foreign_is_xml, .advice = "save the graph as GraphML"},
    {NULL, "a planning problem in PDDL", foreign_is_pddl, .advice = FOREIGN_PUZZLE_ADVICE},
    {NULL, "a path-finding problem in YAML", foreign_is_mapf_yaml,
     .advice = "pebbles reads such a problem as a MovingAI map: FILE.map --scen FILE.scen"},
    {NULL, "a Pajek network", foreign_is_pajek, .advice = FOREIGN_GRAPH_ADVICE},
    {NULL, "a graph in Trivial Graph Format", foreign_is_tgf, .advice = FOREIGN_GRAPH_ADVICE},
    {NULL, "a graph in GDF", foreign_is_gdf, .advice = FOREIGN_GRAPH_ADVICE},
    {NULL, "a UCINET network", foreign_is_ucinet, .advice = FOREIGN_GRAPH_ADVICE},
    {NULL, "a bipartite KONECT network, which numbers each side from 1",
     foreign_is_bipartite_konect,
     .advice = "give the two sides different names, and add --from edges"},

    {"start-goal", "a start and a goal", .fit = start_goal_fit, .read = read_start_goal},
    {"bare-map", "a map with no header", .fit = bare_map_fit, .read_graph = read_bare_map,
     .takes_scenario = true},
    {"numbered", "a puzzle after a running number", .fit = numbered_fit, .read = read_numbered},
    {NULL, "several puzzles", .fit = board_list_fit,
     .advice = "put one on each line, and use --batch"},
    {NULL, "an n-puzzle of the 42 schools, whose goal is a spiral", .fit = snail_fit,
     .advice = "add --goal snail"},
    {"headed", "a board with a header row or an index column", .fit = headed_fit,
     .read = read_headed},
    {"walls", "a board whose odd mark is a wall", .fit = walls_fit, .read = read_walls},
    {"matrix", "an adjacency matrix", .fit = matrix_fit, .read = read_matrix},
    {"counted-edges", "an edge list below its counts", .fit = counted_edges_fit,
     .read = read_counted_edges},
    {"edges", "an edge list", .fit = edges_fit, .read = read_edges},
    {"adjacency", "adjacency lists", .fit = adjacency_fit, .read = read_adjacency},
    {"board", "a plain board", .fit = board_fit_text, .read = read_board},
};

const Format *formats_find(const char *name)
{
    for (int i = 0; i < COUNT_OF(FORMATS); i++) {
        if (FORMATS[i].name && strcasecmp(FORMATS[i].name, name) == 0) {
            return &FORMATS[i];
        }
    }
    return NULL;
}

const char *formats_name(int index)
{
    for (int i = 0; i < COUNT_OF(FORMATS); i++) {
        if (FORMATS[i].name && index-- == 0) {
            return FORMATS[i].name;
        }
    }
    return NULL;
}

static void add_choice(Text *message, const Format *format)
{
    bool is_first = message->length == 0;
    text_format(message, is_first ? "this looks like %s; " : "; to read it as %s, ", format->noun);
    if (format->name) {
        text_format(message, "%sadd --from %s", is_first ? "if it is, " : "", format->name);
    } else {
        text_add(message, format->advice);
    }
}

static Fit fit_of(const Format *format, InputText *input)
{
    if (format->bears_mark) {
        return format->bears_mark(input->text) ? FIT_CERTAIN : FIT_NONE;
    }
    return format->fit(input);
}

const Format *formats_choose(InputText *input, Error *error)
{
    Fit fits[COUNT_OF(FORMATS)] = {FIT_NONE};
    int best = 0;
    int rivals = 0;
    for (int i = 0; i < COUNT_OF(FORMATS) && fits[best] != FIT_CERTAIN; i++) {
        fits[i] = fit_of(&FORMATS[i], input);
        rivals = fits[i] > fits[best] ? 0 : rivals + (i != best && fits[i] == fits[best]);
        best = fits[i] > fits[best] ? i : best;
    }
    if (FORMATS[best].name && (rivals == 0 || fits[best] == FIT_FAULTY)) {
        return &FORMATS[best];
    }

    Text message = {0};
    for (int i = best; i < COUNT_OF(FORMATS); i++) {
        if (fits[i] == fits[best]) {
            add_choice(&message, &FORMATS[i]);
        }
    }
    error_set(error, "%s", message.chars);
    text_free(&message);
    return NULL;
}

bool formats_read(const Format *format, InputText *input, Puzzle *puzzle, Error *error)
{
    input->goal = GOAL_ASSUMED;
    input->is_bare = format->read_graph != NULL;
    return format->read_graph ? format->read_graph(input->text, puzzle, input->warnings, error)
                              : format->read(input, puzzle, error);
}
