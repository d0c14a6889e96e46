#include "format/read/json.h"

static void add_item(Text *out, const cJSON *item);

/* A double cannot hold every number that a file may, so numbers keep their own spelling. */
static void add_value(Text *out, const cJSON *item)
{
    if (cJSON_IsArray(item) || cJSON_IsObject(item)) {
        text_add_char(out, cJSON_IsArray(item) ? '[' : '{');
        JsonItems items = json_items(item);
        for (const cJSON *child; (child = json_next(&items)) != NULL;) {
            add_item(out, child);
            text_add(out, items.left > 0 ? ", " : "");
        }
        text_add_char(out, cJSON_IsArray(item) ? ']' : '}');
    } else if (cJSON_IsString(item)) {
        json_add_string(out, item->valuestring);
    } else if (cJSON_IsNumber(item)) {
        json_add_spelling(out, item);
    } else if (cJSON_IsBool(item)) {
        text_add(out, cJSON_IsTrue(item) ? "true" : "false");
    } else {
        text_add(out, "null");
    }
}

static void add_item(Text *out, const cJSON *item)
{
    if (item->string) {
        json_add_string(out, item->string);
        text_add(out, ": ");
    }
    add_value(out, item);
}

char *read_json_spelling(const cJSON *item)
{
    Text json = {0};
    add_value(&json, item);
    return text_take(&json);
}

void read_json_unknown_key(JsonFile *file, const cJSON *member)
{
    Text json = {0};
    add_item(&json, member);
    unknown_keys_add(&file->puzzle->unknown_keys, KEY_AT_TOP, (Edge){NONE, NONE}, text_take(&json));
}

void read_json_unknown_keys(JsonFile *file, const cJSON *object, const char *const *known,
                            KeyPlace place, Edge at)
{
    Text json = {0};
    for (const cJSON *member = object->child; member; member = member->next) {
        if (json_is_known(member->string, known)) {
            continue;
        }
        text_add(&json, json.length > 0 ? ", " : "");
        add_item(&json, member);
        if (place <= KEY_IN_GRAPH) {
            unknown_keys_add(&file->puzzle->unknown_keys, place, at, text_take(&json));
        }
    }
    if (json.length > 0) {
        unknown_keys_add(&file->puzzle->unknown_keys, place, at, text_take(&json));
    }
}
