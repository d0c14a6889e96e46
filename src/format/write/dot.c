/* Each fact is written twice: exactly, in an attribute for read_dot, and in a label for the eye. */
#include "format/write/dot.h"

#include "draw/legend.h"
#include "format/write/json.h"
#include "game/walls.h"
#include "graph/cells.h"
#include "graph/geometry.h"

#include <stdio.h>
#include <string.h>

/* Steps of the golden ratio keep any number of hues apart. */
#define FIRST_HUE 0.56
#define HUE_STEP 0.618

/* The length of the shortest edge on the page. */
#define EDGE_INCHES 1.3

/* In a label, Graphviz expands &lt; and the like. In a name, a leading % marks one of its own. */
static void add_escaped(Text *out, const char *string, bool is_label)
{
    text_add(out, *string == '%' && !is_label ? "\\" : "");
    for (; *string; string++) {
        text_add(out, *string == '"' || *string == '\\' ? "\\" : "");
        text_add_char(out, *string);
        text_add(out, *string == '&' && is_label ? "amp;" : "");
    }
}

static void add_string(Text *out, const char *before, const char *string)
{
    text_format(out, "%s\"", before);
    add_escaped(out, string, false);
    text_add_char(out, '"');
}

static void add_setting(Text *out, const char *name, const char *value)
{
    if (value && *value) {
        text_format(out, "    %s=", name);
        add_string(out, "", value);
        text_add(out, ";\n");
    }
}

static void add_id(Text *out, const char *before, const Puzzle *puzzle, int vertex)
{
    if (names_count(&puzzle->vertex_ids) > 0) {
        add_string(out, before, names_get(&puzzle->vertex_ids, vertex));
    } else {
        text_format(out, "%s%d", before, vertex);
    }
}

/* Short if that reads back exactly. */
static void add_coordinate(Text *out, double value)
{
    size_t length = out->length;
    text_format(out, "%.15g", value);
    if (strtod(out->chars + length, NULL) != value) {
        text_cut(out, length);
        text_format(out, "%.17g", value);
    }
}

static double shortest_edge(const Puzzle *puzzle, const EdgeList *edges)
{
    const Point *points = puzzle->shape.points;
    double shortest = INFINITY;
    for (int i = 0; i < edges->count; i++) {
        Point step = point_minus(points[edges->items[i].from], points[edges->items[i].to]);
        shortest = fmin(shortest, hypot(step.x, step.y));
    }
    return edges->count > 0 ? shortest : 1;
}

static void add_rules(Text *out, const Puzzle *puzzle)
{
    const Rules *rules = &puzzle->rules;
    Text json = {0};
    write_json_tools(puzzle, &json);
    add_setting(out, "tools", text_string(&json));
    text_cut(&json, 0);
    write_json_turns(puzzle, &json);
    add_setting(out, "turns", text_string(&json));
    text_free(&json);

    add_setting(out, "slides", rules->has_no_slides ? "false" : NULL);
    add_setting(out, "partial_goal", rules_have_partial_goal(rules) ? "true" : NULL);
    add_setting(out, "metric", rules->metric != METRIC_SLIDES ? METRIC_NAMES[rules->metric] : NULL);
}

static void add_caption(Text *out, const Puzzle *puzzle)
{
    const Rules *rules = &puzzle->rules;
    text_add(out, "\n    label=\"");
    add_escaped(out, puzzle->title, true);
    text_add(out, "\\nEach place shows the pebble that starts there, and below it the goal.");
    if (rules_have_partial_goal(rules)) {
        text_add(out, "\\nA place with no goal may end up holding anything.");
    }
    if (rules->turns.count > 0) {
        text_format(out, "\\nThe picture leaves out the puzzle's %d turn%s.", rules->turns.count,
                    plural(rules->turns.count));
    }
    text_add(out, rules->has_no_slides ? "\\nNothing slides along the edges." : "");
    text_add(out, "\\n \";\n");
}

