/*
 * Graphviz's tools reorder nodes, so `index` gives the order. `family` and `board` say how to draw,
 * and hold only while the edges and positions bear them out, since a user may edit those.
 */
#include "format/read/graph/dot.h"

#include "base/unicode.h"
#include "format/read/formats.h"
#include "format/read/graph/dot_parse.h"
#include "format/read/graph/dot_tokens.h"
#include "format/read/json.h"
#include "format/read/positions.h"
#include "format/read/reader_common.h"
#include "game/walls.h"
#include "graph/cells.h"
#include "graph/family/family.h"
#include "words/labels.h"

#include <math.h>
#include <string.h>
#include <strings.h>

/* The brace tells DOT from a title such as "Graph of the town". A faulty name before it is let
 * through while it keeps to one line, so that the error is about the name. */
bool dot_recognises(const char *text)
{
    DotToken token = dot_token(text);
    if (dot_is_keyword(token, "strict")) {
        token = dot_token(token.end);
    }
    if (!dot_is_keyword(token, "graph") && !dot_is_keyword(token, "digraph")) {
        return false;
    }

    const char *line_end = token.end + strcspn(token.end, "\n");
    Text name = {0};
    token = dot_take_name(dot_token(token.end), &name);
    text_free(&name);
    while (token.start < line_end && token.kind != DOT_UNCLOSED && !dot_is_sign(token, '{')) {
        token = dot_token(token.end);
    }
    return dot_is_sign(token, '{') || (token.kind == DOT_UNCLOSED && strchr(token.start, '{'));
}

/* The nodes with an `index` in that order, then the rest as they came. */
static int *order_nodes(const Dot *dot)
{
    int count = dot->node_count;
    int *claimed_by = alloc_filled(count, NONE);
    IntList rest = {0};
    for (int node = 0; node < count; node++) {
        const char *spelling = dot_field(dot, node, DOT_INDEX);
        char *end;
        long index = strtol(spelling, &end, 10);
        if (*spelling && !*end && index >= 0 && index < count && claimed_by[index] == NONE) {
            claimed_by[index] = node;
        } else {
            list_add(&rest, node);
        }
    }

    int placed = 0;
    for (int index = 0; index < count; index++) {
        if (claimed_by[index] != NONE) {
            claimed_by[placed++] = claimed_by[index];
        }
    }
    for (int i = 0; i < rest.count; i++) {
        claimed_by[placed++] = rest.items[i];
    }
    list_free(&rest);
    return claimed_by;
}

static void use_edges(const Dot *dot, const int *vertex_of, Puzzle *puzzle)
{
    PassageList passages = {0};
    for (int i = 0; i < dot->edge_count; i++) {
        Passage edge = dot->edges[i];
        edge.from = vertex_of[edge.from];
        edge.to = vertex_of[edge.to];
        reader_add_passage(puzzle, &passages, edge);
    }
    gates_settle(&puzzle->rules.gates, &passages.plain);
    reader_use_edges(puzzle, names_count(&puzzle->vertex_ids), &passages.all);
    reader_free_passages(&passages);
}

static bool has_boards(const Dot *dot, int node)
{
    return *dot_field(dot, node, DOT_START) || *dot_field(dot, node, DOT_GOAL);
}

/* Two Unicode spellings of a name are one vertex, unless each has a start or goal of its own. */
static int add_vertex(const Dot *dot, int node, int *nodes, Names *ids)
{
    const char *id = dot_field(dot, node, DOT_NAME);
    int count = names_count(ids);
    int vertex = names_add(ids, id);
    if (vertex < count && has_boards(dot, node) && has_boards(dot, nodes[vertex])) {
        vertex = names_add_exact(ids, id);
    }
    if (vertex < count && strcmp(id, names_get(ids, vertex)) == 0) {
        return NONE;
    }
    if (vertex == count || has_boards(dot, node)) {
        nodes[vertex] = node;
    }
    return vertex;
}

/* Leaves in `nodes` the one that describes each vertex. */
static bool read_graph(const Dot *dot, int *nodes, Puzzle *puzzle, Error *error)
{
    int *vertex_of = NEW_ARRAY(int, dot->node_count);
    bool read = true;
    for (int i = 0; read && i < dot->node_count; i++) {
        int node = nodes[i];
        const char *id = dot_field(dot, node, DOT_NAME);
        if (!*id || !unicode_string_is_safe(id)) {
            read = error_set(error, "node \"%.80s\": a name cannot %s", id,
                             *id ? "hold a control character" : "be empty");
        } else {
            vertex_of[node] = add_vertex(dot, node, nodes, &puzzle->vertex_ids);
            read = vertex_of[node] != NONE ||
                   error_set(error, "two nodes are both called \"%.80s\"", id);
        }
    }

    if (read) {
        use_edges(dot, vertex_of, puzzle);
    }
    free(vertex_of);
    return read;
}

