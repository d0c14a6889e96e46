#include "format/read/json_lists.h"

#include "base/limits.h"
#include "format/read/positions.h"
#include "graph/cells.h"

#include <math.h>

static const char *const VERTEX_KEYS[] = {"id", "x", "y", NULL};
static const char *const EDGE_KEYS[] = {"from", "to", "one_way", "uses", NULL};

int read_json_vertex(const Puzzle *puzzle, const char *id, Error *error)
{
    int vertex = puzzle_find_vertex(puzzle, id);
    if (vertex == NONE) {
        char *hint = names_count(&puzzle->vertex_ids) > 0 || puzzle->graph.vertex_count == 0
                         ? reader_suggest(&puzzle->vertex_ids, id)
                         : text_new("; they go from 0 to %d", puzzle->graph.vertex_count - 1);
        error_set(error, "there is no vertex \"%.80s\"%s", id, hint);
        free(hint);
    }
    return vertex;
}

bool read_json_end(const Puzzle *puzzle, const cJSON *item, Text *spelling, int *vertex,
                   Error *error)
{
    const char *id = item ? json_name(item, spelling, error) : NULL;
    *vertex = id ? read_json_vertex(puzzle, id, error) : NONE;
    return *vertex != NONE;
}

/* Until some key has had a warning there is none to keep, so a plain file pays nothing. */
static void keep_keys(Reader *reader, const cJSON *item, KeyPlace place, Edge at)
{
    if (names_count(&reader->warned) > 0 && cJSON_IsObject(item)) {
        read_json_unknown_keys(reader->file, item, place == KEY_IN_VERTEX ? VERTEX_KEYS : EDGE_KEYS,
                               place, at);
    }
}

static bool read_position(Reader *reader, const cJSON *item, int vertex, Error *error)
{
    if (!json_get(item, "x") && !json_get(item, "y")) {
        reader->unplaced = vertex;
        return true;
    }

    Point *point = &reader->puzzle->shape.points[vertex];
    const cJSON *x = json_require(item, "x", error);
    const cJSON *y = json_require(item, "y", error);
    if (!x || !y || !json_number(x, &point->x, error) || !json_number(y, &point->y, error)) {
        return false;
    }
    reader->placed++;
    return fmax(fabs(point->x), fabs(point->y)) <= POSITION_LIMIT ||
           error_set(error, "\"x\" and \"y\" must be within %.0f of 0", POSITION_LIMIT);
}

static bool read_vertex(Reader *reader, const cJSON *item, int vertex, Error *error)
{
    const cJSON *id = item;
    if (cJSON_IsObject(item)) {
        bool sound = json_check_keys_once(item, VERTEX_KEYS, "\"vertices\"", reader->warnings,
                                          &reader->warned, error);
        id = sound ? json_require(item, "id", error) : NULL;
    }

    const char *name = id ? json_name(id, &reader->spelling, error) : NULL;
    if (!name) {
        return false;
    }
    if (!*name) {
        return error_set(error, "a vertex's id cannot be empty");
    }
    int first = names_add_exact(&reader->puzzle->vertex_ids, name);
    if (first != vertex) {
        return error_set(error, "item %d already has the id \"%.80s\"", first + 1, name);
    }
    keep_keys(reader, item, KEY_IN_VERTEX, (Edge){vertex, vertex});
    return read_position(reader, item, vertex, error);
}

bool read_json_vertices(Reader *reader, const cJSON *list, Error *error)
{
    int *count = &reader->puzzle->graph.vertex_count;
    int fewest = reader->file->may_be_empty ? 0 : 1;
    if (cJSON_IsNumber(list)) {
        return json_int(list, fewest, MAX_VERTICES, count, error);
    }
    if (!cJSON_IsArray(list)) {
        return json_expected(list, "a count or a list", error);
    }

    JsonItems items = json_items(list);
    *count = items.left;
    if (*count < fewest || *count > MAX_VERTICES) {
        return error_set(error, "\"vertices\": there must be from 1 to %d", MAX_VERTICES);
    }
    reader->puzzle->shape.points = NEW_ARRAY(Point, *count);

    int vertex = 0;
    for (const cJSON *item; (item = json_next(&items)) != NULL; vertex++) {
        if (!read_vertex(reader, item, vertex, error)) {
            json_items_free(&items);
            return error_locate(error, "\"vertices\", item %d", vertex + 1);
        }
    }
    return true;
}

