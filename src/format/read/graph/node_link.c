/*
 * The JSON of networkx and d3. A link names its ends by their ids or, in older files, by their
 * places in the list of nodes. Ids come first: places are tried only if some end is no node's id.
 */
#include "format/read/formats.h"
#include "format/read/graph/builder.h"

#include <math.h>
#include <string.h>
#include <strings.h>

#define BLANKS " \t\r\n"

typedef struct {
    const char *text;
    const char *counted; /* how far the lines have been counted */
    int line;
    bool is_networkx_1; /* whose links always hold places; its "graph" is a list */
    bool has_number_ids;
    bool uses_places;
    Text ends[2];
    GraphBuilder builder;
} Reader;

/* The closing quote, or the end of the text. */
static const char *end_of_string(const char *quote)
{
    const char *at = quote + 1;
    while (*at && *at != '"') {
        at += *at == '\\' && at[1] ? 2 : 1;
    }
    return at;
}

static bool is_key(const char *at, const char *quoted)
{
    size_t length = strlen(quoted);
    return strncasecmp(at, quoted, length) == 0 && at[length + strspn(at + length, BLANKS)] == ':';
}

/* This only counts brackets, so that it also knows a file whose syntax is damaged. It wants
 * "nodes", and neither the "start" nor the "goal" of a puzzle file. */
static bool node_link_recognises(const char *text)
{
    const char *at = text + strspn(text, BLANKS);
    if (*at != '{' || !strstr(at, "\"nodes\"")) {
        return false;
    }

    bool has_nodes = false;
    for (long depth = 0; *at; at += *at != '\0') {
        depth += (*at == '{' || *at == '[') - (*at == '}' || *at == ']');
        if (*at == '"') {
            if (depth == 1 && (is_key(at, "\"start\"") || is_key(at, "\"goal\""))) {
                return false;
            }
            has_nodes |= depth == 1 && is_key(at, "\"nodes\"");
            at = end_of_string(at);
        }
    }
    return has_nodes;
}

static JsonItems begin_list(Reader *reader, const cJSON *list)
{
    reader->counted = reader->text;
    reader->line = 1;
    return json_items(list);
}

/* Also finds the item's line. */
static const cJSON *next_item(Reader *reader, JsonItems *items)
{
    const char *start = items->text ? items->text + strspn(items->text, BLANKS) : reader->counted;
    for (; reader->counted < start; reader->counted++) {
        reader->line += *reader->counted == '\n';
    }
    return json_next(items);
}

/* Appends an id. A tuple of networkx, such as a grid's cell, becomes "2,3". */
static bool spell_id(const cJSON *id, Text *out, Error *error)
{
    if (cJSON_IsString(id)) {
        text_add(out, id->valuestring);
    } else if (cJSON_IsNumber(id) && fabs(id->valuedouble) >= EXACT_LIMIT) {
        json_add_spelling(out, id);
    } else if (cJSON_IsNumber(id)) {
        json_add_number(out, id->valuedouble);
    } else if (!cJSON_IsArray(id)) {
        return json_expected(id, "a node's id", error);
    }

    for (const cJSON *part = id->child; part; part = part->next) {
        text_add(out, part == id->child ? "" : ",");
        if (!spell_id(part, out, error)) {
            return false;
        }
    }
    return true;
}

/* A node is an object, or just its id. d3 also puts whole nodes at the ends of a link. */
static const cJSON *id_of(const cJSON *node)
{
    if (!cJSON_IsObject(node)) {
        return node;
    }
    const cJSON *id = json_get(node, "id");
    return id ? id : json_get(node, "name");
}

static double coordinate(const cJSON *item)
{
    return cJSON_IsNumber(item) ? item->valuedouble : NAN;
}

/* networkx's "pos" has y upwards, and d3's "y" goes down. */
static Point point_of(const cJSON *node)
{
    const cJSON *pos = json_get(node, "pos");
    if (cJSON_IsArray(pos) && pos->child) {
        return (Point){coordinate(pos->child), 0 - coordinate(pos->child->next)};
    }
    return (Point){coordinate(json_get(node, "x")), coordinate(json_get(node, "y"))};
}

/* Names may repeat, so a node with no "id" goes by its place, unless the links use names. */
static bool read_node(Reader *reader, const cJSON *item, bool by_name, Error *error)
{
    GraphBuilder *builder = &reader->builder;
    const cJSON *id = by_name || !cJSON_IsObject(item) ? id_of(item) : json_get(item, "id");
    const cJSON *name = id ? NULL : id_of(item);
    Text *spelling = &reader->ends[0];

    text_cut(spelling, 0);
    if (!id) {
        text_add_int(spelling, builder->declared.count);
    } else if (!spell_id(id, spelling, error)) {
        return error_locate(error, "line %d", reader->line);
    }
    int node = builder_add_node(builder, text_string(spelling), reader->line, error);
    if (node == NONE) {
        return false;
    }

    reader->has_number_ids |= cJSON_IsNumber(id);
    builder->nodes[node].point = point_of(item);
    if (name && cJSON_IsString(name)) {
        builder_label(builder, node, name->valuestring);
    }
    return true;
}

