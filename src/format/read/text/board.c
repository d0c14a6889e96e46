/* From the drawings, and the lines that add to them, to the keys "graph", "start" and "goal". */
#include "format/read/text/internal.h"

#include "format/read/board/rows.h"
#include "graph/cells.h"

#include <math.h>
#include <string.h>

static const Section *find(const Translation *translation, TextKey key)
{
    return sections_find(&translation->sections, key);
}

static bool read_ids(Translation *translation, Error *error)
{
    for (int i = 0; i < translation->places.cell_count; i++) {
        const Token *token = translation->places.cells[i].token;
        if (names_add_exact(&translation->ids, token->name) != i) {
            return token_refuse(token, error, "two places are called \"%.80s\"", token->name);
        }
    }
    return true;
}

static bool read_drawings(Translation *translation, Error *error)
{
    const Section *start = find(translation, TEXT_START);
    const Section *goal = find(translation, TEXT_GOAL);
    const Section *places = find(translation, TEXT_PLACES);
    if (!start || !goal) {
        return error_set(error, start ? "there is no goal; draw the board again under \"Goal:\""
                                      : "there is no start; draw the board under \"Start:\"");
    }
    if (places && translation->is_family) {
        return error_set(error, "line %d: a family's places go by their numbers, from 0",
                         places->line);
    }

    bool may_be_list = places || translation->is_family;
    return drawing_read(start, may_be_list, &translation->start, error) &&
           drawing_read(goal, may_be_list, &translation->goal, error) &&
           drawing_check_shape(&translation->goal, &translation->start, error) &&
           (!places || (drawing_read(places, true, &translation->places, error) &&
                        drawing_check_shape(&translation->places, &translation->start, error) &&
                        read_ids(translation, error)));
}

/* Refuses the lines that this form of drawing would have to ignore. */
static bool check_form(const Translation *translation, Error *error)
{
    DrawingForm form = translation->start.form;
    const Section *positions = find(translation, TEXT_POSITIONS);
    const Section *order = find(translation, TEXT_ORDER);
    const Section *walls = find(translation, TEXT_WALLS);
    if (form == FORM_ART && translation->graph) {
        return error_set(error, "line %d: line art is its own graph, so leave \"Graph:\" out",
                         find(translation, TEXT_GRAPH)->line);
    }
    if (positions && (form == FORM_TRAY || translation->is_family)) {
        return error_set(error, "line %d: a tray or a family has its own positions",
                         positions->line);
    }
    if (order && translation->is_family) {
        return error_set(error, "line %d: a family has its own order", order->line);
    }
    return !walls || form == FORM_TRAY || translation->graph ||
           error_set(error, "line %d: only a tray or a family has walls; leave the edge out",
                     walls->line);
}

static bool read_next_in_order(Cursor *cursor, Error *error)
{
    Translation *translation = cursor->translation;
    const Token *token = cursor_peek(cursor);
    int cell = NONE;
    if (!cursor_read_place(cursor, &cell, error)) {
        return false;
    }
    if (translation->is_ordered[cell]) {
        return token_refuse(token, error, "\"%.80s\" comes twice", token->name);
    }
    translation->is_ordered[cell] = true;
    translation->order[translation->ordered++] = cell;
    return true;
}

/* The places that "Order:" leaves out follow in reading order. */
static bool read_order(Translation *translation, Error *error)
{
    if (!lists_read(translation, TEXT_ORDER, read_next_in_order, error)) {
        return false;
    }
    for (int cell = 0; cell < translation->start.cell_count; cell++) {
        if (!translation->is_ordered[cell]) {
            translation->order[translation->ordered++] = cell;
        }
    }
    return true;
}

static bool read_coordinate(const char **at, double *value)
{
    char *end;
    *at += strspn(*at, " \n,");
    *value = strtod(*at, &end);
    bool is_number = end > *at && isfinite(*value);
    *at = end;
    return is_number;
}

/* They are in the order of the vertices, and replace those of the drawing. */
static bool read_positions(Translation *translation, const Section *section, Error *error)
{
    int count = translation->start.cell_count;
    const char *at = text_string(&section->body);
    bool read = true;
    for (int vertex = 0; read && vertex < count; vertex++) {
        Point *point = &translation->start.cells[translation->order[vertex]].point;
        read = read_coordinate(&at, &point->x) && read_coordinate(&at, &point->y);
    }
    return (read && !at[strspn(at, " \n,")]) ||
           error_set(error, "line %d: expected %d position%s such as 2,0.5, one for each place",
                     section->line, count, plural(count));
}

static bool add_vertices(Translation *translation, Error *error)
{
    const Section *positions = find(translation, TEXT_POSITIONS);
    if (positions && !read_positions(translation, positions, error)) {
        return false;
    }

    Text *json = &translation->json;
    translation_add_item(translation, "\"vertices\": [");
    for (int vertex = 0; vertex < translation->start.cell_count; vertex++) {
        int cell = translation->order[vertex];
        translation_add_id(translation, "{\"id\": ", cell);
        if (positions || translation->start.form != FORM_LIST) {
            text_add(json, ", \"x\": ");
            json_add_number(json, translation->start.cells[cell].point.x);
            text_add(json, ", \"y\": ");
            json_add_number(json, translation->start.cells[cell].point.y);
        }
        text_add(json, "}");
    }
    text_add(json, "]");
    return true;
}

