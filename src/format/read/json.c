#include "format/read/json.h"

#include "design/edit/edit.h"
#include "format/read/formats.h"
#include "format/read/plan.h"
#include "format/read/reader_common.h"

#include <limits.h>
#include <string.h>
#include <strings.h>

/* The first is kept as it was written, with the unknown keys, since no edit changes it. */
static const char *const KEYS[] = {
    "pebbles", "format",       "title",  "description", "closing", "graph",        "start",
    "goal",    "tools",        "par",    "unreachable", "draft",   "hide_verdict", "turns",
    "slides",  "partial_goal", "metric", "hints",       "panels",  "author",       "solution",
    NULL};

static const char *const LONG_LISTS[] = {"vertices", "edges", "start", "goal", NULL};

static bool read_label(const cJSON *item, Puzzle *puzzle, Text *spelling, int *label, Error *error)
{
    const char *name = cJSON_IsNull(item) ? "" : json_name(item, spelling, error);
    if (name) {
        *label = strcmp(name, "0") == 0 ? HOLE : names_add_exact(&puzzle->labels, name);
    }
    return name != NULL;
}

static bool read_list(const cJSON *list, Puzzle *puzzle, Text *spelling, int *board, Error *error)
{
    JsonItems items = json_items(list);
    int count = items.left;
    int wanted = puzzle->graph.vertex_count;
    if (count != wanted) {
        bool has_rows = cJSON_IsArray(json_next(&items));
        json_items_free(&items);
        return error_set(error, "the list has %d item%s, but the graph has %d %s; %s", count,
                         plural(count), wanted, wanted == 1 ? "vertex" : "vertices",
                         has_rows ? "write one flat list, row after row"
                                  : "give one for each, with 0 for a hole");
    }

    int vertex = 0;
    for (const cJSON *item; (item = json_next(&items)) != NULL; vertex++) {
        if (!read_label(item, puzzle, spelling, &board[vertex], error)) {
            json_items_free(&items);
            return error_locate(error, "item %d", vertex + 1);
        }
    }
    return true;
}

/* No key comes twice, but two may be spellings of one id. */
static bool read_map(const cJSON *map, Puzzle *puzzle, Text *spelling, int *board, Error *error)
{
    bool *is_given = NEW_ARRAY(bool, puzzle->graph.vertex_count);
    bool read = true;
    for (const cJSON *item = map->child; read && item; item = item->next) {
        int vertex = read_json_vertex(puzzle, item->string, error);
        read = vertex != NONE &&
               (!is_given[vertex] ||
                error_set(error, "the vertex \"%.80s\" comes twice, in two Unicode spellings",
                          item->string)) &&
               read_label(item, puzzle, spelling, &board[vertex], error);
        if (read) {
            is_given[vertex] = true;
        }
    }
    free(is_given);
    return read;
}

bool read_json_board(const cJSON *root, const char *key, Puzzle *puzzle, int *board, Error *error)
{
    const cJSON *item = json_require(root, key, error);
    if (!item) {
        return false;
    }
    if (!cJSON_IsArray(item) && !cJSON_IsObject(item)) {
        return json_expected(item, "a list of labels, or an object from vertex to label", error);
    }

    Text spelling = {0};
    bool read = cJSON_IsArray(item) ? read_list(item, puzzle, &spelling, board, error)
                                    : read_map(item, puzzle, &spelling, board, error);
    text_free(&spelling);
    return read || error_locate(error, "\"%s\"", key);
}

static bool read_words(const cJSON *root, Puzzle *puzzle, Error *error)
{
    char *title = NULL;
    if (!json_prose(json_get(root, "title"), &title, error)) {
        return false;
    }
    if (title) {
        reader_set_title(puzzle, title);
        free(title);
    }
    return json_prose(json_get(root, "description"), &puzzle->description, error) &&
           json_prose(json_get(root, "closing"), &puzzle->closing, error);
}

