#include "format/read/json.h"

#include "format/read/json_lists.h"
#include "format/read/positions.h"
#include "format/read/reader_common.h"
#include "graph/cells.h"

#include <strings.h>

static const char *const GRAPH_KEYS[] = {"vertices", "edges", "shape", NULL};
static const char *const CELL_KEYS[] = {"vertices", "edges", "shape", "walls", NULL};
static const char *const FAMILY_KEYS[] = {"family", "vertices", "edges", "shape", "walls", NULL};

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
    EdgeList beyond = graph_edges_beyond(graph, other);
    bool is_within =
        beyond.count == 0 || read_json_refuse_pair(puzzle, beyond.items[0], fault, error);
    edges_free(&beyond);
    return is_within;
}

/* A tray or a family has its edges already. The list names them all, or else only gates. */
static bool check_given_edges(Reader *reader, const Graph *without_walls, Error *error)
{
    const Puzzle *puzzle = reader->puzzle;
    bool touch = !puzzle->family && puzzle->shape.kind == SHAPE_TRAY;
    bool lists_only_gates =
        reader->edges.plain.count == 0 && (reader->edges.all.count > 0 || !touch);
    const char *extra = touch ? "are joined but do not touch" : "are not neighbours";
    const char *missing = touch ? "touch but are not joined; a wall goes in \"walls\""
                                : "are neighbours but are not listed; list every edge, or only "
                                  "those with \"one_way\" or \"uses\"";
    Graph listed = graph_build(puzzle->graph.vertex_count, &reader->edges.all);
    bool fits =
        check_edges_within(puzzle, &listed, without_walls, extra, error) &&
        check_edges_within(puzzle, &listed, &puzzle->graph, "have a wall between them", error) &&
        (lists_only_gates || check_edges_within(puzzle, &puzzle->graph, &listed, missing, error));
    graph_free(&listed);
    return fits || error_locate(error, "\"edges\"");
}

static bool read_walls_and_edges(Reader *reader, const cJSON *graph, Error *error)
{
    Puzzle *puzzle = reader->puzzle;
    const cJSON *walls = json_get(graph, "walls");
    const cJSON *edges = json_get(graph, "edges");
    Graph without_walls = edges ? graph_copy(&puzzle->graph) : (Graph){0};
    reader->edges.all.count = 0;

    bool read = (!walls || read_json_walls(reader, walls, error)) &&
                (!edges || (read_json_edges(reader, edges, error) &&
                            check_given_edges(reader, &without_walls, error)));
    graph_free(&without_walls);
    return read;
}

static bool read_family(Reader *reader, const cJSON *graph, Error *error)
{
    const char *spec = NULL;
    if (json_get(graph, "shape")) {
        return error_set(error, "a \"family\" has its own \"shape\"; leave that out");
    }
    return json_string(json_get(graph, "family"), &spec, error) &&
           reader_use_family(reader->puzzle, spec, error) &&
           read_walls_and_edges(reader, graph, error);
}

static bool read_cells(Reader *reader, const cJSON *graph, Error *error)
{
    Puzzle *puzzle = reader->puzzle;
    int count = puzzle->graph.vertex_count;
    if (!check_positions(reader, error) ||
        !positions_make_tray(&puzzle->shape, count, &reader->edges.all, error)) {
        return error_locate(error, "\"vertices\" of a %s", cells_name(puzzle->shape.kind));
    }
    reader_use_edges(puzzle, count, &reader->edges.all);
    return read_walls_and_edges(reader, graph, error);
}

static bool read_shape(Reader *reader, const cJSON *graph, Error *error)
{
    const char *name = "free";
    if (!json_string(json_get(graph, "shape"), &name, error)) {
        return false;
    }
    reader->puzzle->shape.kind = cells_find_kind(name);
    return reader->puzzle->shape.kind != SHAPE_FREE || strcasecmp(name, "free") == 0 ||
           json_expected(json_get(graph, "shape"), "\"free\", \"tray\" or \"chessboard\"", error);
}

static bool read_custom(Reader *reader, const cJSON *graph, Error *error)
{
    bool is_free = reader->puzzle->shape.kind == SHAPE_FREE;

    /* In format 1 the key meant nothing here, and such a file must still open. */
    const cJSON *format = json_get(reader->file->root, "format");
    if (is_free && json_get(graph, "walls") && cJSON_IsNumber(format) && format->valueint > 1) {
        return error_set(error, "only a tray or a family has \"walls\"; in this graph, leave "
                                "those edges out of \"edges\"");
    }

    const cJSON *vertices = json_require(graph, "vertices", error);
    if (!vertices || !read_json_vertices(reader, vertices, error)) {
        return false;
    }
    return is_free ? read_free_graph(reader, graph, error) : read_cells(reader, graph, error);
}

/* Beside "vertices", the key "family" is an unknown one. */
static bool read_object(Reader *reader, const cJSON *graph, Error *error)
{
    bool is_family = json_get(graph, "family") && !json_get(graph, "vertices");
    if (!is_family && !read_shape(reader, graph, error)) {
        return false;
    }

    bool is_free = reader->puzzle->shape.kind == SHAPE_FREE;
    const char *const *keys = is_family ? FAMILY_KEYS : is_free ? GRAPH_KEYS : CELL_KEYS;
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