/* A link is an object, or a list that starts with its ends. NULL if the end is missing. */
static const cJSON *end_of(const cJSON *link, int side)
{
    const cJSON *end = cJSON_IsArray(link) ? cJSON_GetArrayItem(link, side)
                                           : json_get(link, side == 0 ? "source" : "target");
    return cJSON_IsObject(end) && !id_of(end) ? json_get(end, "index") : id_of(end);
}

static bool read_nodes(Reader *reader, const cJSON *nodes, const cJSON *links, Error *error)
{
    JsonItems items = json_items(links);
    bool by_name = cJSON_IsString(end_of(json_next(&items), 0));
    json_items_free(&items);

    bool read = true;
    items = begin_list(reader, nodes);
    for (const cJSON *item; read && (item = next_item(reader, &items));) {
        read = read_node(reader, item, by_name, error);
    }
    json_items_free(&items);
    return read;
}

static bool is_place(const Reader *reader, const cJSON *end)
{
    return cJSON_IsNumber(end) && end->valuedouble == floor(end->valuedouble) &&
           end->valuedouble >= 0 && end->valuedouble < reader->builder.declared.count;
}

static bool links_use_places(Reader *reader, const cJSON *links)
{
    bool all_places = true;
    bool all_ids = true;
    JsonItems items = json_items(links);
    for (const cJSON *link; all_places && (link = json_next(&items));) {
        for (int side = 0; all_places && side < 2; side++) {
            const cJSON *end = end_of(link, side);
            all_places = is_place(reader, end);
            text_cut(&reader->ends[0], 0);
            text_add_int(&reader->ends[0], all_places ? (int)end->valuedouble : NONE);
            all_ids &= names_find(&reader->builder.ids, reader->ends[0].chars) != NONE;
        }
    }
    json_items_free(&items);
    return all_places && (!all_ids || reader->is_networkx_1);
}

static bool read_link(Reader *reader, const cJSON *link, Error *error)
{
    for (int side = 0; side < 2; side++) {
        const cJSON *end = end_of(link, side);
        Text *id = &reader->ends[side];
        text_cut(id, 0);
        if (!end) {
            return error_set(error, "line %d: a link needs a \"source\" and a \"target\"",
                             reader->line);
        }
        if (reader->uses_places) {
            text_add(id, names_get(&reader->builder.ids, (int)end->valuedouble));
        } else if (!spell_id(end, id, error)) {
            return error_locate(error, "line %d", reader->line);
        }
    }

    bool is_arc = reader->builder.is_directed;
    if (!json_bool(json_get(link, "directed"), &is_arc, error)) {
        return error_locate(error, "line %d", reader->line);
    }
    BuilderEdge edge = {.line = reader->line,
                        .direction = is_arc ? DIRECTION_DIRECTED : DIRECTION_UNDIRECTED};
    return builder_add_edge(&reader->builder, text_string(&reader->ends[0]),
                            text_string(&reader->ends[1]), edge, error);
}

static bool read_links(Reader *reader, const cJSON *links, const Warnings *warnings, Error *error)
{
    reader->uses_places = links_use_places(reader, links);
    if (reader->uses_places && reader->has_number_ids && !reader->is_networkx_1) {
        json_warn(warnings, "not every end of a link is a node's id, so all are taken as places in "
                            "the list of nodes, counted from 0");
    }

    bool read = true;
    JsonItems items = begin_list(reader, links);
    for (const cJSON *item; read && (item = next_item(reader, &items));) {
        read = read_link(reader, item, error);
    }
    json_items_free(&items);
    return read;
}

static bool read_lists(Reader *reader, const cJSON *root, const Warnings *warnings, Error *error)
{
    const cJSON *nodes = json_require(root, "nodes", error);
    const cJSON *links = json_get(root, "links");
    const cJSON *edges = json_get(root, "edges");
    if (!nodes) {
        return false;
    }
    if (!links == !edges) {
        return error_set(error,
                         "\"nodes\" needs one list beside it, called \"links\" or \"edges\"");
    }

    reader->is_networkx_1 = links && cJSON_IsArray(json_get(root, "graph"));
    links = links ? links : edges;
    return (cJSON_IsArray(nodes) || json_expected(nodes, "a list", error)) &&
           (cJSON_IsArray(links) || json_expected(links, "a list", error)) &&
           json_bool(json_get(root, "directed"), &reader->builder.is_directed, error) &&
           read_nodes(reader, nodes, links, error) && read_links(reader, links, warnings, error);
}

static bool read_node_link(const char *text, Puzzle *puzzle, const Warnings *warnings, Error *error)
{
    static const char *const SPARED[] = {"nodes", "links", "edges", NULL};
    Reader reader = {.text = text};
    cJSON *root = json_parse_sparing(text, SPARED, error);
    bool read = root && read_lists(&reader, root, warnings, error) &&
                builder_finish(&reader.builder, puzzle, warnings, error);

    cJSON_Delete(root);
    text_free(&reader.ends[0]);
    text_free(&reader.ends[1]);
    builder_free(&reader.builder);
    return read;
}

const Format node_link_format = {"node-link", "node-link JSON", node_link_recognises,
                                 .read_graph = read_node_link};
