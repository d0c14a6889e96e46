/*
 * cJSON's parser lets some mistakes through, and gives no cause for the others. So the text is
 * walked by the grammar of RFC 8259, and the walk makes cJSON's tree.
 */
#include "format/json/syntax.h"

#include "base/alloc.h"
#include "base/collate.h"
#include "base/names.h"
#include "base/unicode.h"
#include "format/json/tokens.h"

#include <ctype.h>
#include <string.h>

enum {
    DEEPEST_NESTING = 64,
    SHORT_NUMBER = 9 /* digits, which always fit in an int */
};

/* Every item of a tree. cJSON_Delete frees it whole, since the item comes first. */
typedef struct {
    cJSON item;
    const char *text; /* where a number, or the inside of a spared list, starts; else NULL */
} Node;

/* It has no children: they stay in the text. */
typedef struct {
    Node node;
    int count;
} SparedList;

/* Each walk fills in a blank `node`, unless that is NULL. */
static bool walk_value(Walk *walk, Node *node);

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
    if (!walk_take(walk, ':')) {
        return walk_refuse(walk, "a colon");
    }
    skip_space(walk);
    return true;
}

/* A blank node for the value that the walk has come to. It takes the key, which may be NULL. */
static Node *node_new(Walk *walk, char *key)
{
    if (key && *walk->at == '[' && walk->spared && json_is_known(key, walk->spared)) {
        SparedList *list = NEW(SparedList);
        list->node = (Node){.item.string = key, .text = walk->at + 1};
        return &list->node;
    }
    Node *node = RESIZE_ARRAY(Node, NULL, 1);
    *node = (Node){.item.string = key};
    return node;
}

/* cJSON_AddItemToArray, without the call. The first item of a list points back to the last. */
static void append(cJSON *nest, cJSON *item)
{
    item->prev = nest->child ? nest->child->prev : item;
    *(nest->child ? &item->prev->next : &nest->child) = item;
    nest->child->prev = item;
}

/* A member of an object or, where `keys` is NULL, an item of a list. */
static bool walk_member(Walk *walk, Names *keys, Node *nest)
{
    char *key = NULL;
    if (keys && !walk_key(walk, keys, &key)) {
        free(key);
        return false;
    }

    Node *node = NULL;
    if (nest && !nest->text) {
        node = node_new(walk, key);
        append(&nest->item, &node->item);
    } else if (key) {
        free(key);
    } else if (nest) {
        ((SparedList *)nest)->count++;
    }
    return walk_value(walk, node);
}

static bool walk_members(Walk *walk, Names *keys, Node *nest)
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

static bool walk_nest(Walk *walk, Node *node)
{
    if (walk->depth == DEEPEST_NESTING) {
        return error_set(walk->error, "brackets are nested more than %d deep", DEEPEST_NESTING);
    }

    bool is_object = *walk->at++ == '{';
    if (node) {
        node->item.type = is_object ? cJSON_Object : cJSON_Array;
    }

    Names keys = {0};
    walk->depth++;
    bool sound = walk_members(walk, is_object ? &keys : NULL, node);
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

static bool take_number(Walk *walk, Node *node)
{
    const char *start = walk->at;
    bool sound = walk_number(walk);
    if (!sound || !node) {
        return sound;
    }

    int whole = 0;
    const char *at = start;
    for (; is_digit(*at) && at - start < SHORT_NUMBER; at++) {
        whole = 10 * whole + (*at - '0');
    }
    node->text = start;
    node->item.type = cJSON_Number;
    if (at == walk->at) {
        node->item.valuedouble = node->item.valueint = whole;
    } else {
        cJSON_SetNumberHelper(&node->item, strtod(start, NULL));
    }
    return true;
}

static bool walk_value(Walk *walk, Node *node)
{
    cJSON *item = node ? &node->item : NULL;
    skip_space(walk);
    char first = *walk->at;

    if (first == '{' || first == '[') {
        return walk_nest(walk, node);
    }
    if (first == '"') {
        if (item) {
            item->type = cJSON_String;
        }
        return walk_string(walk, item ? &item->valuestring : NULL);
    }
    if (first == '-' || is_digit(first)) {
        return take_number(walk, node);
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

static bool walk_text(Walk walk, Node *root)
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
    Node *root = NEW(Node);
    if (walk_text((Walk){.at = text, .spared = spared, .error = error}, root)) {
        return &root->item;
    }
    cJSON_Delete(&root->item);
    return NULL;
}

cJSON *json_take_value(const char **at)
{
    Error unused;
    Walk walk = {.at = *at, .is_checked = true, .error = &unused};
    Node *value = NEW(Node);
    walk_value(&walk, value);
    skip_space(&walk);
    walk.at += *walk.at == ',' || *walk.at == ':';
    skip_space(&walk);
    *at = walk.at;
    return &value->item;
}

cJSON *json_parse(const char *text, Error *error)
{
    return json_parse_sparing(text, NULL, error);
}

JsonItems json_items(const cJSON *nest)
{
    const char *text = cJSON_IsArray(nest) ? ((const Node *)nest)->text : NULL;
    int count = text ? ((const SparedList *)nest)->count : cJSON_GetArraySize(nest);
    return (JsonItems){nest->child, text, count, NULL};
}

const cJSON *json_next(JsonItems *items)
{
    json_items_free(items);
    if (items->left == 0) {
        return NULL;
    }
    items->left--;
    if (items->text) {
        items->taken = json_take_value(&items->text);
        return items->taken;
    }
    const cJSON *item = items->next;
    items->next = item->next;
    return item;
}

void json_items_free(JsonItems *items)
{
    cJSON_Delete(items->taken);
    items->taken = NULL;
}

bool json_is_known(const char *key, const char *const *known)
{
    while (*known && !json_is_same_key(*known, key)) {
        known++;
    }
    return *known != NULL;
}

void json_add_spelling(Text *out, const cJSON *number)
{
    const char *text = ((const Node *)number)->text;
    text_add_bytes(out, text, strspn(text, DIGITS "+-.eE"));
}