static bool read_board(const Dot *dot, const int *nodes, DotField field, Puzzle *puzzle,
                       Error *error)
{
    int *board = field == DOT_START ? puzzle->start : puzzle->goal;
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        const char *label = dot_field(dot, nodes[vertex], field);
        if (!unicode_string_is_safe(label)) {
            return error_set(error, "node \"%.80s\": the label \"%.80s\" holds a control character",
                             names_get(&puzzle->vertex_ids, vertex), label);
        }
        board[vertex] = strcmp(label, "0") == 0 ? HOLE : names_add_exact(&puzzle->labels, label);
    }
    return true;
}

/* "x,y", with y upwards. A third number or a ! may follow. */
static bool read_point(const char *pos, Point *point)
{
    char *comma;
    char *end;
    point->x = strtod(pos, &comma);
    if (comma == pos || *comma != ',') {
        return false;
    }
    point->y = 0 - strtod(comma + 1, &end);
    return end > comma + 1 && strchr(",! ", *end) && fabs(point->x) <= POSITION_LIMIT &&
           fabs(point->y) <= POSITION_LIMIT;
}

static Point *read_points(const Dot *dot, const int *nodes, int count, const Warnings *warnings)
{
    Point *points = NEW_ARRAY(Point, count);
    int given = 0;
    int faulty = NONE;
    for (int vertex = 0; vertex < count; vertex++) {
        const char *pos = dot_field(dot, nodes[vertex], DOT_POS);
        given += *pos != '\0';
        faulty = faulty == NONE && !read_point(pos, &points[vertex]) ? vertex : faulty;
    }

    const char *fault = faulty == NONE ? "has the pos of another" : "has no pos such as \"1,2\"";
    faulty = faulty == NONE ? positions_find_clash(points, count).to : faulty;
    if (faulty == NONE) {
        return points;
    }
    if (given > 1) {
        json_warn(warnings, "node \"%.80s\" %s, so the whole graph is laid out afresh",
                  dot_field(dot, nodes[faulty], DOT_NAME), fault);
    }
    free(points);
    return NULL;
}

/* Under walls=true, the edges that the file leaves out of a family or a tray are its walls. */
static bool has_edges_of(const Dot *dot, const Puzzle *puzzle, const Graph *whole)
{
    return strcasecmp(dot_setting(dot, "walls"), "true") == 0 ? puzzle_lies_within(puzzle, whole)
                                                              : graph_equals(&puzzle->graph, whole);
}

static bool is_family(const Dot *dot, const Puzzle *puzzle, const FamilyGraph *family)
{
    const Point *points = puzzle->shape.points;
    const Point *usual = family->shape.points;
    bool same = has_edges_of(dot, puzzle, &family->graph);
    Text id = {0};

    for (int vertex = 0; same && vertex < puzzle->graph.vertex_count; vertex++) {
        text_cut(&id, 0);
        text_add_int(&id, vertex);
        same = strcmp(text_string(&id), names_get(&puzzle->vertex_ids, vertex)) == 0 &&
               (!points || !usual ||
                (points[vertex].x == usual[vertex].x && points[vertex].y == usual[vertex].y));
    }
    text_free(&id);
    return same;
}

static void adopt_family(const Dot *dot, Puzzle *puzzle, const char *spec)
{
    FamilyGraph family;
    Error ignored; /* the edges are the truth */
    if (!family_build(spec, &family, &ignored)) {
        return;
    }

    if (is_family(dot, puzzle, &family)) {
        Shape unused = puzzle->shape;
        puzzle->shape = family.shape;
        family.shape = unused;
        puzzle->family = alloc_string(family.spec);
        names_free(&puzzle->vertex_ids);
    }
    free(family.spec);
    free(family.shape.points);
    graph_free(&family.graph);
}

static void adopt_tray(const Dot *dot, Puzzle *puzzle, ShapeKind kind)
{
    int count = puzzle->graph.vertex_count;
    Shape tray = {.kind = kind, .points = COPY_ARRAY(Point, puzzle->shape.points, count)};
    EdgeList touching = {0};
    Error ignored; /* as above */
    bool fits = positions_make_tray(&tray, count, &touching, &ignored);
    Graph graph = graph_build(count, &touching);

    if (fits && has_edges_of(dot, puzzle, &graph)) {
        Shape unused = puzzle->shape;
        puzzle->shape = tray;
        tray = unused;
    }
    free(tray.points);
    graph_free(&graph);
    edges_free(&touching);
}

/* NULL if it is not set. */
static char *read_prose(const Dot *dot, const char *name)
{
    cJSON *string = cJSON_CreateString(dot_setting(dot, name));
    char *prose = NULL;
    Error ignored; /* any string is prose */
    if (*dot_setting(dot, name)) {
        json_prose(string, &prose, &ignored);
    }
    cJSON_Delete(string);
    return prose;
}

