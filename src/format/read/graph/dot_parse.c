#include "format/read/graph/dot_parse.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

#ifdef HAVE_CGRAPH

#include "base/limits.h"
#include "format/read/graph/dot_tokens.h"

#undef PRINTF_LIKE /* later versions of this header define their own */
#include <cgraph.h>

static const char *const FIELD_NAMES[DOT_NODE_FIELDS] = {"", "start", "goal", "pos", "index"};

/* libcgraph reports through a function that takes no context. */
static Text complaints;

static int note_complaint(char *words)
{
    text_add(&complaints, words);
    return 0;
}

/* A warning counts too: after one, such as that 1a is two names, the graph is not what was meant.
 */
static bool report_complaint(Error *error)
{
    const char *words = text_string(&complaints);
    const char *cause = strstr(words, "syntax");
    words = cause ? cause : words;
    return error_set(error, "DOT: %.*s", (int)strcspn(words, "\n"), words);
}

/* A string in <> may hold JSON, which takes no-break spaces only within its own quotes. */
static void plain_spaces(char *text)
{
    size_t length = strlen(DOT_NO_BREAK_SPACE);
    bool quoted = false;
    for (char *at = text; *at; at++) {
        if (quoted && at[0] == '\\' && at[1]) {
            at++;
        } else if (!quoted && strncmp(at, DOT_NO_BREAK_SPACE, length) == 0) {
            memset(at, ' ', length);
        } else {
            quoted ^= *at == '"';
        }
    }
}

/* The tokens on their own lines, with only spaces between: libcgraph stops at a very long comment,
 * and would take a no-break space for part of a name. */
static char *plain_copy(const char *text)
{
    Text copy = {0};
    text_add(&copy, "# 1\n"); /* restarts the parser's count of lines */
    for (DotToken token = dot_token(text); token.kind != DOT_END; token = dot_token(text)) {
        for (; text < token.start; text++) {
            text_add_char(&copy, *text == '\n' ? '\n' : ' ');
        }

        size_t start = copy.length;
        text_add_bytes(&copy, token.start, (size_t)(token.end - token.start));
        if (*token.start == '<') {
            plain_spaces(copy.chars + start);
        }
        text = token.end;
    }
    text_add_char(&copy, '\n');
    return text_take(&copy);
}

#ifdef HAVE_AGMEMDISC_T

/* This libcgraph would go on with a NULL when memory runs out, so it is given base/alloc.h's. */
static void *allocate(void *state, size_t size)
{
    (void)state;
    return alloc_zeroed(size, 1);
}

static void *resize(void *state, void *memory, size_t old_size, size_t size)
{
    (void)state;
    char *bytes = RESIZE_ARRAY(char, memory, size);
    if (size > old_size) {
        memset(bytes + old_size, 0, size - old_size);
    }
    return bytes;
}

static Agraph_t *read_next_graph(FILE *stream)
{
    static Agmemdisc_t memory;
    static Agdisc_t discipline = {&memory, &AgIdDisc, &AgIoDisc};
    memory = AgMemDisc;
    memory.alloc = allocate;
    memory.resize = resize;
    return agread(stream, &discipline);
}

#else

static bool is_reading;

/* This libcgraph exits with 1 when memory runs out, which a script would take for a verdict. */
static void catch_exit(void)
{
    if (is_reading) {
        alloc_fail();
    }
}

static Agraph_t *read_next_graph(FILE *stream)
{
    static bool is_watched;
    is_watched = is_watched || atexit(catch_exit) == 0;

    is_reading = true;
    Agraph_t *graph = agread(stream, NULL);
    is_reading = false;
    return graph;
}

#endif

static Agraph_t *read_text(char *text)
{
    FILE *stream = fmemopen(text, strlen(text), "r");
    if (!stream) {
        alloc_fail();
    }
    Agraph_t *graph = read_next_graph(stream);
    fclose(stream);
    return graph;
}

static Agraph_t *parse(const char *text, Error *error)
{
    char *plain = plain_copy(text);
    agusererrf usual = agseterrf(note_complaint);
    Agraph_t *graph = read_text(plain);
    agseterrf(usual);
    agreseterrors();
    free(plain);

    bool sound = graph && complaints.length == 0;
    if (complaints.length > 0) {
        report_complaint(error);
    } else if (!sound) {
        error_set(error, "a DOT file must hold one whole graph");
    }
    if (graph && !sound) {
        agclose(graph);
    }
    text_free(&complaints);
    return sound ? graph : NULL;
}

/* DOT leaves backslashes to the reader. Here one protects another, or a leading %. */
static void add_string(Dot *dot, IntList *starts, const char *string)
{
    list_add(starts, (int)dot->chars.length);
    for (const char *at = string; *at; at++) {
        at += at[0] == '\\' && (at[1] == '\\' || (at[1] == '%' && at == string));
        text_add_char(&dot->chars, *at);
    }
    text_add_char(&dot->chars, '\0');
}

