#include "format/read/json.h"

static const char *const TOOL_NAMES[] = {"swap", "lift", "link", NULL};
static const char *const TOOL_KEYS[] = {"count", "at", "between", NULL};

static const Edge NOWHERE = {NONE, NONE};

typedef struct {
    JsonFile *file;
    Tool *tool;
    Text spelling;
} Reader;

static bool read_vertex(Reader *reader, const cJSON *item, Error *error)
{
    int vertex;
    if (!read_json_end(reader->file->puzzle, item, &reader->spelling, &vertex, error)) {
        return false;
    }
    list_add(&reader->tool->at, vertex);
    return true;
}

static bool read_pair(Reader *reader, const cJSON *item, Error *error)
{
    const Puzzle *puzzle = reader->file->puzzle;
    if (!cJSON_IsArray(item)) {
        return json_expected(item, "a pair such as [0, 1]", error);
    }
    if (cJSON_GetArraySize(item) != 2) {
        return error_set(error, "a pair has 2 vertices, but this one lists %d",
                         cJSON_GetArraySize(item));
    }

    Edge pair;
    if (!read_json_end(puzzle, item->child, &reader->spelling, &pair.from, error) ||
        !read_json_end(puzzle, item->child->next, &reader->spelling, &pair.to, error)) {
        return false;
    }
    edges_add(&reader->tool->between, pair.from, pair.to);
    return pair.from != pair.to || error_set(error, "a pair needs two different vertices");
}

static bool read_places(Reader *reader, const cJSON *list,
                        bool (*read_place)(Reader *, const cJSON *, Error *), Error *error)
{
    if (!list) {
        return true;
    }
    if (!cJSON_IsArray(list)) {
        return json_expected(list, "a list", error);
    }
    if (!list->child) {
        return error_set(error, "\"%s\" is empty; leave it out to let the tool work anywhere",
                         list->string);
    }

    int number = 1;
    for (const cJSON *item = list->child; item; item = item->next, number++) {
        if (!read_place(reader, item, error)) {
            return error_locate(error, "\"%s\", item %d", list->string, number);
        }
    }
    return true;
}

static bool read_details(JsonFile *file, StepKind kind, const cJSON *item, Error *error)
{
    const cJSON *between = json_get(item, "between");
    if (between && kind == STEP_LIFT) {
        return error_set(error, "a lift takes one pebble, so give \"at\" in place of \"between\"");
    }

    Reader reader = {file, &file->puzzle->rules.tools[kind], {0}};
    char *place = text_new("\"tools\": \"%s\"", step_name(kind));
    reader.tool->count = 1;
    bool read = json_check_keys(item, TOOL_KEYS, place, file->warnings, error) &&
                json_int(json_get(item, "count"), 0, MAX_TOOL_USES, &reader.tool->count, error) &&
                read_places(&reader, json_get(item, "at"), read_vertex, error) &&
                read_places(&reader, between, read_pair, error);

    tool_settle(reader.tool);
    read_json_unknown_keys(file, item, TOOL_KEYS, key_place_of_tool((int)kind), NOWHERE);
    text_free(&reader.spelling);
    free(place);
    return read;
}

static bool read_tool(JsonFile *file, StepKind kind, const cJSON *item, Error *error)
{
    if (cJSON_IsObject(item)) {
        return read_details(file, kind, item, error) ||
               error_locate(error, "\"%s\"", step_name(kind));
    }
    if (item && !cJSON_IsNumber(item)) {
        return json_expected(item, "a count, or an object with \"count\" and \"at\"", error);
    }
    return json_int(item, 0, MAX_TOOL_USES, &file->puzzle->rules.tools[kind].count, error);
}

bool read_json_tools(JsonFile *file, const cJSON *tools, Error *error)
{
    if (!tools) {
        return true;
    }
    if (!cJSON_IsObject(tools)) {
        return json_expected(tools, "an object such as {\"swap\": 1}", error);
    }

    bool read = json_check_keys(tools, TOOL_NAMES, "\"tools\"", file->warnings, error);
    for (StepKind kind = STEP_SWAP; read && kind < TOOL_COUNT; kind++) {
        read = read_tool(file, kind, json_get(tools, step_name(kind)), error);
    }
    read_json_unknown_keys(file, tools, TOOL_NAMES, KEY_IN_TOOLS, NOWHERE);
    return read || error_locate(error, "\"tools\"");
}
