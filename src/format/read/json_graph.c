#include "format/read/json.h"

#include "format/read/json_lists.h"
#include "format/read/positions.h"
#include "format/read/reader_common.h"

#include <strings.h>

static const char *const GRAPH_KEYS[] = {"vertices", "edges", "shape", NULL};
static const char *const FAMILY_KEYS[] = {"family", "vertices", "edges", "shape", NULL};

/* Whether the positions can be drawn as they are; if not, `fault` says why. */
static bool check_positions(const Reader *reader, Error *fault)
{
    const Puzzle *puzzle = reader->puzzle;
    const Names *ids = &puzzle->vertex_ids;
    if (reader->placed == 0) {
        return error_set(fault, "the vertices have no positions");
    }
    if (reader->unplaced != NONE) {
        return error_set(fault, "vertex \"%.80s\" has no position",
                         names_get(ids, reader->unplaced));
    }

    Edge clash = positions_find_clash(puzzle->shape.points, puzzle->graph.vertex_count);
    return clash.from == NONE ||
           error_set(fault, "vertices \"%.80s\" and \"%.80s\" have the same position",
                     names_get(ids, clash.from), names_get(ids, clash.to));
}

static bool read_free_graph(Reader *reader, const cJSON *graph, Error *error)
{
    Puzzle *puzzle = reader->puzzle;
    const cJSON *edges = json_require(graph, "edges", error);
    if (!edges || !read_json_edges(reader, edges, error)) {
        return false;
    }
    reader_use_edges(puzzle, puzzle->graph.vertex_count, &reader->edges.all);

    Error fault;
    if (!check_positions(reader, &fault)) {
        /* One position alone says nothing about the drawing, so nothing is lost with it. */
        if (reader->placed > 1) {
            json_warn(reader->warnings, "%s, so the whole graph is laid out afresh", fault.message);
        }
        free(puzzle->shape.points);
        puzzle->shape.points = NULL;
    }
    return true;
}

/* Fails on the first edge of `graph` that `other` lacks. */
static bool check_edges_within(const Puzzle *puzzle, const Graph *graph, const Graph *other,
                               const char *fault, Error *error)
{
    for (int from = 0; from < graph->vertex_count; from++) {
        FOR_EACH_NEIGHBOUR (to, graph, from) {
            if (!graph_has_edge(other, from, to)) {
                Text ends = {0};
                puzzle_add_vertex_id(puzzle, from, &ends);
                text_add(&ends, "\" and \"");
                puzzle_add_vertex_id(puzzle, to, &ends);
                error_set(error, "\"edges\": in this %s, \"%.170s\" %s",
                          puzzle->family ? "family" : "tray", ends.chars, fault);
                text_free(&ends);
                return false;
            }
        }
    }
    return true;
}

/* A tray or a family has its edges already. The list names them all, or else only gates. */
static bool read_given_edges(Reader *reader, const cJSON *edges, Error *error)
{
    const Puzzle *puzzle = reader->puzzle;
    reader->edges.all.count = 0;
    if (!edges || !read_json_edges(reader, edges, error)) {
        return !edges;
    }

    bool lists_only_gates =
        reader->edges.plain.count == 0 && (reader->edges.all.count > 0 || puzzle->family);
    const char *extra = puzzle->family ? "are not neighbours" : "are joined but do not touch";
    const char *missing = puzzle->family
                              ? "are neighbours but are not listed; list every edge, or only those "
                                "with \"one_way\" or \"uses\""
                              : "touch but are not joined";
    Graph listed = graph_build(puzzle->graph.vertex_count, &reader->edges.all);
    bool fits =
        check_edges_within(puzzle, &listed, &puzzle->graph, extra, error) &&
        (lists_only_gates || check_edges_within(puzzle, &puzzle->graph, &listed, missing, error));
    graph_free(&listed);
    return fits;
}

static bool read_family(Reader *reader, const cJSON *graph, Error *error)
{
    const char *spec = NULL;
    if (json_get(graph, "shape")) {
        return error_set(error, "a \"family\" has its own \"shape\"; leave that out");
    }
    return json_string(json_get(graph, "family"), &spec, error) &&
           reader_use_family(reader->puzzle, spec, error) &&
           read_given_edges(reader, json_get(graph, "edges"), error);
}

static bool read_tray(Reader *reader, const cJSON *edges, Error *error)
{
    Puzzle *puzzle = reader->puzzle;
    int count = puzzle->graph.vertex_count;
    if (!check_positions(reader, error) ||
        !positions_make_tray(&puzzle->shape, count, &reader->edges.all, error)) {
        return error_locate(error, "\"vertices\" of a tray");
    }
    reader_use_edges(puzzle, count, &reader->edges.all);
    return read_given_edges(reader, edges, error);
}

static bool read_custom(Reader *reader, const cJSON *graph, Error *error)
{
    const char *shape = "free";
    if (!json_string(json_get(graph, "shape"), &shape, error)) {
        return false;
    }
    bool tray = strcasecmp(shape, "tray") == 0;
    if (!tray && strcasecmp(shape, "free") != 0) {
        return json_expected(json_get(graph, "shape"), "\"free\" or \"tray\"", error);
    }

    const cJSON *vertices = json_require(graph, "vertices", error);
    if (!vertices || !read_json_vertices(reader, vertices, error)) {
        return false;
    }
    return tray ? read_tray(reader, json_get(graph, "edges"), error)
                : read_free_graph(reader, graph, error);
}

/* Beside "vertices", the key "family" is an unknown one. */
static bool read_object(Reader *reader, const cJSON *graph, Error *error)
{
    bool is_family = json_get(graph, "family") && !json_get(graph, "vertices");
    const char *const *keys = is_family ? FAMILY_KEYS : GRAPH_KEYS;
    if (!json_check_keys(graph, keys, "\"graph\"", reader->warnings, error)) {
        return false;
    }
    read_json_unknown_keys(reader->file, graph, keys, KEY_IN_GRAPH, (Edge){NONE, NONE});
    return is_family ? read_family(reader, graph, error) : read_custom(reader, graph, error);
}

bool read_json_graph(JsonFile *file, const cJSON *item, Error *error)
{
    Puzzle *puzzle = file->puzzle;
    const Warnings *warnings = file->warnings;
    if (!cJSON_IsString(item) && !cJSON_IsObject(item)) {
        return json_expected(item, "a family such as \"grid:4x4\", or an object", error);
    }

    Reader reader = {.file = file, .puzzle = puzzle, .warnings = warnings, .unplaced = NONE};
    bool read = cJSON_IsString(item) ? reader_use_family(puzzle, item->valuestring, error)
                                     : read_object(&reader, item, error);

    names_free(&reader.warned);
    text_free(&reader.spelling);
    reader_free_passages(&reader.edges);
    return read || error_locate(error, "\"graph\"");
}
