/*
 * A tree of millions of moves would take gigabytes. So the syntax is checked first, and then one
 * value is taken at a time.
 */
#include "format/read/plan_json.h"

#include "format/json/json.h"
#include "format/json/syntax.h"

#include <string.h>
#include <strings.h>

size_t read_plan_string_length(const char *text)
{
    size_t length = 1;
    while (text[length] && text[length] != '"') {
        length += text[length] == '\\' && text[length + 1] ? 2 : 1;
    }
    return text[length] ? length + 1 : 0;
}

static const char *skip_marks(const char *at)
{
    return at + strspn(at, " \t\r\n,:");
}

static const char *skip_value(const char *at)
{
    if (!strchr("\"[{", *at)) {
        return at + strcspn(at, " \t\r\n,]}");
    }

    int depth = 0;
    do {
        depth += (*at == '[' || *at == '{') - (*at == ']' || *at == '}');
        at += *at == '"' ? read_plan_string_length(at) : 1;
    } while (depth > 0);
    return at;
}

static bool read_name(const cJSON *item, Text *name, Error *error)
{
    const char *spelled = json_name(item, name, error);
    if (spelled && spelled != name->chars) {
        text_cut(name, 0);
        text_add(name, spelled);
    }
    return spelled != NULL;
}

/* Where the value of a key starts, or NULL. */
static const char *find_value(const char *object, const char *wanted)
{
    for (const char *at = skip_marks(object + 1); *at != '}'; at = skip_marks(skip_value(at))) {
        cJSON *key = json_take_value(&at);
        bool is_wanted = strcasecmp(key->valuestring, wanted) == 0;
        cJSON_Delete(key);
        if (is_wanted) {
            return at;
        }
    }
    return NULL;
}

static bool read_seed(const char *at, Text *seed, Error *error)
{
    cJSON *value = json_take_value(&at);
    bool read = cJSON_IsNull(value) || read_name(value, seed, error);
    cJSON_Delete(value);
    return read || error_locate(error, "\"seed\"");
}

bool read_plan_json_open(const char *text, JsonPlan *plan, Text *seed, Error *error)
{
    if (!json_check_syntax(text, error)) {
        return false;
    }

    const char *root = skip_marks(text);
    const char *moves = *root == '{' ? find_value(root, "moves") : root;
    const char *stated = *root == '{' ? find_value(root, "seed") : NULL;
    if (!moves) {
        return error_set(error, "\"moves\" is missing");
    }
    if (*moves != '[' && *moves != 'n') {
        return error_set(error, "\"moves\" must be a list, such as [[7, 8], [4, 7]]");
    }

    *plan = (JsonPlan){.at = *moves == '[' ? skip_marks(moves + 1) : NULL};
    return !stated || read_seed(stated, seed, error);
}

static bool read_end(const cJSON *use, const char *key, Text *name, Error *error)
{
    const cJSON *end = json_get(use, key);
    if (!end) {
        return error_set(error, "\"%s\" is missing", key);
    }
    return read_name(end, name, error) || error_locate(error, "\"%s\"", key);
}

static bool read_tool_use(const cJSON *use, WrittenStep *step, Error *error)
{
    const char *name = cJSON_GetStringValue(json_get(use, "tool"));
    for (int tool = 0; name && tool < TOOL_COUNT; tool++) {
        if (strcasecmp(name, step_name((StepKind)tool)) == 0) {
            step->step_kind = (StepKind)tool;
            return read_end(use, "from", &step->from, error) &&
                   read_end(use, "to", &step->to, error);
        }
    }
    return error_set(error, "\"tool\" must be \"swap\", \"lift\" or \"link\"");
}

static bool read_turn(const cJSON *move, WrittenStep *step, Error *error)
{
    step->step_kind = STEP_TURN;
    step->is_back = false;
    return read_end(move, "turn", &step->from, error) &&
           json_bool(json_get(move, "back"), &step->is_back, error);
}

/* A slide is a pair or a pebble's label, and a turn or the use of a tool is an object. */
static bool read_move(const cJSON *move, WrittenStep *step, Error *error)
{
    step->kind = WRITTEN_STEP;
    step->step_kind = STEP_SLIDE;
    text_cut(&step->label, 0);
    if (cJSON_IsString(move) || cJSON_IsNumber(move)) {
        step->kind = WRITTEN_LABEL;
        return read_name(move, &step->label, error);
    }
    if (cJSON_IsObject(move) && json_get(move, "tool")) {
        return read_tool_use(move, step, error);
    }
    if (cJSON_IsObject(move) && json_get(move, "turn")) {
        return read_turn(move, step, error);
    }
    if (!cJSON_IsArray(move)) {
        return json_expected(move, "a pair [from, to]", error);
    }
    if (cJSON_GetArraySize(move) != 2) {
        return error_set(error, "expected a pair [from, to], but found a list of %d",
                         cJSON_GetArraySize(move));
    }
    return read_name(move->child, &step->from, error) &&
           read_name(move->child->next, &step->to, error);
}

bool read_plan_json_next(JsonPlan *plan, WrittenStep *step, Error *error)
{
    if (!plan->at || *plan->at == ']') {
        step->kind = WRITTEN_END;
        return true;
    }

    cJSON *move = json_take_value(&plan->at);
    bool read = read_move(move, step, error);
    cJSON_Delete(move);
    plan->count++;
    return read || error_locate(error, "move %lld", plan->count);
}
