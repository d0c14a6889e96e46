#include "format/read/graph/builder.h"

#include "base/limits.h"
#include "base/unicode.h"
#include "format/read/positions.h"
#include "format/read/reader_common.h"

#include <math.h>
#include <string.h>

#define BLANKS " \t\r\n"

static int mention(GraphBuilder *builder, const char *id, int line, Error *error)
{
    int count = names_count(&builder->ids);
    int node = names_add(&builder->ids, id);
    if (node < count) {
        return node;
    }

    RESERVE(builder->nodes, count, builder->node_capacity);
    builder->nodes[node] = (BuilderNode){.line = line, .label = NONE, .point = {NAN, NAN}};
    if (!*id || !unicode_string_is_safe(id)) {
        error_set(error, "line %d: a node's id cannot %s", line,
                  *id ? "hold a control character" : "be empty");
        return NONE;
    }
    if (count == MAX_VERTICES) {
        error_set(error, "line %d: a graph can have at most %d vertices", line, MAX_VERTICES);
        return NONE;
    }
    return node;
}

int builder_add_node(GraphBuilder *builder, const char *id, int line, Error *error)
{
    int node = mention(builder, id, line, error);
    if (node == NONE) {
        return NONE;
    }
    if (builder->nodes[node].is_declared) {
        error_set(error, "line %d: a node on line %d already has the id \"%.80s\"", line,
                  builder->nodes[node].line, id);
        return NONE;
    }

    builder->nodes[node].is_declared = true;
    builder->nodes[node].line = line;
    list_add(&builder->declared, node);
    return node;
}

/* A label may run over several lines, so its words are joined by single spaces. */
void builder_label(GraphBuilder *builder, int node, const char *label)
{
    Text words = {0};
    while (*(label += strspn(label, BLANKS))) {
        size_t length = strcspn(label, BLANKS);
        text_add(&words, words.length > 0 ? " " : "");
        text_add_bytes(&words, label, length);
        label += length;
    }
    if (builder->nodes[node].label == NONE && words.length > 0) {
        unicode_make_safe(words.chars);
        builder->nodes[node].label = names_add(&builder->labels, words.chars);
    }
    text_free(&words);
}

bool builder_add_edge(GraphBuilder *builder, const char *source, const char *target,
                      BuilderEdge edge, Error *error)
{
    if (builder->edge_count == MAX_EDGES) {
        return error_set(error, "line %d: a graph can have at most %d edges", edge.line, MAX_EDGES);
    }
    edge.source = mention(builder, source, edge.line, error);
    edge.target = edge.source == NONE ? NONE : mention(builder, target, edge.line, error);
    if (edge.target == NONE) {
        return false;
    }

    builder->nodes[edge.source].has_edge = true;
    builder->nodes[edge.target].has_edge = true;
    RESERVE(builder->edges, builder->edge_count, builder->edge_capacity);
    builder->edges[builder->edge_count++] = edge;
    return true;
}

double builder_coordinate(const char *text)
{
    char *end;
    double value = strtod(text, &end);
    return end > text && !end[strspn(end, BLANKS)] ? value : NAN;
}

/* The node of each vertex. */
static IntList choose_vertices(const GraphBuilder *builder, const Warnings *warnings)
{
    IntList chosen = {0};
    bool warned = false;
    for (int i = 0; i < builder->declared.count; i++) {
        int number = builder->declared.items[i];
        const BuilderNode *node = &builder->nodes[number];
        if (!node->is_group || node->has_edge) {
            list_add(&chosen, number);
        }
        if (node->is_group && node->has_edge && !warned) {
            json_warn(warnings,
                      "line %d: an edge ends on the group \"%.80s\", so the group is a vertex of "
                      "its own, not joined to the nodes inside it",
                      node->line, names_get(&builder->ids, number));
            warned = true;
        }
    }
    return chosen;
}

