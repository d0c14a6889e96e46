/* GML is a list of keys, each with a value: a number, a string, or another list in brackets. */
#include "base/unicode.h"
#include "format/read/formats.h"
#include "format/read/graph/builder.h"

#include <ctype.h>
#include <math.h>
#include <string.h>
#include <strings.h>

enum {
    LAST_CHARACTER = 0x10FFFF
};

typedef struct {
    const char *at;
    int line;
    int depth; /* how many lists are open */

    /* The pair that was read last. */
    const char *key;
    size_t key_length;
    int key_line;
    bool is_list;
    Text value;

    bool failed;
    Error *error;
    bool is_from_yed;   /* which leaves out an arrowhead that is not there */
    bool is_from_gephi; /* which has y upwards */
    GraphBuilder builder;
} Reader;

static void advance(Reader *reader, size_t length)
{
    for (; length > 0; length--) {
        reader->line += *reader->at++ == '\n';
    }
}

static void skip_blanks(Reader *reader)
{
    advance(reader, strspn(reader->at, " \t\r\n"));
    while (*reader->at == '#') {
        advance(reader, strcspn(reader->at, "\n"));
        advance(reader, strspn(reader->at, " \t\r\n"));
    }
}

static size_t word_length(const char *at)
{
    return strcspn(at, " \t\r\n[]\"");
}

static bool fail(Reader *reader, int line, const char *cause)
{
    reader->failed = true;
    return error_set(reader->error, "line %d: %s", line, cause);
}

/* Appends what the & at `at` stands for, and gives the place after it. */
static const char *decode_entity(const char *at, Text *value)
{
    static const char *const NAMED[][2] = {
        {"&amp;", "&"}, {"&quot;", "\""}, {"&apos;", "'"}, {"&lt;", "<"}, {"&gt;", ">"}};
    for (int i = 0; i < COUNT_OF(NAMED); i++) {
        if (strncmp(at, NAMED[i][0], strlen(NAMED[i][0])) == 0) {
            text_add(value, NAMED[i][1]);
            return at + strlen(NAMED[i][0]);
        }
    }
    if (at[1] == '#') {
        char *end;
        long code = at[2] == 'x' ? strtol(at + 3, &end, 16) : strtol(at + 2, &end, 10);
        if (*end == ';' && code > 0 && code <= LAST_CHARACTER) {
            unicode_add(value, (uint32_t)code);
            return end + 1;
        }
    }
    text_add_char(value, '&');
    return at + 1;
}

static bool read_string(Reader *reader)
{
    const char *end = strchr(reader->at + 1, '"');
    if (!end) {
        return fail(reader, reader->line, "a string has no closing quote");
    }
    for (const char *at = reader->at + 1; at < end;) {
        if (*at == '&') {
            at = decode_entity(at, &reader->value);
        } else {
            text_add_char(&reader->value, *at++);
        }
    }
    advance(reader, (size_t)(end + 1 - reader->at));
    return true;
}

static bool read_pair(Reader *reader)
{
    if (!isalpha((unsigned char)*reader->at) && *reader->at != '_') {
        return fail(reader, reader->line, "expected a key, such as node, edge or id");
    }
    reader->key = reader->at;
    reader->key_length = word_length(reader->at);
    reader->key_line = reader->line;
    reader->at += reader->key_length;
    skip_blanks(reader);

    text_cut(&reader->value, 0);
    reader->is_list = *reader->at == '[';
    if (*reader->at == '"') {
        return read_string(reader);
    }
    size_t length = reader->is_list ? 1 : word_length(reader->at);
    text_add_bytes(&reader->value, reader->at, reader->is_list ? 0 : length);
    reader->depth += reader->is_list;
    reader->at += length;
    return length > 0 || fail(reader, reader->key_line, "a key has no value");
}

/* Reads the next pair of the list at this depth, passing over any inner list that was left unread.
 * False at the list's end, and after an error. */
static bool next_pair(Reader *reader, int depth)
{
    while (!reader->failed && reader->depth >= depth) {
        skip_blanks(reader);
        bool is_wanted = reader->depth == depth;
        if (!*reader->at) {
            return reader->depth > 0 &&
                   fail(reader, reader->line, "the file ends, but a [ has not been closed");
        }
        if (*reader->at == ']' && reader->depth > 0) {
            reader->at++;
            reader->depth--;
        } else if (read_pair(reader) && is_wanted) {
            return true;
        }
    }
    return false;
}

static bool key_is(const Reader *reader, const char *key)
{
    return strlen(key) == reader->key_length &&
           strncasecmp(reader->key, key, reader->key_length) == 0;
}

static bool value_is(const Reader *reader, const char *value)
{
    return strcasecmp(text_string(&reader->value), value) == 0;
}

/* Only a header's usual keys may come first, so that any other text is given up at once. */
static bool gml_recognises(const char *text)
{
    Error ignored;
    Reader reader = {.at = text, .error = &ignored};
    bool is_header = true;
    bool has_creator = false;
    while (is_header && next_pair(&reader, 0)) {
        has_creator |= key_is(&reader, "Creator") && reader.at[-1] == '"';
        is_header = !key_is(&reader, "graph") &&
                    (has_creator || key_is(&reader, "Version") || key_is(&reader, "comment"));
    }
    text_free(&reader.value);
    return !is_header && key_is(&reader, "graph") && reader.is_list;
}

