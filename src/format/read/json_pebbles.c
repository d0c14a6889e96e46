/* The key "pebbles". It changes no rule, and a file from before it had a meaning may use the key
 * for anything, so a fault in it is only a warning. */
#include "format/read/json.h"

#include <strings.h>

static const char *const KEYS[] = {"colour", NULL};

static bool read_hue(const cJSON *item, Hue *hue, Error *error)
{
    const char *name = "";
    if (!item || !json_string(item, &name, error)) {
        return false;
    }
    for (*hue = 0; *hue < HUE_COUNT; (*hue)++) {
        if (strcasecmp(name, HUE_NAMES[*hue]) == 0) {
            return true;
        }
    }

    Text choices = {0};
    for (int i = 0; i < HUE_COUNT; i++) {
        text_format(&choices, "%s%s",
                    i == 0              ? ""
                    : i + 1 < HUE_COUNT ? ", "
                                        : " or ",
                    HUE_NAMES[i]);
    }
    json_expected(item, choices.chars, error);
    text_free(&choices);
    return false;
}

static bool read_pebble(JsonFile *file, const cJSON *item, Names *warned, Error *error)
{
    Puzzle *puzzle = file->puzzle;
    if (names_find(&puzzle->labels, item->string) <= HOLE) {
        return error_set(error, "no pebble has the label \"%.80s\"", item->string);
    }
    if (!cJSON_IsObject(item)) {
        return json_expected(item, "an object such as {\"colour\": \"red\"}", error);
    }

    Hue hue;
    const cJSON *colour = json_get(item, "colour");
    if (!json_check_keys_once(item, KEYS, "\"pebbles\"", file->warnings, warned, error) ||
        (colour && !read_hue(colour, &hue, error))) {
        return error_locate(error, "\"%.80s\"", item->string);
    }
    if (colour) {
        label_colours_set(&puzzle->colours, item->string, hue);
    }
    return true;
}

void read_json_pebbles(JsonFile *file, const cJSON *pebbles)
{
    Error error;
    if (pebbles && !cJSON_IsObject(pebbles)) {
        json_expected(pebbles, "an object from label to looks", &error);
        json_warn(file->warnings, "%s", error.message);
        return;
    }

    Names warned = {0};
    const cJSON *item;
    cJSON_ArrayForEach (item, pebbles) {
        if (!read_pebble(file, item, &warned, &error)) {
            json_warn(file->warnings, "\"pebbles\": %s", error.message);
        }
    }
    names_free(&warned);
}
