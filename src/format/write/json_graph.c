#include "format/json/json.h"
#include "format/write/json_internal.h"
#include "game/walls.h"
#include "graph/cells.h"

static void add_vertex(Writer *writer, int vertex)
{
    const Point *points = writer->puzzle->shape.points;
    UnknownKeys unknown_keys =
        unknown_keys_find(&writer->puzzle->unknown_keys, KEY_IN_VERTEX, (Edge){vertex, vertex});
    bool is_object = points || unknown_keys.count > 0;

    writer_begin_item(writer);
    writer_add_id(writer, is_object ? "{\"id\": " : "", vertex);
    if (points) {
        text_add(writer->out, ", \"x\": ");
        json_add_number(writer->out, points[vertex].x);
        text_add(writer->out, ", \"y\": ");
        json_add_number(writer->out, points[vertex].y);
    }
    if (unknown_keys.count > 0) {
        text_format(writer->out, ", %s", unknown_keys.items[0].json);
    }
    text_add(writer->out, is_object ? "}" : "");
}

static void add_vertices(Writer *writer)
{
    const Puzzle *puzzle = writer->puzzle;
    writer_begin_key(writer, "vertices");
    bool are_bare = !puzzle->shape.points && names_count(&puzzle->vertex_ids) == 0 &&
                    puzzle->unknown_keys.count == 0;
    if (are_bare && puzzle->graph.vertex_count > 0) {
        text_add_int(writer->out, puzzle->graph.vertex_count);
        return;
    }

    writer_open_bracket(writer, '[');
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        add_vertex(writer, vertex);
    }
    writer_close_bracket(writer, ']');
}

/* `keys` are the kept ones, or NULL. */
static void add_passage(Writer *writer, Passage passage, const char *keys)
{
    bool is_pair = passage_is_plain(passage) && !keys;

    writer_begin_item(writer);
    writer_add_id(writer, is_pair ? "[" : "{\"from\": ", passage.from);
    writer_add_id(writer, is_pair ? ", " : ", \"to\": ", passage.to);
    text_add(writer->out, passage.is_one_way ? ", \"one_way\": true" : "");
    if (passage.uses != UNLIMITED) {
        text_format(writer->out, ", \"uses\": %d", passage.uses);
    }
    if (keys) {
        text_format(writer->out, ", %s", keys);
    }
    text_add_char(writer->out, is_pair ? ']' : '}');
}

/* Takes a passage out of what is left of a gate, in the direction of `at` if it can. It leaves a
 * use for each of the `later` edges that must still come out of the gate. */
static Passage take_passage(Gate *left, Edge at, int later)
{
    int *own = at.from == left->from ? &left->forth : &left->back;
    int *opposite = at.from == left->from ? &left->back : &left->forth;
    int *source = *own > 0 ? own : left->either > 0 ? &left->either : opposite;
    long long others = (long long)left->forth + left->back + left->either - *source;
    int spared = others < later ? later - (int)others : 0;
    int uses = *source == UNLIMITED ? UNLIMITED : max_int(*source - spared, 1);

    if (uses != UNLIMITED || spared == 0) {
        *source -= uses;
    }
    return source == opposite ? (Passage){at.to, at.from, true, uses}
                              : (Passage){at.from, at.to, source == own, uses};
}

static void add_gate(Writer *writer, Gate left, UnknownKeys unknown_keys)
{
    for (int i = 0; i < unknown_keys.count && !gate_is_gone(&left); i++) {
        Passage passage = take_passage(&left, unknown_keys.items[i].at, unknown_keys.count - i - 1);
        add_passage(writer, passage, unknown_keys.items[i].json);
    }

    Passage passages[GATE_MOST_PASSAGES];
    for (int i = 0, count = gate_passages(&left, passages); i < count; i++) {
        add_passage(writer, passages[i], NULL);
    }
}

/* A loop or a repeat means nothing to us, but may to whoever gave it keys. */
static void add_edge(Writer *writer, Edge edge, bool only_gates)
{
    UnknownKeys unknown_keys = unknown_keys_find(&writer->puzzle->unknown_keys, KEY_IN_EDGE, edge);
    const Gate *gate = gates_find(&writer->puzzle->rules.gates, edge.from, edge.to);
    if (gate) {
        add_gate(writer, *gate, unknown_keys);
        return;
    }

    for (int i = 0; i < unknown_keys.count; i++) {
        Edge at = unknown_keys.items[i].at;
        add_passage(writer, (Passage){at.from, at.to, false, UNLIMITED},
                    unknown_keys.items[i].json);
    }
    if (unknown_keys.count == 0 && edge.from != edge.to && !only_gates) {
        add_passage(writer, (Passage){edge.from, edge.to, false, UNLIMITED}, NULL);
    }
}

static void add_edges(Writer *writer, bool only_gates)
{
    const Graph *graph = &writer->puzzle->graph;
    writer_begin_key(writer, "edges");
    writer_open_bracket(writer, '[');
    for (int from = 0; from < graph->vertex_count; from++) {
        add_edge(writer, (Edge){from, from}, only_gates);
        FOR_EACH_NEIGHBOUR (to, graph, from) {
            if (from < to) {
                add_edge(writer, (Edge){from, to}, only_gates);
            }
        }
    }
    writer_close_bracket(writer, ']');
}

static void add_walls(Writer *writer, const EdgeList *walls)
{
    writer_begin_key(writer, "walls");
    writer_open_bracket(writer, '[');
    for (int i = 0; i < walls->count; i++) {
        add_passage(writer, (Passage){walls->items[i].from, walls->items[i].to, false, UNLIMITED},
                    NULL);
    }
    writer_close_bracket(writer, ']');
}

/* One that has crumbled is written as a wall. */
static bool has_standing_gate(const Gates *gates)
{
    for (int i = 0; i < gates->count; i++) {
        if (!gate_is_gone(&gates->items[i])) {
            return true;
        }
    }
    return false;
}

static void add_object(Writer *writer, const EdgeList *walls)
{
    const Puzzle *puzzle = writer->puzzle;
    const char *name = puzzle->family ? puzzle->family : cells_name(puzzle->shape.kind);

    writer_open_bracket(writer, '{');
    if (name) {
        writer_begin_key(writer, puzzle->family ? "family" : "shape");
        json_add_string(writer->out, name);
    }
    if (!puzzle->family) {
        add_vertices(writer);
    }
    if (name && walls->count > 0) {
        add_walls(writer, walls);
    }
    bool needs_all_edges = !name || unknown_keys_last_place(&puzzle->unknown_keys) == KEY_IN_EDGE;
    if (needs_all_edges || has_standing_gate(&puzzle->rules.gates)) {
        add_edges(writer, !needs_all_edges);
    }
    writer_add_unknown_keys(writer, KEY_IN_GRAPH);
    writer_close_bracket(writer, '}');
}

void writer_add_graph(Writer *writer)
{
    const Puzzle *puzzle = writer->puzzle;
    EdgeList walls = puzzle_walls(puzzle);

    writer_begin_key(writer, "graph");
    if (puzzle->family && walls.count == 0 && puzzle->rules.gates.count == 0 &&
        unknown_keys_last_place(&puzzle->unknown_keys) == KEY_AT_TOP) {
        json_add_string(writer->out, puzzle->family);
    } else {
        add_object(writer, &walls);
    }
    edges_free(&walls);
}
