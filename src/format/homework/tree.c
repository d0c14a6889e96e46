#include "format/homework/tree.h"

cJSON *tree_checked(cJSON *item)
{
    if (!item) {
        alloc_fail();
    }
    return item;
}

cJSON *tree_put(cJSON *parent, const char *key, cJSON *item)
{
    if (key) {
        cJSON_DeleteItemFromObject(parent, key);
    }
    if (!(key ? cJSON_AddItemToObject(parent, key, item) : cJSON_AddItemToArray(parent, item))) {
        alloc_fail();
    }
    return item;
}

void tree_put_text(cJSON *parent, const char *key, const char *format, ...)
{
    Text text = {0};
    va_list arguments;
    va_start(arguments, format);
    text_format_list(&text, format, arguments);
    va_end(arguments);
    tree_put(parent, key, cJSON_CreateString(text_string(&text)));
    text_free(&text);
}

void tree_put_number(cJSON *parent, const char *key, int number)
{
    tree_put(parent, key, cJSON_CreateNumber(number));
}

const char *tree_text(const cJSON *object, const char *key)
{
    const char *text = cJSON_GetStringValue(json_get(object, key));
    return text ? text : "";
}

void tree_print(const cJSON *item, Text *out)
{
    char *text = cJSON_PrintUnformatted(item);
    if (!text) {
        alloc_fail();
    }
    text_add(out, text);
    cJSON_free(text);
}
