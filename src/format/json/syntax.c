/*
 * cJSON's parser lets some mistakes through, and gives no cause for the others. So the text is
 * walked by the grammar of RFC 8259, and the walk makes cJSON's tree.
 */
#include "format/json/syntax.h"

#include "base/collate.h"
#include "base/unicode.h"
#include "format/json/json.h"
#include "format/json/tokens.h"

#include <ctype.h>
#include <string.h>

enum {
    DEEPEST_NESTING = 64
};

/* Each walk fills in a blank `item`, unless that is NULL. */
static bool walk_value(Walk *walk, cJSON *item);

static void skip_space(Walk *walk)
{
    while (*walk->at == ' ' || *walk->at == '\n' || *walk->at == '\t' || *walk->at == '\r') {
        walk->at++;
    }
}

/* Walks a key and its colon. The caller frees the key, also after a mistake. */
static bool walk_key(Walk *walk, Names *keys, char **key)
{
    const char *start = walk->at;
    if (*start != '"') {
        return walk_refuse(walk, "a key in double quotes");
    }
    if (!walk_string(walk, key)) {
        return false;
    }

    int count = names_count(keys);
    if (!walk->is_checked && names_add_exact(keys, *key) < count) {
        walk->at = start;
        return error_set(walk->error, "the key \"%.80s\" is given twice", *key);
    }
    skip_space(walk);
    return walk_take(walk, ':') || walk_refuse(walk, "a colon");
}

/* In cJSON's lists, the first item points back to the last. */
static cJSON *add_blank(cJSON *nest)
{
    cJSON *item = RESIZE_ARRAY(cJSON, NULL, 1);
    *item = (cJSON){.prev = nest->child ? nest->child->prev : item};
    *(nest->child ? &item->prev->next : &nest->child) = item;
    nest->child->prev = item;
    return item;
}

/* A member of an object or, where `keys` is NULL, an item of a list. */
static bool walk_member(Walk *walk, Names *keys, cJSON *nest)
{
    cJSON *item = nest && !(nest->type & cJSON_IsReference) ? add_blank(nest) : NULL;
    char *unkept = NULL;
    bool sound =
        (!keys || walk_key(walk, keys, item ? &item->string : &unkept)) && walk_value(walk, item);
    if (unkept) {
        free(unkept);
    }
    if (nest) {
        nest->valueint++;
    }
    return sound;
}

static bool walk_members(Walk *walk, Names *keys, cJSON *nest)
{
    char closing = keys ? '}' : ']';

    skip_space(walk);
    while (!walk_take(walk, closing)) {
        if (!walk_member(walk, keys, nest)) {
            return false;
        }

        skip_space(walk);
        const char *comma = walk->at;
        if (*comma == closing) {
            continue;
        }
        if (!walk_take(walk, ',')) {
            return walk_refuse(walk, keys ? "a comma or }" : "a comma or ]");
        }
        skip_space(walk);
        if (*walk->at == closing) {
            walk->at = comma;
            return error_set(walk->error, "remove the trailing comma before %c", closing);
        }
    }
    return true;
}

/* A spared list has no children, and refers to its place in the text. */
static bool walk_nest(Walk *walk, cJSON *item)
{
    if (walk->depth == DEEPEST_NESTING) {
        return error_set(walk->error, "brackets are nested more than %d deep", DEEPEST_NESTING);
    }

    bool is_object = *walk->at++ == '{';
    if (item) {
        item->type = is_object ? cJSON_Object : cJSON_Array;
    }
    if (item && !is_object && item->string && walk->spared &&
        json_is_known(item->string, walk->spared)) {
        item->type |= cJSON_IsReference;
        item->valuestring = (char *)walk->at;
    }

    Names keys = {0};
    walk->depth++;
    bool sound = walk_members(walk, is_object ? &keys : NULL, item);
    walk->depth--;
    if (is_object) {
        names_free(&keys);
    }
    return sound;
}

static bool take_word(Walk *walk, const char *word, int type, cJSON *item)
{
    bool found = strncmp(walk->at, word, strlen(word)) == 0;
    walk->at += found ? strlen(word) : 0;
    if (found && item) {
        item->type = type;
    }
    return found;
}

static bool walk_value(Walk *walk, cJSON *item)
{
    skip_space(walk);
    char first = *walk->at;

    if (first == '{' || first == '[') {
        return walk_nest(walk, item);
    }
    if (first == '"') {
        if (item) {
            item->type = cJSON_String;
        }
        return walk_string(walk, item ? &item->valuestring : NULL);
    }
    if (first == '-' || is_digit(first)) {
        return walk_number(walk, item);
    }
    return take_word(walk, "true", cJSON_True, item) ||
           take_word(walk, "false", cJSON_False, item) ||
           take_word(walk, "null", cJSON_NULL, item) ||
           walk_refuse(walk,
                       isalpha((unsigned char)first) ? "a value (text goes in quotes)" : "a value");
}

/* Columns count characters. A text that ends early is faulted on its last line. */
static bool locate(const char *text, const char *place, Error *error)
{
    bool at_end = *place == '\0';
    while (at_end && place > text && isspace((unsigned char)place[-1])) {
        place--;
    }

    int line = 1;
    int column = 1;
    while (text < place) {
        bool breaks = unicode_next(&text) == '\n';
        line += breaks;
        column = breaks ? 1 : column + 1;
    }
    return error_locate(error, "line %d, column %d", line, column);
}

static bool walk_text(Walk walk, cJSON *root)
{
    const char *text = walk.at;
    if (walk_value(&walk, root)) {
        skip_space(&walk);
        if (*walk.at == '\0') {
            return true;
        }
        error_set(walk.error, "there is more text after the end of the JSON");
    }
    return locate(text, walk.at, walk.error);
}

bool json_check_syntax(const char *text, Error *error)
{
    return walk_text((Walk){.at = text, .error = error}, NULL);
}

cJSON *json_parse_sparing(const char *text, const char *const *spared, Error *error)
{
    cJSON *root = NEW(cJSON);
    if (walk_text((Walk){.at = text, .spared = spared, .error = error}, root)) {
        return root;
    }
    cJSON_Delete(root);
    return NULL;
}

cJSON *json_take_value(const char **at)
{
    Error unused;
    Walk walk = {.at = *at, .is_checked = true, .error = &unused};
    cJSON *value = NEW(cJSON);
    walk_value(&walk, value);
    skip_space(&walk);
    walk.at += *walk.at == ',' || *walk.at == ':';
    skip_space(&walk);
    *at = walk.at;
    return value;
}
