#include "format/json/json.h"
#include "format/write/json_internal.h"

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

void writer_add_graph(Writer *writer)
{
    const Puzzle *puzzle = writer->puzzle;
    const Gates *gates = &puzzle->rules.gates;
    KeyPlace last_unknown = unknown_keys_last_place(&puzzle->unknown_keys);
    bool is_tray = puzzle->shape.kind == SHAPE_TRAY && !gates_have_rubble(gates);

    writer_begin_key(writer, "graph");
    if (puzzle->family && gates->count == 0 && last_unknown == KEY_AT_TOP) {
        json_add_string(writer->out, puzzle->family);
        return;
    }

    writer_open_bracket(writer, '{');
    if (puzzle->family || is_tray) {
        writer_begin_key(writer, puzzle->family ? "family" : "shape");
        json_add_string(writer->out, puzzle->family ? puzzle->family : "tray");
    }
    if (!puzzle->family) {
        add_vertices(writer);
    }
    bool needs_all_edges = !(puzzle->family || is_tray) || last_unknown == KEY_IN_EDGE;
    if (needs_all_edges || gates->count > 0) {
        add_edges(writer, !needs_all_edges);
    }
    writer_add_unknown_keys(writer, KEY_IN_GRAPH);
    writer_close_bracket(writer, '}');
}
