/*
 * {a b} -- {c d} joins every pair, so a short text can ask for any number of edges, and libcgraph
 * cannot be stopped while it makes them. Here they are counted without being made. libcgraph also
 * enters each node and edge in every subgraph around it, so those entries are counted too.
 */
#include "format/read/graph/dot_parse.h"

#include "base/limits.h"
#include "base/names.h"
#include "format/read/graph/dot_tokens.h"

#include <string.h>

enum {
    MAX_DEPTH = 5000, /* libcgraph takes no more either */
    MAX_ENTRIES = MAX_EDGES,
    SHOWN_BYTES = 40
};

/* A pair of braces that is open. A subgraph with a name can be opened many times. */
typedef struct Scope {
    const struct Scope *outer; /* NULL for the graph's own braces */
    int subgraph;
    int depth;
    int start; /* as an offset in the text */
} Scope;

/* One side of an edge sign: a subgraph, or else a list of so many nodes. */
typedef struct {
    int subgraph;
    int listed;
} Side;

typedef struct {
    int last_mention; /* the start of the latest scope that has named it */
    long long last_count;
} Node;

typedef struct {
    const char *text;
    DotToken token;
    Text name;
    Error *error;

    Names node_names; /* of the nodes in subgraphs; the others need no record */
    Node *nodes;
    int node_capacity;
    Names subgraph_keys;
    IntList *members; /* of each subgraph; reopening one can repeat a node */
    int subgraph_capacity;

    long long counts; /* how often members have been counted */
    long long edges;
    long long entries;
} Survey;

static int offset(const Survey *survey)
{
    return (int)(survey->token.start - survey->text);
}

static void advance(Survey *survey)
{
    survey->token = dot_token(survey->token.end);
}

static bool take_sign(Survey *survey, char sign)
{
    bool found = dot_is_sign(survey->token, sign);
    if (found) {
        advance(survey);
    }
    return found;
}

static bool is_name(DotToken token)
{
    return token.kind == DOT_STRING ||
           (token.kind == DOT_WORD && !dot_is_keyword(token, "subgraph") &&
            !dot_is_keyword(token, "graph") && !dot_is_keyword(token, "node") &&
            !dot_is_keyword(token, "edge"));
}

static const char *take_name(Survey *survey)
{
    text_cut(&survey->name, 0);
    survey->token = dot_take_name(survey->token, &survey->name);
    return text_string(&survey->name);
}

static bool has_ended(const Survey *survey)
{
    return survey->token.kind == DOT_END || survey->token.kind == DOT_UNCLOSED;
}

/* Puts the line of the offset before the error. */
static bool locate(const Survey *survey, int place)
{
    int line = 1;
    for (int i = 0; i < place; i++) {
        line += survey->text[i] == '\n';
    }
    return error_locate(survey->error, "DOT: line %d", line);
}

static bool check_limits(const Survey *survey, int place)
{
    if (survey->edges > MAX_EDGES) {
        error_set(survey->error, "this brings the graph to %lld edges, past the limit of %d",
                  survey->edges, MAX_EDGES);
    } else if (survey->entries > MAX_ENTRIES) {
        error_set(survey->error,
                  "the subgraphs hold more than the limit of %d nodes and edges, where each counts "
                  "once for every subgraph around it",
                  MAX_ENTRIES);
    } else {
        return true;
    }
    return locate(survey, place);
}

/* The scopes that were open at the node's last mention have it already. */
static void enter_node(Survey *survey, const Scope *scope, const char *name)
{
    int known = names_count(&survey->node_names);
    int node = names_add(&survey->node_names, name);
    if (node == known) {
        RESERVE(survey->nodes, known, survey->node_capacity);
        survey->nodes[node] = (Node){.last_mention = NONE};
    }

    int last_mention = survey->nodes[node].last_mention;
    for (const Scope *open = scope; open->outer && open->start > last_mention; open = open->outer) {
        list_add(&survey->members[open->subgraph], node);
        survey->entries++;
    }
    survey->nodes[node].last_mention = max_int(last_mention, scope->start);
}

/* Drops the repeats, so the time is paid for by the entries and the edges that are counted. */
static int count_nodes(Survey *survey, Side side)
{
    if (side.subgraph == NONE) {
        return side.listed;
    }

    IntList *members = &survey->members[side.subgraph];
    int kept = 0;
    survey->counts++;
    for (int i = 0; i < members->count; i++) {
        Node *node = &survey->nodes[members->items[i]];
        if (node->last_count != survey->counts) {
            node->last_count = survey->counts;
            members->items[kept++] = members->items[i];
        }
    }
    members->count = kept;
    return kept;
}

static bool is_empty(const Survey *survey, Side side)
{
    return (side.subgraph == NONE ? side.listed : survey->members[side.subgraph].count) == 0;
}

static bool read_statements(Survey *survey, const Scope *scope);