static void add_drawn_lines(Translation *translation)
{
    for (int i = 0; i < translation->start.line_count; i++) {
        DrawnLine line = translation->start.lines[i];
        translation->is_joined[line.from] = translation->is_joined[line.to] = true;
        if (!translation->is_listed[i]) {
            translation_add_passage(translation, (Passage){line.arrow < 0 ? line.to : line.from,
                                                           line.arrow < 0 ? line.from : line.to,
                                                           line.arrow != 0, UNLIMITED});
        }
    }
}

/* A word beside the drawing would be such a place, and so would a forgotten line. Under "Places:",
 * the author has named each place and so means it. */
static bool refuse_lone_places(const Translation *translation, Error *error)
{
    for (int i = 0; !translation->places.section && i < translation->start.cell_count; i++) {
        const Token *token = translation->start.cells[i].token;
        if (!translation->is_joined[i]) {
            return token_refuse(token, error,
                                "no line leads to \"%.80s\"; if it is a place on its own, name "
                                "every place under \"Places:\"",
                                token->name);
        }
    }
    return true;
}

/* `is_drawn` says whether the lines of the drawing belong in this list. */
static bool add_pairs(Translation *translation, TextKey key, bool is_drawn, Error *error)
{
    bool are_edges = key == TEXT_EDGES;
    if (!find(translation, key) && !(is_drawn && (are_edges || translation->start.line_count))) {
        return true;
    }

    translation_add_item(translation, are_edges ? "\"edges\": [" : "\"walls\": [");
    if (!lists_read(translation, key, are_edges ? lists_read_edge : lists_read_wall, error)) {
        return false;
    }
    if (is_drawn) {
        add_drawn_lines(translation);
    }
    text_add(&translation->json, "]");
    return true;
}

static bool add_graph(Translation *translation, Error *error)
{
    const Drawing *start = &translation->start;
    const char *graph = translation->graph;
    bool is_tray = start->form == FORM_TRAY;
    bool is_grid = !graph && start->columns > 0 && !translation->places.section;
    Text *json = &translation->json;

    translation_add_item(translation, "\"graph\": {");
    if (is_grid) {
        text_format(json, "\"family\": \"grid:%dx%d\"", start->columns,
                    start->cell_count / start->columns);
    } else if (graph || is_tray) {
        text_add(json, translation->is_family ? "\"family\": " : "\"shape\": ");
        json_add_string(json, graph ? graph : cells_name(SHAPE_TRAY));
    }

    bool added = (is_grid || translation->is_family || add_vertices(translation, error)) &&
                 add_pairs(translation, TEXT_WALLS, is_tray, error) &&
                 add_pairs(translation, TEXT_EDGES, !graph && !is_tray, error) &&
                 (start->form != FORM_ART || refuse_lone_places(translation, error));
    text_add(json, "}");
    return added;
}

static bool is_hole(const Token *token)
{
    return token_is(token, "0") || token_is(token, ".") || token_is(token, "_");
}

static bool add_board(Translation *translation, const Drawing *drawing, Error *error)
{
    bool is_goal = drawing == &translation->goal;
    translation_add_item(translation, is_goal ? "\"goal\": [" : "\"start\": [");
    for (int vertex = 0; vertex < drawing->cell_count; vertex++) {
        const Token *token = drawing->cells[translation->order[vertex]].token;
        bool is_open = is_goal && token_is(token, "?");
        if (!token->is_quoted) {
            rows_simplify_cell(token->name);
        }
        if (!token->is_quoted && !is_open && strpbrk(token->name, "#?*")) {
            return token_refuse(token, error,
                                "\"%.80s\" needs quotes to be a label; a hole is . and, in the "
                                "goal, ? is a place where anything may end",
                                token->name);
        }
        translation_add_item(translation, "");
        json_add_string(&translation->json, is_open || is_hole(token) ? "" : token->name);
    }
    text_add(&translation->json, "]");
    return true;
}

/* A partial goal cannot ask for a hole, so "." beside "?" would promise more than is checked. */
static bool add_partial_goal(Translation *translation, Error *error)
{
    const Token *hole = NULL;
    bool is_partial = sections_say_yes(&translation->sections, TEXT_PARTIAL_GOAL);
    for (int i = translation->goal.cell_count - 1; i >= 0; i--) {
        const Token *token = translation->goal.cells[i].token;
        is_partial |= token_is(token, "?");
        hole = is_hole(token) ? token : hole;
    }
    if (is_partial) {
        translation_add_item(translation, "\"partial_goal\": true");
    }
    return !is_partial || !hole ||
           token_refuse(
               hole, error,
               "a partial goal cannot ask for a hole; write ? wherever it names no pebble");
}

bool board_translate(Translation *translation, Error *error)
{
    const Section *graph = find(translation, TEXT_GRAPH);
    translation->graph = graph ? section_prose(graph) : NULL;
    translation->is_family = graph && cells_find_kind(translation->graph) == SHAPE_FREE;
    if (!read_drawings(translation, error) || !check_form(translation, error)) {
        return false;
    }

    int count = translation->start.cell_count;
    translation->order = NEW_ARRAY(int, count);
    translation->is_ordered = NEW_ARRAY(bool, count);
    translation->is_joined = NEW_ARRAY(bool, count);
    translation->is_listed = NEW_ARRAY(bool, translation->start.line_count);
    return read_order(translation, error) && add_graph(translation, error) &&
           add_board(translation, &translation->start, error) &&
           add_board(translation, &translation->goal, error) &&
           add_partial_goal(translation, error);
}