static bool read_end(Reader *reader, const cJSON *item, int *vertex, Error *error)
{
    return read_json_end(reader->puzzle, item, &reader->spelling, vertex, error);
}

static bool read_edge_object(Reader *reader, const cJSON *item, Passage *edge, Error *error)
{
    return json_check_keys_once(item, EDGE_KEYS, "\"edges\"", reader->warnings, &reader->warned,
                                error) &&
           json_bool(json_get(item, "one_way"), &edge->is_one_way, error) &&
           json_int(json_get(item, "uses"), 1, MAX_USES, &edge->uses, error) &&
           read_end(reader, json_require(item, "from", error), &edge->from, error) &&
           read_end(reader, json_require(item, "to", error), &edge->to, error);
}

static bool read_edge(Reader *reader, const cJSON *item, Passage *edge, Error *error)
{
    if (cJSON_IsObject(item)) {
        return read_edge_object(reader, item, edge, error);
    }
    if (!cJSON_IsArray(item)) {
        return json_expected(item, "a pair such as [0, 1], or an object", error);
    }

    int count = cJSON_GetArraySize(item);
    if (count != 2) {
        return error_set(error, "an edge joins 2 vertices, but this one lists %d", count);
    }
    return read_end(reader, item->child, &edge->from, error) &&
           read_end(reader, item->child->next, &edge->to, error);
}

bool read_json_edges(Reader *reader, const cJSON *list, Error *error)
{
    if (!cJSON_IsArray(list)) {
        return json_expected(list, "a list", error);
    }

    JsonItems items = json_items(list);
    if (items.left > MAX_EDGES) {
        return error_set(error, "\"edges\": there are more than the limit of %d", MAX_EDGES);
    }
    for (const cJSON *item; (item = json_next(&items)) != NULL;) {
        Passage edge = {NONE, NONE, false, UNLIMITED};
        if (!read_edge(reader, item, &edge, error)) {
            json_items_free(&items);
            return error_locate(error, "\"edges\", item %d", reader->edges.all.count + 1);
        }
        keep_keys(reader, item, KEY_IN_EDGE, (Edge){edge.from, edge.to});
        reader_add_passage(reader->puzzle, &reader->edges, edge);
    }
    gates_settle(&reader->puzzle->rules.gates, &reader->edges.plain);
    return true;
}

bool read_json_refuse_pair(const Puzzle *puzzle, Edge pair, const char *fault, Error *error)
{
    Text ends = {0};
    puzzle_add_vertex_id(puzzle, pair.from, &ends);
    text_add(&ends, "\" and \"");
    puzzle_add_vertex_id(puzzle, pair.to, &ends);
    error_set(error, "in this %s, \"%.170s\" %s",
              puzzle->family ? "family" : cells_name(puzzle->shape.kind), ends.chars, fault);
    text_free(&ends);
    return false;
}

static bool read_wall(Reader *reader, const cJSON *item, Edge *wall, Error *error)
{
    if (!cJSON_IsArray(item) || cJSON_GetArraySize(item) != 2) {
        return json_expected(item, "a pair of vertices such as [0, 1]", error);
    }
    return read_end(reader, item->child, &wall->from, error) &&
           read_end(reader, item->child->next, &wall->to, error) &&
           (graph_has_edge(&reader->puzzle->graph, wall->from, wall->to) ||
            read_json_refuse_pair(reader->puzzle, *wall,
                                  "are not neighbours, so no wall can stand between them", error));
}

bool read_json_walls(Reader *reader, const cJSON *list, Error *error)
{
    if (!cJSON_IsArray(list)) {
        return json_expected(list, "a list of pairs such as [[0, 1]]", error);
    }

    EdgeList walls = {0};
    JsonItems items = json_items(list);
    for (const cJSON *item; (item = json_next(&items)) != NULL;) {
        Edge wall = {NONE, NONE};
        if (!read_wall(reader, item, &wall, error)) {
            error_locate(error, "\"walls\", item %d", walls.count + 1);
            json_items_free(&items);
            edges_free(&walls);
            return false;
        }
        edges_add(&walls, wall.from, wall.to);
    }

    Graph *graph = &reader->puzzle->graph;
    Graph walled = graph_build(graph->vertex_count, &walls);
    EdgeList open = graph_edges_beyond(graph, &walled);
    graph_free(graph);
    *graph = graph_build(walled.vertex_count, &open);
    graph_free(&walled);
    edges_free(&open);
    edges_free(&walls);
    return true;
}