/* A name stands for the same subgraph only within the same parent. */
static int find_subgraph(Survey *survey, int parent)
{
    char *key = is_name(survey->token) ? text_new("%d %s", parent, take_name(survey))
                                       : text_new("%d", offset(survey));
    int known = names_count(&survey->subgraph_keys);
    int subgraph = names_add(&survey->subgraph_keys, key);
    if (subgraph == known) {
        RESERVE(survey->members, known, survey->subgraph_capacity);
        survey->members[subgraph] = (IntList){0};
    }
    free(key);
    return subgraph;
}

static bool read_subgraph(Survey *survey, const Scope *outer, Side *side)
{
    if (outer->depth == MAX_DEPTH) {
        error_set(survey->error, "subgraphs are nested past the limit of %d deep", MAX_DEPTH);
        return locate(survey, offset(survey));
    }
    if (survey->token.kind == DOT_WORD) {
        advance(survey);
    }

    side->subgraph = find_subgraph(survey, outer->subgraph);
    Scope scope = {outer, side->subgraph, outer->depth + 1, offset(survey)};
    return !take_sign(survey, '{') || read_statements(survey, &scope);
}

/* Takes no token if there is neither a subgraph nor a name. */
static bool read_side(Survey *survey, const Scope *scope, Side *side)
{
    *side = (Side){.subgraph = NONE};
    if (dot_is_sign(survey->token, '{') || dot_is_keyword(survey->token, "subgraph")) {
        return read_subgraph(survey, scope, side);
    }

    for (bool goes_on = true; goes_on && is_name(survey->token); goes_on = take_sign(survey, ',')) {
        int place = offset(survey);
        const char *name = take_name(survey);
        if (take_sign(survey, '=')) {
            take_name(survey);
            break;
        }

        side->listed++;
        if (scope->outer) {
            enter_node(survey, scope, name);
        }
        while (take_sign(survey, ':')) {
            take_name(survey); /* a port */
        }
        if (!check_limits(survey, place)) {
            return false;
        }
    }
    return true;
}

/* Edges are made when the chain ends, by when a later side may have added to an earlier one. */
static bool read_chain(Survey *survey, const Scope *scope)
{
    int place = offset(survey);
    Side *sides = NULL;
    int count = 0;
    int capacity = 0;
    bool fits;
    for (;; advance(survey)) {
        RESERVE(sides, count, capacity);
        fits = read_side(survey, scope, &sides[count++]);
        if (!fits || survey->token.kind != DOT_EDGE) {
            break;
        }
    }

    for (int i = 1; fits && i < count; i++) {
        if (!is_empty(survey, sides[i - 1]) && !is_empty(survey, sides[i])) {
            long long edges = count_nodes(survey, sides[i - 1]);
            edges *= count_nodes(survey, sides[i]);
            survey->edges += edges;
            survey->entries += edges <= MAX_EDGES ? edges * scope->depth : 0;
            fits = check_limits(survey, place);
        }
    }
    free(sides);
    return fits;
}

static void skip_attributes(Survey *survey)
{
    while (!has_ended(survey) && !dot_is_sign(survey->token, '{') &&
           !dot_is_sign(survey->token, '}') && !take_sign(survey, ']')) {
        advance(survey);
    }
}

/* Up to and with the closing brace. */
static bool read_statements(Survey *survey, const Scope *scope)
{
    while (!has_ended(survey) && !take_sign(survey, '}')) {
        DotToken token = survey->token;
        if (dot_is_sign(token, '[')) {
            skip_attributes(survey);
        } else if (!is_name(token) && !dot_is_sign(token, '{') &&
                   !dot_is_keyword(token, "subgraph")) {
            advance(survey);
        } else if (!read_chain(survey, scope)) {
            return false;
        }
    }
    return true;
}

/* Graphviz 13 and later would drop the rest of the graph's last line without a word. */
static bool check_end(const Survey *survey)
{
    const char *rest = survey->token.start;
    if (survey->token.kind == DOT_END) {
        return true;
    }

    int shown = (int)strcspn(rest, "\n");
    shown = min_int(shown, SHOWN_BYTES);
    if (survey->token.kind == DOT_UNCLOSED) {
        error_set(survey->error, "syntax error: the string that starts with '%.*s' is never closed",
                  shown, rest);
    } else {
        error_set(survey->error,
                  "'%.*s' comes after the graph's closing brace; a DOT file must hold one whole "
                  "graph and nothing else",
                  shown, rest);
    }
    return locate(survey, offset(survey));
}

bool dot_survey(const char *text, Error *error)
{
    Survey survey = {.text = text, .token = dot_token(text), .error = error};
    while (!has_ended(&survey) && !take_sign(&survey, '{')) {
        advance(&survey);
    }
    bool is_sound = read_statements(&survey, &(Scope){.subgraph = NONE}) && check_end(&survey);

    for (int i = 0; i < names_count(&survey.subgraph_keys); i++) {
        list_free(&survey.members[i]);
    }
    free(survey.members);
    free(survey.nodes);
    names_free(&survey.subgraph_keys);
    names_free(&survey.node_names);
    text_free(&survey.name);
    return is_sound;
}