/* The attribute in any letter case. */
static const char *find_value(Agraph_t *graph, void *object, int kind, const char *name)
{
    for (Agsym_t *key = NULL; (key = agnxtattr(graph, kind, key)) != NULL;) {
        if (strcasecmp(key->name, name) == 0 && *agxget(object, key)) {
            return agxget(object, key);
        }
    }
    return "";
}

static bool read_direction(Agraph_t *graph, Agedge_t *edge, Passage *passage, Error *error)
{
    const char *direction = find_value(graph, edge, AGEDGE, "dir");
    if (!*direction) {
        direction = agisdirected(graph) ? "forward" : "none";
    }

    bool is_back = strcasecmp(direction, "back") == 0;
    if (is_back) {
        swap_ints(&passage->from, &passage->to);
    }
    passage->is_one_way = is_back || strcasecmp(direction, "forward") == 0;
    return passage->is_one_way || strcasecmp(direction, "none") == 0 ||
           strcasecmp(direction, "both") == 0 ||
           error_set(error, "dir must be forward, back, both or none, not \"%.80s\"", direction);
}

static bool read_uses(const char *spelling, int *uses, Error *error)
{
    if (!*spelling) {
        return true;
    }

    char *end;
    long number = strtol(spelling, &end, 10);
    if (*end || number < 1 || number > MAX_USES) {
        return error_set(error, "uses must be a whole number from 1 to %d, not \"%.80s\"", MAX_USES,
                         spelling);
    }
    *uses = (int)number;
    return true;
}

static bool copy_edges(Agraph_t *graph, const int *number_of, Dot *dot, Error *error)
{
    dot->edges = NEW_ARRAY(Passage, agnedges(graph));
    for (Agnode_t *node = agfstnode(graph); node; node = agnxtnode(graph, node)) {
        for (Agedge_t *edge = agfstout(graph, node); edge; edge = agnxtout(graph, edge)) {
            int from = number_of[AGSEQ(node)];
            int to = number_of[AGSEQ(aghead(edge))];
            Passage passage = {from, to, false, UNLIMITED};
            if (!read_direction(graph, edge, &passage, error) ||
                !read_uses(find_value(graph, edge, AGEDGE, "uses"), &passage.uses, error)) {
                return error_locate(error, "the edge from \"%.80s\" to \"%.80s\"",
                                    dot_field(dot, from, DOT_NAME), dot_field(dot, to, DOT_NAME));
            }
            dot->edges[dot->edge_count++] = passage;
        }
    }
    return true;
}

static bool copy_graph(Agraph_t *graph, Dot *dot, Error *error)
{
    if (agnnodes(graph) < 1 || agnnodes(graph) > MAX_VERTICES) {
        return error_set(error, "the graph needs from 1 to %d nodes", MAX_VERTICES);
    }
    for (Agsym_t *key = NULL; (key = agnxtattr(graph, AGRAPH, key)) != NULL;) {
        add_string(dot, &dot->settings, key->name);
        add_string(dot, &dot->settings, agxget(graph, key));
    }

    int *number_of = NEW_ARRAY(int, AGSEQ(aglstnode(graph)) + 1);
    for (Agnode_t *node = agfstnode(graph); node; node = agnxtnode(graph, node)) {
        number_of[AGSEQ(node)] = dot->node_count++;
        add_string(dot, &dot->fields, agnameof(node));
        for (int field = DOT_NAME + 1; field < DOT_NODE_FIELDS; field++) {
            add_string(dot, &dot->fields, find_value(graph, node, AGNODE, FIELD_NAMES[field]));
        }
    }
    bool copied = copy_edges(graph, number_of, dot, error);
    free(number_of);
    return copied;
}

bool dot_parse(const char *text, Dot *dot, Error *error)
{
    Agraph_t *graph = dot_survey(text, error) ? parse(text, error) : NULL;
    if (!graph) {
        return false;
    }
    bool copied = copy_graph(graph, dot, error);
    agclose(graph);
    return copied;
}

#else

bool dot_parse(const char *text, Dot *dot, Error *error)
{
    (void)text;
    (void)dot;
    return error_set(error, "this is DOT, but pebbles was built without Graphviz; install "
                            "libcgraph (libgraphviz-dev on Debian) and configure again");
}

#endif

void dot_free(Dot *dot)
{
    free(dot->edges);
    text_free(&dot->chars);
    list_free(&dot->fields);
    list_free(&dot->settings);
}

const char *dot_field(const Dot *dot, int node, DotField field)
{
    return dot->chars.chars + dot->fields.items[node * DOT_NODE_FIELDS + (int)field];
}

const char *dot_setting(const Dot *dot, const char *name)
{
    for (int i = 0; i < dot->settings.count; i += 2) {
        const char *value = dot->chars.chars + dot->settings.items[i + 1];
        if (*value && strcasecmp(dot->chars.chars + dot->settings.items[i], name) == 0) {
            return value;
        }
    }
    return "";
}