static void add_settings(Text *out, const Puzzle *puzzle, const EdgeList *edges)
{
    add_setting(out, "title", puzzle->title);
    add_setting(out, "description", puzzle->description);
    add_setting(out, "closing", puzzle->closing);
    add_setting(out, "family", puzzle->family);
    add_setting(out, "board", puzzle->family ? NULL : cells_name(puzzle->shape.kind));
    add_setting(out, "walls", puzzle_has_walls(puzzle) ? "true" : NULL);
    add_setting(out, "unreachable", puzzle->meant_unreachable ? "true" : NULL);
    add_setting(out, "hide_verdict", puzzle->hides_verdict ? "true" : NULL);
    add_rules(out, puzzle);
    if (puzzle->par != NONE) {
        text_format(out, "    par=%d;\n", puzzle->par);
    }

    add_caption(out, puzzle);
    text_add(out, "    labelloc=t;\n    fontname=Helvetica;\n    layout=neato;\n    pad=0.2;\n");
    if (puzzle->shape.points) {
        text_format(out, "    inputscale=\"%g\";\n", shortest_edge(puzzle, edges) / EDGE_INCHES);
    }
    text_add(out, "    overlap=scale;\n"
                  "    node [shape=box, style=\"rounded,filled\", fillcolor=gray90, "
                  "fontname=Helvetica];\n"
                  "    edge [color=gray40, penwidth=2, len=1.3];\n\n");
}

static void add_node(Text *out, const Puzzle *puzzle, int vertex, int colour)
{
    const char *start = puzzle_label(puzzle, puzzle->start[vertex]);
    const char *goal = puzzle_label(puzzle, puzzle_wanted(puzzle, vertex));

    add_id(out, "    ", puzzle, vertex);
    add_string(out, " [start=", *start ? start : "0");
    add_string(out, ", goal=", *goal ? goal : "0");
    text_format(out, ", index=%d", vertex);
    if (puzzle->shape.points) {
        text_add(out, ", pos=\"");
        add_coordinate(out, puzzle->shape.points[vertex].x);
        text_add_char(out, ',');
        add_coordinate(out, 0 - puzzle->shape.points[vertex].y);
        text_add(out, "!\"");
    }

    text_add(out, ", label=\"");
    add_escaped(out, *start ? start : " ", true);
    text_add(out, *goal ? "\\ngoal " : "\\n ");
    add_escaped(out, goal, true);
    text_add_char(out, '"');
    if (colour != NONE) {
        text_format(out, ", fillcolor=\"%.3f 0.35 1\"", fmod(FIRST_HUE + colour * HUE_STEP, 1));
    } else if (!*start) {
        text_add(out, ", fillcolor=white, style=\"rounded,filled,dashed\"");
    }
    text_add(out, "];\n");
}

static void add_passage(Text *out, const Puzzle *puzzle, Passage passage)
{
    add_id(out, "    ", puzzle, passage.from);
    add_id(out, " -- ", puzzle, passage.to);
    if (passage.uses != UNLIMITED) {
        text_format(out, " [%suses=%d, label=\"%d left\", style=dashed]",
                    passage.is_one_way ? "dir=forward, " : "", passage.uses, passage.uses);
    } else if (passage.is_one_way) {
        text_add(out, " [dir=forward]");
    }
    text_add(out, ";\n");
}

static void add_edge(Text *out, const Puzzle *puzzle, Edge edge)
{
    const Gate *gate = gates_find(&puzzle->rules.gates, edge.from, edge.to);
    Passage passages[GATE_MOST_PASSAGES] = {{edge.from, edge.to, false, UNLIMITED}};
    int count = gate ? gate_passages(gate, passages) : 1;
    for (int i = 0; i < count; i++) {
        add_passage(out, puzzle, passages[i]);
    }
}

void write_dot(const Puzzle *puzzle, Text *out)
{
    Analysis *analysis = analysis_new(puzzle_instance(puzzle));
    Legend legend = legend_new(puzzle, analysis);
    EdgeList edges = graph_edges(&puzzle->graph);

    text_add(out, "graph puzzle {\n");
    add_settings(out, puzzle, &edges);
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        add_node(out, puzzle, vertex, legend.colours[vertex]);
    }

    text_add_char(out, '\n');
    for (int i = 0; i < edges.count; i++) {
        add_edge(out, puzzle, edges.items[i]);
    }
    text_add(out, "}\n");

    edges_free(&edges);
    legend_free(&legend);
    analysis_free(analysis);
}