static void name_vertices(const GraphBuilder *builder, const IntList *chosen, Names *names,
                          const Warnings *warnings)
{
    const BuilderNode *faulty = NULL;
    bool has_labels = false;
    for (int vertex = 0; vertex < chosen->count; vertex++) {
        const BuilderNode *node = &builder->nodes[chosen->items[vertex]];
        has_labels |= node->label != NONE;
        if (!faulty && (node->label == NONE ||
                        names_add(names, names_get(&builder->labels, node->label)) != vertex)) {
            faulty = node;
        }
    }
    if (!faulty) {
        return;
    }

    if (has_labels) {
        json_warn(warnings, "line %d: this node has %s, so all vertices go by their ids",
                  faulty->line, faulty->label == NONE ? "no label" : "the label of another");
    }
    names_free(names);
    for (int vertex = 0; vertex < chosen->count; vertex++) {
        names_add(names, names_get(&builder->ids, chosen->items[vertex]));
    }
}

static void join_vertices(const GraphBuilder *builder, const IntList *chosen, Puzzle *puzzle,
                          const Warnings *warnings)
{
    int *vertex_of = NEW_ARRAY(int, names_count(&builder->ids));
    for (int vertex = 0; vertex < chosen->count; vertex++) {
        vertex_of[chosen->items[vertex]] = vertex;
    }

    PassageList passages = {0};
    bool warned = false;
    for (int i = 0; i < builder->edge_count; i++) {
        BuilderEdge edge = builder->edges[i];
        bool is_arc = edge.direction == DIRECTION_USUAL ? builder->is_directed
                                                        : edge.direction == DIRECTION_DIRECTED;
        if (is_arc && edge.arrows == ARROW_AT_SOURCE) {
            swap_ints(&edge.source, &edge.target);
        } else if (is_arc && edge.arrows != ARROWS_UNKNOWN && edge.arrows != ARROW_AT_TARGET) {
            is_arc = false;
            json_warn(warned ? NULL : warnings,
                      "line %d: the graph is directed, but edges that are drawn with no arrowhead "
                      "or with two, like this one, go both ways",
                      edge.line);
            warned = true;
        }
        Passage passage = {vertex_of[edge.source], vertex_of[edge.target], is_arc, UNLIMITED};
        reader_add_passage(puzzle, &passages, passage);
    }
    gates_settle(&puzzle->rules.gates, &passages.plain);
    reader_use_edges(puzzle, chosen->count, &passages.all);
    reader_free_passages(&passages);
    free(vertex_of);
}

/* NULL unless each vertex has a position of its own. */
static Point *place_vertices(const GraphBuilder *builder, const IntList *chosen,
                             const Warnings *warnings)
{
    Point *points = NEW_ARRAY(Point, chosen->count);
    int given = 0;
    int faulty = NONE;
    for (int vertex = 0; vertex < chosen->count; vertex++) {
        Point point = points[vertex] = builder->nodes[chosen->items[vertex]].point;
        bool is_sound = fabs(point.x) <= POSITION_LIMIT && fabs(point.y) <= POSITION_LIMIT;
        given += !isnan(point.x) && !isnan(point.y);
        faulty = faulty == NONE && !is_sound ? vertex : faulty;
    }

    const char *fault = faulty == NONE ? "the position of another" : "no usable position";
    faulty = faulty == NONE ? positions_find_clash(points, chosen->count).to : faulty;
    if (faulty == NONE) {
        return points;
    }
    if (given > 1) {
        int node = chosen->items[faulty];
        json_warn(warnings, "line %d: node \"%.80s\" has %s, so the whole graph is laid out afresh",
                  builder->nodes[node].line, names_get(&builder->ids, node), fault);
    }
    free(points);
    return NULL;
}

bool builder_finish(const GraphBuilder *builder, Puzzle *puzzle, const Warnings *warnings,
                    Error *error)
{
    for (int node = 0; node < names_count(&builder->ids); node++) {
        if (!builder->nodes[node].is_declared) {
            return error_set(error, "line %d: an edge ends at \"%.80s\", but no node has that id",
                             builder->nodes[node].line, names_get(&builder->ids, node));
        }
    }

    IntList chosen = choose_vertices(builder, warnings);
    if (chosen.count == 0) {
        return error_set(error, "the graph has no nodes");
    }
    name_vertices(builder, &chosen, &puzzle->vertex_ids, warnings);
    join_vertices(builder, &chosen, puzzle, warnings);
    puzzle->shape.points = place_vertices(builder, &chosen, warnings);
    list_free(&chosen);
    return true;
}

void builder_free(GraphBuilder *builder)
{
    names_free(&builder->ids);
    names_free(&builder->labels);
    list_free(&builder->declared);
    free(builder->nodes);
    free(builder->edges);
}
