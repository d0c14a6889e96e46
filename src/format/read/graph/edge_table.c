#include "format/read/graph/edge_table.h"

#include "base/collate.h"
#include "base/limits.h"
#include "base/natural_sort.h"
#include "format/read/reader_common.h"
#include "graph/forest.h"

#include <string.h>

static bool is_number(const char *name)
{
    return *name && !name[strspn(name, DIGITS)];
}

int named_edges_vertex(NamedEdges *named, const char *name)
{
    int known = names_count(&named->names);
    int vertex = names_add(&named->names, name);
    named->numbers += vertex == known && is_number(name);
    return vertex;
}

bool named_edges_are_plain(const NamedEdges *named)
{
    Graph graph = graph_build(names_count(&named->names), &named->edges);
    int listed = named->edges.count;
    Forest forest = forest_grow(&graph, &(IntList){0});
    bool plain = forest.component_count == 1 &&
                 (graph.edge_count == listed || (2 * graph.edge_count == listed && listed > 4));
    forest_free(&forest);
    graph_free(&graph);
    return plain;
}

bool named_edges_build(const NamedEdges *named, Puzzle *puzzle, Error *error)
{
    int count = names_count(&named->names);
    if (count == 0 || count > MAX_VERTICES || named->edges.count > MAX_EDGES) {
        return error_set(error, "a graph needs from 1 to %d vertices, and at most %d edges",
                         MAX_VERTICES, MAX_EDGES);
    }

    const char **ids = NEW_ARRAY(const char *, count);
    for (int i = 0; i < count; i++) {
        ids[i] = names_get(&named->names, i);
    }
    if (named->numbers == count) {
        natural_sort(ids, count);
    }

    int *vertex_of = NEW_ARRAY(int, count);
    for (int i = 0; i < count; i++) {
        vertex_of[names_find(&named->names, ids[i])] = names_add(&puzzle->vertex_ids, ids[i]);
    }
    EdgeList edges = {0};
    for (int i = 0; i < named->edges.count; i++) {
        Edge edge = named->edges.items[i];
        edges_add(&edges, vertex_of[edge.from], vertex_of[edge.to]);
    }
    reader_use_edges(puzzle, count, &edges);
    edges_free(&edges);
    free(vertex_of);
    free((void *)ids);
    return true;
}

void named_edges_free(NamedEdges *named)
{
    names_free(&named->names);
    edges_free(&named->edges);
}

/* Columns after the second, such as weights, mean nothing here. Dashes may chain. */
void edge_table_gather(const EdgeTable *table, int first, NamedEdges *named)
{
    const EdgeRows *rows = &table->rows;
    for (int row = first; row < rows->table.row_count; row++) {
        int count = rows->table.rows[row].count;
        count = rows->joints.items[row] == JOINT_NONE ? min_int(count, 2) : count;

        for (int column = 0, last = NONE; column < count; column++) {
            int vertex = named_edges_vertex(named, edge_table_name(table, row, column));
            if (last != NONE) {
                edges_add(&named->edges, last, vertex);
            }
            last = vertex;
        }
    }
}

/* The first row is a heading if it is unlike the others, and shares no name with them. */
static bool starts_with_heading(EdgeTable *table)
{
    const EdgeRows *rows = &table->rows;
    bool has_words = false;
    bool is_shared = false;

    for (int row = 1; row < rows->table.row_count; row++) {
        for (int column = 0; column < min_int(rows->table.rows[row].count, 2); column++) {
            const char *name = edge_table_name(table, row, column);
            has_words |= !is_number(name);
            is_shared |= !is_number(name) && (strcmp(name, edge_table_name(table, 0, 0)) == 0 ||
                                              strcmp(name, edge_table_name(table, 0, 1)) == 0);
        }
    }

    const char *first = edge_table_name(table, 0, 0);
    bool is_joined = rows->joints.items[0] == JOINT_DASH || rows->joints.items[0] == JOINT_ARROW;
    const char *colon = strrchr(edge_table_name(table, 0, rows->table.rows[0].count - 1), ':');
    if (colon && !colon[1]) {
        return true;
    }
    if (is_number(first) || rows->table.row_count < 3) {
        return false;
    }
    if (is_joined != table->has_dashes ||
        (!is_joined && rows->table.rows[0].count != max_int(2, rows->table.rows[1].count))) {
        return true;
    }
    table->has_heading = !is_shared && (!has_words || (!is_joined && strlen(first) > 1));
    return table->has_heading;
}

void edge_table_read(const char *plain, bool is_sure, EdgeTable *table)
{
    EdgeRows *rows = &table->rows;
    table->is_too_wide = !edge_rows_split(plain, is_sure, rows);
    if (table->is_too_wide) {
        return;
    }

    int joined = 0;
    for (int row = 0; row < rows->joints.count; row++) {
        joined += rows->joints.items[row] == JOINT_DASH || rows->joints.items[row] == JOINT_ARROW;
    }
    table->has_dashes = 2 * joined > rows->joints.count;
    if (!rows->has_header && rows->joints.count > 0) {
        rows->first = starts_with_heading(table);
    }
    edge_table_gather(table, rows->first, &table->named);
}

void edge_table_free(EdgeTable *table)
{
    edge_rows_free(&table->rows);
    named_edges_free(&table->named);
}