static bool read_flag(Reader *reader)
{
    bool flag = value_is(reader, "1") || value_is(reader, "true");
    if (!flag && !value_is(reader, "0") && !value_is(reader, "false")) {
        fail(reader, reader->key_line, "expected 0 or 1 after the key");
    }
    return flag;
}

/* A key that comes twice is a sign that two nodes or edges have run together. */
static void read_id(Reader *reader, char **id)
{
    if (*id) {
        fail(reader, reader->key_line, "this key comes twice in one node or edge");
    } else {
        *id = text_take(&reader->value);
    }
}

static void read_coordinate(const Reader *reader, Point *point)
{
    if (key_is(reader, "x")) {
        point->x = builder_coordinate(text_string(&reader->value));
    } else if (key_is(reader, "y")) {
        double y = builder_coordinate(text_string(&reader->value));
        point->y = reader->is_from_gephi ? 0 - y : y;
    }
}

static void read_node(Reader *reader)
{
    int line = reader->key_line;
    char *id = NULL;
    char *label = NULL;
    Point point = {NAN, NAN};
    bool is_group = false;

    for (int depth = reader->depth; next_pair(reader, depth);) {
        if (key_is(reader, "id")) {
            read_id(reader, &id);
        } else if (key_is(reader, "label") || (!label && key_is(reader, "name"))) {
            free(label);
            label = text_take(&reader->value);
        } else if (key_is(reader, "isGroup")) {
            is_group = read_flag(reader);
        } else if (key_is(reader, "graphics")) {
            while (next_pair(reader, depth + 1)) {
                read_coordinate(reader, &point);
            }
        } else {
            read_coordinate(reader, &point);
        }
    }

    if (!reader->failed && (id || fail(reader, line, "a node needs an id"))) {
        int node = builder_add_node(&reader->builder, id, line, reader->error);
        reader->failed = node == NONE;
        if (node != NONE) {
            builder_label(&reader->builder, node, label ? label : "");
            reader->builder.nodes[node].point = point;
            reader->builder.nodes[node].is_group = is_group;
        }
    }
    free(id);
    free(label);
}

static int read_arrows(Reader *reader, int depth)
{
    int arrows = ARROWS_KNOWN;
    while (next_pair(reader, depth)) {
        bool is_old = key_is(reader, "arrow");
        bool is_both = is_old && value_is(reader, "both");
        bool is_drawn = !value_is(reader, "none");
        if (is_both ||
            (is_old ? value_is(reader, "first") : is_drawn && key_is(reader, "sourceArrow"))) {
            arrows |= ARROW_AT_SOURCE;
        }
        if (is_both ||
            (is_old ? value_is(reader, "last") : is_drawn && key_is(reader, "targetArrow"))) {
            arrows |= ARROW_AT_TARGET;
        }
    }
    return arrows;
}

static void read_edge(Reader *reader)
{
    BuilderEdge edge = {.line = reader->key_line};
    char *source = NULL;
    char *target = NULL;

    for (int depth = reader->depth; next_pair(reader, depth);) {
        if (key_is(reader, "source")) {
            read_id(reader, &source);
        } else if (key_is(reader, "target")) {
            read_id(reader, &target);
        } else if (key_is(reader, "directed")) {
            edge.direction = read_flag(reader) ? DIRECTION_DIRECTED : DIRECTION_UNDIRECTED;
        } else if (key_is(reader, "graphics") && reader->is_from_yed) {
            edge.arrows = read_arrows(reader, depth + 1);
        }
    }

    if (!reader->failed && (!source || !target)) {
        fail(reader, edge.line, "an edge needs a source and a target");
    } else if (!reader->failed) {
        reader->failed = !builder_add_edge(&reader->builder, source, target, edge, reader->error);
    }
    free(source);
    free(target);
}

static void read_graph(Reader *reader)
{
    while (next_pair(reader, 1)) {
        bool is_node = key_is(reader, "node");
        if (key_is(reader, "directed")) {
            reader->builder.is_directed = read_flag(reader);
        } else if (key_is(reader, "Creator")) {
            reader->is_from_gephi = value_is(reader, "Gephi");
        } else if ((is_node || key_is(reader, "edge")) && !reader->is_list) {
            fail(reader, reader->key_line, "expected [ after node or edge");
        } else if (is_node) {
            read_node(reader);
        } else if (key_is(reader, "edge")) {
            read_edge(reader);
        }
    }
}

static bool read_gml(const char *text, Puzzle *puzzle, const Warnings *warnings, Error *error)
{
    Reader reader = {.at = text, .line = 1, .error = error};
    bool has_graph = false;

    while (next_pair(&reader, 0)) {
        if (key_is(&reader, "Creator")) {
            reader.is_from_yed = value_is(&reader, "yFiles");
        } else if (key_is(&reader, "node") || key_is(&reader, "edge")) {
            fail(&reader, reader.key_line, "this stands outside the brackets of graph [ ... ]");
        } else if (key_is(&reader, "graph") && has_graph) {
            fail(&reader, reader.key_line, "a second graph starts here; give one in each file");
        } else if (key_is(&reader, "graph")) {
            has_graph = true;
            read_graph(&reader);
        }
    }

    bool read = !reader.failed && builder_finish(&reader.builder, puzzle, warnings, error);
    text_free(&reader.value);
    builder_free(&reader.builder);
    return read;
}

const Format gml_format = {"gml", "GML", gml_recognises, .read_graph = read_gml};