static void read_settings(const Dot *dot, Puzzle *puzzle)
{
    char *title = read_prose(dot, "title");
    reader_set_title(puzzle, title ? title : "");
    free(title);
    puzzle->description = read_prose(dot, "description");
    puzzle->closing = read_prose(dot, "closing");

    if (*dot_setting(dot, "family")) {
        adopt_family(dot, puzzle, dot_setting(dot, "family"));
    }
    ShapeKind kind = cells_find_kind(dot_setting(dot, "board"));
    if (!puzzle->family && puzzle->shape.points && kind != SHAPE_FREE) {
        adopt_tray(dot, puzzle, kind);
    }
}

static bool read_flag(const Dot *dot, const char *name, bool *flag, Error *error)
{
    const char *value = dot_setting(dot, name);
    if (!*value) {
        return true;
    }
    *flag = strcasecmp(value, "true") == 0;
    return *flag || strcasecmp(value, "false") == 0 ||
           error_set(error, "%s must be true or false, not \"%.80s\"", name, value);
}

static bool read_claims(const Dot *dot, Puzzle *puzzle, Error *error)
{
    const char *par = dot_setting(dot, "par");
    puzzle->par = label_number(par);
    if (*par && puzzle->par == NONE) {
        return error_set(error, "par must be a whole number, not \"%.80s\"", par);
    }
    return read_flag(dot, "unreachable", &puzzle->meant_unreachable, error) &&
           read_flag(dot, "hide_verdict", &puzzle->hides_verdict, error);
}

/* DOT has no lists, so the attribute holds the same JSON as a puzzle file does. */
static bool read_tools(const Dot *dot, Puzzle *puzzle, const Warnings *warnings, Error *error)
{
    const char *json = dot_setting(dot, "tools");
    if (!*json) {
        return true;
    }

    JsonFile file = {json_parse(json, error), false, puzzle, warnings};
    bool read =
        cJSON_IsObject(file.root)
            ? read_json_tools(&file, file.root, error)
            : error_set(error, "tools must be JSON, as in tools=<{\"swap\": 1}>, not %.80s", json);
    unknown_keys_sort(&puzzle->unknown_keys);
    cJSON_Delete(file.root);
    return read;
}

static bool read_turns(const Dot *dot, Puzzle *puzzle, const Warnings *warnings, Error *error)
{
    const char *json = dot_setting(dot, "turns");
    bool has_slides = true;
    bool read = read_flag(dot, "slides", &has_slides, error);
    puzzle->rules.has_no_slides = !has_slides;
    if (!read || !*json) {
        return read;
    }

    JsonFile file = {cJSON_CreateObject(), false, puzzle, warnings};
    read = cJSON_AddItemToObject(file.root, "turns", json_parse(json, error))
               ? read_json_turns(&file, error)
               : error_set(error,
                           "turns must be JSON, as in turns=<[{\"cycles\": [[0, 1]]}]>, not %.80s",
                           json);
    cJSON_Delete(file.root);
    return read;
}

static bool read_partial_goal(const Dot *dot, Puzzle *puzzle, Error *error)
{
    bool is_partial = false;
    return read_flag(dot, "partial_goal", &is_partial, error) &&
           (!is_partial || puzzle_open_goal(puzzle, error));
}

/* Lines need a tray, so this comes after the shape. */
static bool read_metric(const Dot *dot, Puzzle *puzzle, Error *error)
{
    const char *name = dot_setting(dot, "metric");
    cJSON *item = *name ? cJSON_CreateObject() : NULL;
    bool read =
        !item || read_json_metric(cJSON_AddStringToObject(item, "metric", name), puzzle, error);
    cJSON_Delete(item);
    return read;
}

/* Without libcgraph, it fails and says why. libcgraph's parser is global, so only one thread may
 * call this. */
static bool read_dot(InputText *input, Puzzle *puzzle, Error *error)
{
    const Warnings *warnings = input->warnings;
    Dot dot = {0};
    int *nodes = dot_parse(input->text, &dot, error) ? order_nodes(&dot) : NULL;
    bool read = nodes && read_graph(&dot, nodes, puzzle, error) &&
                read_board(&dot, nodes, DOT_GOAL, puzzle, error) &&
                read_board(&dot, nodes, DOT_START, puzzle, error) &&
                read_partial_goal(&dot, puzzle, error);
    if (read) {
        reader_settle_spellings(puzzle, warnings);
    }
    read = read && reader_check_labels(puzzle, error) && read_claims(&dot, puzzle, error) &&
           read_tools(&dot, puzzle, warnings, error) && read_turns(&dot, puzzle, warnings, error);

    if (read) {
        puzzle->shape.points = read_points(&dot, nodes, puzzle->graph.vertex_count, warnings);
        read_settings(&dot, puzzle);
        read = read_metric(&dot, puzzle, error);
        input->goal = GOAL_OWN;
        input->is_bare = true;
        for (int node = 0; node < dot.node_count; node++) {
            input->is_bare &= !has_boards(&dot, node);
        }
    }
    free(nodes);
    dot_free(&dot);
    return read;
}

const Format dot_format = {"dot", "DOT", dot_recognises, .read = read_dot};