static bool read_author(const cJSON *item, Puzzle *puzzle, Error *error)
{
    return json_prose(item, &puzzle->author, error);
}

/* A plan in JSON is kept as JSON. */
static bool read_solution(const cJSON *item, Puzzle *puzzle, Error *error)
{
    if (cJSON_IsString(item)) {
        puzzle->solution = read_plan_as_line(item->valuestring);
    } else if (cJSON_IsArray(item) || cJSON_IsObject(item)) {
        char *json = read_json_spelling(item);
        puzzle->solution = read_plan_as_line(json);
        free(json);
    }
    return puzzle->solution || json_expected(item, "a plan, as `solve` prints it", error);
}

static bool read_hints(const cJSON *list, Puzzle *puzzle, Error *error)
{
    Guidance *guidance = &puzzle->guidance;
    if (!cJSON_IsArray(list)) {
        return json_expected(list, "a list", error);
    }

    const cJSON *item;
    cJSON_ArrayForEach (item, list) {
        char *hint = NULL;
        if (!json_prose(item, &hint, error)) {
            names_free(&guidance->hints);
            guidance->hints = (Names){0};
            return error_locate(error, "\"hints\"");
        }
        if (hint && hint[0] != '\0') {
            names_add_exact(&guidance->hints, hint);
        }
        free(hint);
    }
    return true;
}

static bool read_panels(const cJSON *list, Puzzle *puzzle, Error *error)
{
    if (!cJSON_IsArray(list)) {
        return json_expected(list, "a list", error);
    }

    Panels panels;
    memset(panels.hides, true, sizeof panels.hides);

    const cJSON *item;
    cJSON_ArrayForEach (item, list) {
        const char *name = cJSON_IsString(item) ? item->valuestring : "";
        Panel panel = 0;
        while (panel < PANEL_COUNT && strcasecmp(name, PANEL_NAMES[panel]) != 0) {
            panel++;
        }
        if (panel == PANEL_COUNT) {
            json_expected(item, "\"reason\", \"classes\", \"group\" or \"left-to-do\"", error);
            return error_locate(error, "\"panels\"");
        }
        panels.hides[panel] = false;
    }
    puzzle->guidance.panels = panels;
    return true;
}

/* An older file may use the key for something else, so a fault only makes it an unknown key. */
static void read_later_key(JsonFile *file, const char *key,
                           bool (*read)(const cJSON *, Puzzle *, Error *))
{
    const cJSON *item = json_get(file->root, key);
    Error error;
    if (item && !read(item, file->puzzle, &error)) {
        json_warn(file->warnings, "%s, so the key is ignored", error.message);
        read_json_unknown_key(file, item);
    }
}

static bool read_claims(const cJSON *root, Puzzle *puzzle, Error *error)
{
    return json_int(json_get(root, "par"), 0, INT_MAX, &puzzle->par, error) &&
           json_bool(json_get(root, "hide_verdict"), &puzzle->hides_verdict, error) &&
           json_bool(json_get(root, "unreachable"), &puzzle->meant_unreachable, error);
}

bool read_json_metric(const cJSON *item, Puzzle *puzzle, Error *error)
{
    const char *name = METRIC_NAMES[METRIC_SLIDES];
    if (!json_string(item, &name, error)) {
        return false;
    }
    for (Metric metric = 0; metric < METRIC_COUNT; metric++) {
        if (strcasecmp(name, METRIC_NAMES[metric]) == 0) {
            return puzzle_set_metric(puzzle, metric, error) || error_locate(error, "\"metric\"");
        }
    }
    return json_expected(item, "\"slides\", \"runs\" or \"lines\"", error);
}

/* A draft's goal may want a pebble that its start lacks. */
static bool read_partial_goal(const cJSON *item, bool may_be_draft, Puzzle *puzzle, Error *error)
{
    bool is_partial = false;
    return json_bool(item, &is_partial, error) && (!is_partial || puzzle_open_goal(puzzle, error) ||
                                                   may_be_draft || error_locate(error, "\"goal\""));
}

