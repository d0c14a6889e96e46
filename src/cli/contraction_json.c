#include "cli/contraction_json.h"

#include "engine/contraction.h"
#include "format/json/json.h"
#include "format/write/report.h"
#include "group/census.h"

typedef struct {
    Text *out;
    const Puzzle *puzzle;
    const Contraction *contraction;
    const TreeInstance *tree;
} TreeWriter;

/* Appends something about a vertex of the filled board. */
typedef void AddItem(const TreeWriter *writer, int vertex);

static void add_label(const TreeWriter *writer, int vertex)
{
    int label = writer->puzzle->start[writer->contraction->origin[vertex]];
    json_add_name(writer->out, puzzle_label(writer->puzzle, label));
}

static void add_origin(const TreeWriter *writer, int vertex)
{
    report_add_vertex(writer->out, writer->puzzle, writer->contraction->origin[vertex]);
}

static void add_id(const TreeWriter *writer, int vertex)
{
    report_add_vertex(writer->out, writer->puzzle, vertex);
}

static void add_items(const TreeWriter *writer, int node, AddItem *add)
{
    const char *separator = "[";
    FOR_EACH_VERTEX_OF_NODE (vertex, writer->contraction, writer->tree, node) {
        text_add(writer->out, separator);
        add(writer, vertex);
        separator = ", ";
    }
    text_add(writer->out, "]");
}

static void add_by_pebble(const TreeWriter *writer, const char *key, AddItem *add)
{
    text_format(writer->out, ", \"%s\": {", key);
    for (int node = 0; node < writer->tree->graph.vertex_count; node++) {
        int pebble = writer->tree->start[node];
        if (pebble != HOLE) {
            text_format(writer->out, "%s\"%d\": ", pebble > 1 ? ", " : "", pebble);
            add_items(writer, node, add);
        }
    }
    text_add(writer->out, "}");
}

static void add_instance(Text *out, const TreeInstance *tree)
{
    EdgeList edges = graph_edges(&tree->graph);
    text_format(out, "\"vertices\": %d, \"edges\": [", tree->graph.vertex_count);
    for (int i = 0; i < edges.count; i++) {
        text_format(out, "%s[%d, %d]", i > 0 ? ", " : "", edges.items[i].from, edges.items[i].to);
    }
    text_add(out, "], \"start\": [");
    for (int node = 0; node < tree->graph.vertex_count; node++) {
        text_format(out, "%s%d", node > 0 ? ", " : "", tree->start[node]);
    }
    text_add(out, "]");
    edges_free(&edges);
}

static void add_classes(Text *out, const TreeInstance *tree)
{
    const Analysis *analysis = tree->analysis;
    text_add(out, ", \"classes\": [");
    for (int i = 0; i < analysis->class_count; i++) {
        text_add(out, i > 0 ? ", [" : "[");
        for (int j = 0; j < analysis->classes[i].size; j++) {
            text_format(out, "%s%d", j > 0 ? ", " : "", tree->start[class_members(analysis, i)[j]]);
        }
        text_add(out, "]");
    }
    text_add(out, "]");
}

static void add_tree(const TreeWriter *writer, int part)
{
    const TreeInstance *tree = writer->tree;
    Text *out = writer->out;

    text_add(out, "{");
    add_instance(out, tree);
    add_by_pebble(writer, "stands_for", add_label);
    add_by_pebble(writer, "started_on", add_origin);
    text_add(out, ", \"islands\": [");
    for (int i = 0; i < tree->hubs.count; i++) {
        text_format(out, "%s{\"hub\": %d, \"leaf\": %d}", i > 0 ? ", " : "", tree->hubs.items[i],
                    leaf_of_hub(tree->hubs.items[i]));
    }
    text_add(out, "], \"board_vertices\": [");
    for (int node = 0; node < tree->graph.vertex_count; node++) {
        text_add(out, node > 0 ? ", " : "");
        add_items(writer, node, add_id);
    }
    text_add(out, "]");
    add_classes(out, tree);
    text_format(out, ", \"part\": %d}", part + 1);
}

void contraction_json_insert(Text *out, const Puzzle *puzzle, const Analysis *analysis, int part)
{
    static const char ending[] = "}\n";
    Contraction contraction = contraction_new(analysis);
    IntList parts = census_is_by_engine(&puzzle->rules) ? parts_in_order(analysis) : (IntList){0};
    TreeWriter writer = {out, puzzle, &contraction, NULL};
    int chosen = NONE;
    int most = 0;

    text_cut(out, out->length - strlen(ending));
    text_add(out, ", \"contractions\": [");
    for (int i = 0; i < parts.count; i++) {
        const TreeInstance *tree = contraction_tree(&contraction, parts.items[i]);
        if (!tree || tree->hubs.count == 0) {
            continue;
        }
        text_add(out, writer.tree ? ", " : "");
        writer.tree = tree;
        add_tree(&writer, i);

        const Component *own = &analysis->components[tree->component];
        if (part == NONE ? own->vertices - own->holes > most : part == i) {
            most = own->vertices - own->holes;
            chosen = i;
        }
    }

    text_add(out, "], \"contraction\": ");
    if (chosen == NONE) {
        text_add(out, "null");
    } else {
        writer.tree = contraction_tree(&contraction, parts.items[chosen]);
        add_tree(&writer, chosen);
    }
    text_add(out, ending);
    list_free(&parts);
    contraction_free(&contraction);
}
