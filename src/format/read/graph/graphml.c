/*
 * GraphML, through expat. Elements go by their names without a prefix, since files get their
 * namespaces wrong. What stands inside <data> belongs to other programs, and is never the graph's.
 */
#include "format/read/formats.h"
#include "format/read/graph/builder.h"

#include <expat.h>
#include <math.h>
#include <string.h>
#include <strings.h>

#define BLANKS " \t\r\n"

enum {
    CHUNK_BYTES = 1 << 20
};

/* What an element's text says of its node. */
typedef enum {
    FIELD_NONE,
    FIELD_LABEL,
    FIELD_X,
    FIELD_Y,
} Field;

/* An open element. It inherits all but `field` from the one round it. */
typedef struct {
    int node;                /* or NONE */
    int edge;                /* or NONE */
    EdgeDirection direction; /* of the graph's edges */
    bool is_in_graph;
    bool is_in_data;
    Field field;
} Element;

typedef struct {
    XML_Parser parser;
    int skipped_lines;
    Element *open; /* open[0] stands for the document */
    int depth;
    int capacity;
    Names keys;
    IntList fields; /* of each key */
    Text content;
    bool has_graph;
    bool failed;
    Error *error;
    GraphBuilder builder;
} Reader;

/* True of any text that declares itself as XML, so that the error can say what else it is. */
static bool graphml_recognises(const char *text)
{
    text += strspn(text, BLANKS);
    return *text == '<' && (strncmp(text, "<?xml", strlen("<?xml")) == 0 ||
                            strstr(text, "<graphml") || strstr(text, ":graphml"));
}

static int current_line(const Reader *reader)
{
    return reader->skipped_lines + (int)XML_GetCurrentLineNumber(reader->parser);
}

static bool fail(const Reader *reader, const char *cause)
{
    return error_set(reader->error, "line %d: %s", current_line(reader), cause);
}

static void stop(Reader *reader)
{
    reader->failed = true;
    XML_StopParser(reader->parser, XML_FALSE);
}

static bool is(const char *string, const char *wanted)
{
    return string && strcasecmp(string, wanted) == 0;
}

/* NULL if it is missing. */
static const char *attribute(const char **attributes, const char *name)
{
    while (*attributes && !is(*attributes, name)) {
        attributes += 2;
    }
    return *attributes ? attributes[1] : NULL;
}

static Field field_called(const char *name)
{
    if (is(name, "label") || is(name, "name")) {
        return FIELD_LABEL;
    }
    return is(name, "x") ? FIELD_X : is(name, "y") ? FIELD_Y : FIELD_NONE;
}

static void start_key(Reader *reader, const char **attributes)
{
    const char *id = attribute(attributes, "id");
    if (id && names_add(&reader->keys, id) == reader->fields.count) {
        list_add(&reader->fields, (int)field_called(attribute(attributes, "attr.name")));
    }
}

static void start_data(const Reader *reader, Element *element, const char **attributes)
{
    const char *id = attribute(attributes, "key");
    int key = id ? names_find(&reader->keys, id) : NONE;
    element->is_in_data = true;
    element->field = key == NONE ? field_called(id) : (Field)reader->fields.items[key];
}

static bool start_graph(Reader *reader, Element *element, const char **attributes)
{
    if (!element->is_in_graph && reader->has_graph) {
        return fail(reader, "a second graph starts here; give one in each file");
    }
    if (element->node != NONE) {
        reader->builder.nodes[element->node].is_group = true;
    }
    reader->has_graph = element->is_in_graph = true;
    element->node = element->edge = NONE;

    const char *usual = attribute(attributes, "edgedefault");
    if (usual) {
        element->direction = is(usual, "directed") ? DIRECTION_DIRECTED : DIRECTION_UNDIRECTED;
    }
    return !usual || is(usual, "directed") || is(usual, "undirected") ||
           fail(reader, "edgedefault must be \"directed\" or \"undirected\"");
}

static bool start_node(Reader *reader, Element *element, const char **attributes)
{
    const char *id = attribute(attributes, "id");
    if (!id) {
        return fail(reader, "a node needs an id");
    }
    element->edge = NONE;
    element->node = builder_add_node(&reader->builder, id, current_line(reader), reader->error);
    return element->node != NONE;
}

static bool start_edge(Reader *reader, Element *element, const char **attributes)
{
    const char *source = attribute(attributes, "source");
    const char *target = attribute(attributes, "target");
    const char *directed = attribute(attributes, "directed");
    BuilderEdge edge = {.line = current_line(reader), .direction = element->direction};

    if (!source || !target) {
        return fail(reader, "an edge needs a source and a target");
    }
    if (is(directed, "true") || is(directed, "1")) {
        edge.direction = DIRECTION_DIRECTED;
    } else if (is(directed, "false") || is(directed, "0")) {
        edge.direction = DIRECTION_UNDIRECTED;
    } else if (directed) {
        return fail(reader, "directed must be \"true\" or \"false\"");
    }
    element->node = NONE;
    element->edge = reader->builder.edge_count;
    return builder_add_edge(&reader->builder, source, target, edge, reader->error);
}

/* The middle of a box, along one axis. */
static double middle(const char **attributes, const char *start, const char *extent)
{
    const char *from = attribute(attributes, start);
    const char *size = attribute(attributes, extent);
    return from ? builder_coordinate(from) + (size ? builder_coordinate(size) / 2 : 0) : NAN;
}