/* A draft that lacks nothing is a level like any other. */
static bool check_finished(const Puzzle *puzzle, bool says_draft, Error *error)
{
    if (!says_draft) {
        return reader_check_labels(puzzle, error);
    }
    if (!edit_is_half_made(puzzle)) {
        return true;
    }

    Text missing = {0};
    edit_add_missing(puzzle, &missing);
    error_set(error, "this level is a draft: %.400s; finish it with pebbles edit", missing.chars);
    text_free(&missing);
    return false;
}

static bool read_root(JsonFile *file, bool for_editing, Error *error)
{
    const cJSON *root = file->root;
    Puzzle *puzzle = file->puzzle;
    bool says_draft = false;
    if (json_get(root, "steps") && !json_get(root, "graph")) {
        return error_set(error, "this is a lesson; open it with pebbles learn");
    }
    if (!json_check_format(root, PUZZLE_FORMAT, error) ||
        !json_check_keys(root, KEYS, NULL, file->warnings, error) ||
        !read_words(root, puzzle, error) || !read_claims(root, puzzle, error) ||
        !json_bool(json_get(root, "draft"), &says_draft, error)) {
        return false;
    }
    file->may_be_empty = says_draft;
    read_later_key(file, "author", read_author);
    read_later_key(file, "solution", read_solution);
    read_later_key(file, "hints", read_hints);
    read_later_key(file, "panels", read_panels);

    /* The goal comes first, so that labels are numbered in its order. */
    const cJSON *graph = json_require(root, "graph", error);
    if (!graph || !read_json_graph(file, graph, error) ||
        !read_json_board(root, "goal", puzzle, puzzle->goal, error) ||
        !read_json_board(root, "start", puzzle, puzzle->start, error) ||
        !read_json_tools(file, json_get(root, "tools"), error) || !read_json_turns(file, error) ||
        !read_json_metric(json_get(root, "metric"), puzzle, error) ||
        !read_partial_goal(json_get(root, "partial_goal"), says_draft || for_editing, puzzle,
                           error)) {
        return false;
    }

    if (!says_draft) {
        reader_settle_spellings(puzzle, file->warnings);
    }
    read_json_pebbles(file, json_get(root, "pebbles"));
    read_json_unknown_keys(file, root, KEYS + 1, KEY_AT_TOP, (Edge){NONE, NONE});
    unknown_keys_sort(&puzzle->unknown_keys);
    puzzle->is_draft = for_editing && edit_is_half_made(puzzle);
    return for_editing || check_finished(puzzle, says_draft, error);
}

bool read_json_puzzle(const char *text, bool for_editing, Puzzle *puzzle, const Warnings *warnings,
                      Error *error)
{
    JsonFile file = {json_parse_sparing(text, LONG_LISTS, error), false, puzzle, warnings};
    bool read = file.root && read_root(&file, for_editing, error);
    cJSON_Delete(file.root);
    return read;
}

/* JSON behind a comment or a Markdown fence counts, so that the error is about those. A brace
 * before a number or another brace is a list, as C and Python write one. */
static bool json_recognises(const char *text)
{
    text += strspn(text, " \t\r\n");
    if (*text == '[') {
        text += 1 + strspn(text + 1, " \t\r\n");
    }
    if (*text == '{') {
        char next = text[1 + strspn(text + 1, " \t\r\n")];
        return next != '{' && (next < '0' || next > '9');
    }
    bool is_comment = strncmp(text, "//", 2) == 0 || strncmp(text, "/*", 2) == 0;
    return (is_comment && strchr(text, '"')) || strncmp(text, "```json", strlen("```json")) == 0;
}

static bool read_json(InputText *input, Puzzle *puzzle, Error *error)
{
    input->goal = GOAL_OWN;
    return read_json_puzzle(input->text, input->is_for_editing, puzzle, input->warnings, error);
}

const Format json_format = {"json", "a puzzle file", json_recognises, .read = read_json};
