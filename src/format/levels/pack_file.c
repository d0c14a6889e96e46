/* A pack as one JSON file. Each puzzle is cut out as text, so it is read just as its own file is.
 */
#include "format/levels/pack_internal.h"

#include "base/alloc.h"
#include "format/input.h"
#include "format/json/json.h"

#include <string.h>

#define SPACE " \t\r\n"

static const char *const KEYS[] = {"format",      "name",   "title", "author",
                                   "description", "levels", NULL};
static const char *const LEVEL_KEYS[] = {"name", "puzzle", NULL};

/* These two walk a text whose syntax is sound. This one passes any comma or colon too. */
static const char *after_value(const char *at)
{
    cJSON_Delete(json_take_value(&at));
    return at + strspn(at, SPACE);
}

/* Where the value starts of a key that the object is known to have. */
static const char *find_value(const char *object, const char *wanted)
{
    const char *at = strchr(object, '"');
    for (;; at = after_value(at)) {
        cJSON *key = json_take_value(&at);
        bool is_wanted = json_is_same_key(key->valuestring, wanted);
        cJSON_Delete(key);
        at += strspn(at, SPACE);
        if (is_wanted) {
            return at;
        }
    }
}

static char *cut_puzzle(const char *level)
{
    const char *start = find_value(level, "puzzle");
    const char *end = after_value(start);
    while (end[-1] != '}') {
        end--;
    }
    return text_new("%.*s", (int)(end - start), start);
}

static bool read_name(const cJSON *object, char **name, Error *error)
{
    const cJSON *item = json_require(object, "name", error);
    const char *spelled = NULL;
    if (!item || !json_string(item, &spelled, error)) {
        return false;
    }
    *name = alloc_string(spelled);
    return pack_check_name(spelled, error);
}

static bool read_level(Pack *pack, const cJSON *item, const char *text, const Warnings *warnings,
                       Error *error)
{
    char *name = NULL;
    bool read = json_check_keys(item, LEVEL_KEYS, "\"levels\"", warnings, error) &&
                read_name(item, &name, error) &&
                (pack_lacks_level(pack, name) ||
                 error_set(error, "an earlier level is called \"%s\" too", name));
    const cJSON *puzzle = read ? json_require(item, "puzzle", error) : NULL;
    if (!puzzle || !(cJSON_IsObject(puzzle) || json_expected(puzzle, "an object", error))) {
        free(name);
        return error_locate(error, "level %d", pack->count + 1);
    }

    RESERVE(pack->levels, pack->count, pack->capacity);
    pack->levels[pack->count++] = (PackLevel){
        .name = name, .path = text_new("%s/%s", warnings->file, name), .text = cut_puzzle(text)};
    return true;
}

static bool read_root(Pack *pack, const cJSON *root, const char *text, const Warnings *warnings,
                      Error *error)
{
    const cJSON *levels = json_get(root, "levels");
    if (!json_check_format(root, PACK_FORMAT, error) ||
        !json_check_keys(root, KEYS, NULL, warnings, error) ||
        !json_require(root, "levels", error) || !read_name(root, &pack->name, error) ||
        !json_prose(json_get(root, "title"), &pack->title, error) ||
        !json_prose(json_get(root, "author"), &pack->author, error) ||
        !json_prose(json_get(root, "description"), &pack->description, error)) {
        return false;
    }
    if (!cJSON_IsArray(levels)) {
        return json_expected(levels, "a list", error);
    }

    const char *at = find_value(text, "levels") + 1;
    at += strspn(at, SPACE);
    for (const cJSON *item = levels->child; item; item = item->next, at = after_value(at)) {
        if (!read_level(pack, item, at, warnings, error)) {
            return false;
        }
    }
    return pack->count > 0 || error_set(error, "this pack holds no levels");
}

static bool may_be_pack(const char *text)
{
    return text[strspn(text, SPACE)] == '{' && strstr(text, "\"levels\"");
}

/* A damaged pack is told from a damaged puzzle by which of their keys comes first. */
bool pack_recognises(const char *text)
{
    if (!may_be_pack(text)) {
        return false;
    }
    const char *graph = strstr(text, "\"graph\"");
    cJSON *root = json_parse(text, &(Error){0});
    bool is_pack = root ? json_get(root, "levels") && !json_get(root, "graph")
                        : !graph || strstr(text, "\"levels\"") < graph;
    cJSON_Delete(root);
    return is_pack;
}

bool pack_read_file(Pack *pack, const char *path, Text *warnings, Error *error)
{
    char *text = input_read_warily(path, warnings, error);
    if (!text) {
        return false;
    }

    const char *name = input_name(path);
    bool is_json = text[strspn(text, SPACE)] == '{' || strstr(text, "\"levels\"");
    cJSON *root = is_json ? json_parse(text, error) : NULL;
    bool read = false;
    if (root ? json_get(root, "graph") != NULL : !is_json) {
        error_set(error, "this is not a pack; \"pebbles pack make FOLDER\" makes one from a "
                         "folder of levels");
    } else if (root) {
        read = read_root(pack, root, text, &(Warnings){warnings, name}, error);
    }
    cJSON_Delete(root);
    free(text);
    return read || error_locate(error, "%s", name);
}