static void start_yed_element(Reader *reader, Element *element, const char *name,
                              const char **attributes)
{
    if (element->node != NONE && is(name, "NodeLabel")) {
        element->field = FIELD_LABEL;
    } else if (element->node != NONE && is(name, "Geometry")) {
        reader->builder.nodes[element->node].point =
            (Point){middle(attributes, "x", "width"), middle(attributes, "y", "height")};
    } else if (element->edge != NONE && is(name, "Arrows")) {
        const char *source = attribute(attributes, "source");
        const char *target = attribute(attributes, "target");
        reader->builder.edges[element->edge].arrows =
            (!source || is(source, "none") ? ARROWS_KNOWN : ARROW_AT_SOURCE) |
            (is(target, "none") ? ARROWS_KNOWN : ARROW_AT_TARGET);
    }
}

static bool start_element(Reader *reader, Element *element, const char *name,
                          const char **attributes)
{
    if (reader->depth == 1 && !is(name, "graphml")) {
        return error_set(reader->error,
                         "line %d: this XML starts with <%.40s>, and only <graphml> is read; "
                         "save the graph as GraphML",
                         current_line(reader), name);
    }

    if (element->is_in_data) {
        start_yed_element(reader, element, name, attributes);
    } else if (is(name, "data")) {
        start_data(reader, element, attributes);
    } else if (is(name, "key")) {
        start_key(reader, attributes);
        element->is_in_data = true;
    } else if (is(name, "graph")) {
        return start_graph(reader, element, attributes);
    } else if (is(name, "node")) {
        return start_node(reader, element, attributes);
    } else if (is(name, "edge")) {
        return start_edge(reader, element, attributes);
    } else if (is(name, "hyperedge")) {
        return fail(reader, "a pebble cannot slide along a hyperedge; use edges, with two ends");
    } else if (is(name, "locator")) {
        return fail(reader, "a locator points to another file, which is not read; put its nodes "
                            "and edges here");
    }
    return true;
}

static void XMLCALL on_start(void *data, const char *name, const char **attributes)
{
    Reader *reader = data;
    reader->depth++;
    RESERVE(reader->open, reader->depth, reader->capacity);
    Element *element = &reader->open[reader->depth];
    *element = element[-1];
    element->field = FIELD_NONE;

    const char *colon = strrchr(name, ':');
    if (!reader->failed && !start_element(reader, element, colon ? colon + 1 : name, attributes)) {
        stop(reader);
    }
}

static void XMLCALL on_text(void *data, const char *bytes, int length)
{
    Reader *reader = data;
    if (reader->open[reader->depth].field != FIELD_NONE) {
        text_add_bytes(&reader->content, bytes, (size_t)length);
    }
}

/* Gephi and the plotting libraries, whose keys are x and y, have y upwards. */
static void XMLCALL on_end(void *data, const char *name)
{
    (void)name;
    Reader *reader = data;
    Element element = reader->open[reader->depth--];
    const char *content = text_string(&reader->content);

    if (element.node != NONE && element.field == FIELD_LABEL) {
        builder_label(&reader->builder, element.node, content);
    } else if (element.node != NONE && element.field == FIELD_X) {
        reader->builder.nodes[element.node].point.x = builder_coordinate(content);
    } else if (element.node != NONE && element.field == FIELD_Y) {
        reader->builder.nodes[element.node].point.y = 0 - builder_coordinate(content);
    }
    if (element.field != FIELD_NONE) {
        text_cut(&reader->content, 0);
    }
}

/* Entities can make a few lines swell to gigabytes. Only a DOCTYPE's own rules can declare them,
 * since expat fetches no other file. */
static void XMLCALL on_doctype(void *data, const char *name, const char *system_id,
                               const char *public_id, int has_rules)
{
    (void)name, (void)system_id, (void)public_id;
    if (has_rules) {
        fail(data, "a DOCTYPE that declares entities or other rules is not read; delete it");
        stop(data);
    }
}

static bool parse(Reader *reader, const char *text)
{
    for (size_t length = 1; length > 0; text += length) {
        length = strnlen(text, CHUNK_BYTES);
        if (XML_Parse(reader->parser, text, (int)length, length == 0) != XML_STATUS_OK) {
            const char *cause = length == 0 ? "the file ends too soon"
                                            : XML_ErrorString(XML_GetErrorCode(reader->parser));
            return !reader->failed && error_set(reader->error, "line %d: the XML is damaged: %s",
                                                current_line(reader), cause);
        }
    }
    return true;
}

static bool read_graphml(const char *text, Puzzle *puzzle, const Warnings *warnings, Error *error)
{
    /* The text is UTF-8 by now, whatever it declares. */
    Reader reader = {.parser = XML_ParserCreate("UTF-8"), .error = error};
    if (!reader.parser) {
        alloc_fail();
    }
    XML_SetUserData(reader.parser, &reader);
    XML_SetElementHandler(reader.parser, on_start, on_end);
    XML_SetCharacterDataHandler(reader.parser, on_text);
    XML_SetStartDoctypeDeclHandler(reader.parser, on_doctype);
    RESERVE(reader.open, 0, reader.capacity);
    reader.open[0] = (Element){.node = NONE, .edge = NONE};

    /* XML allows nothing before its declaration, but a pasted text often has blank lines there. */
    for (; *text && strchr(BLANKS, *text); text++) {
        reader.skipped_lines += *text == '\n';
    }
    bool read = parse(&reader, text) && builder_finish(&reader.builder, puzzle, warnings, error);

    XML_ParserFree(reader.parser);
    free(reader.open);
    names_free(&reader.keys);
    list_free(&reader.fields);
    text_free(&reader.content);
    builder_free(&reader.builder);
    return read;
}

const Format graphml_format = {"graphml", "GraphML", graphml_recognises,
                               .read_graph = read_graphml};
