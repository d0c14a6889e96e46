#include "base/unsaved.h"

#include "base/alloc.h"
#include "base/text.h"

#include <string.h>

typedef struct Unsaved {
    char *key;
    const char *kind;
    char *message;
    struct Unsaved *newer;
} Unsaved;

static Unsaved *oldest;

/* The link to the one with this key, or else the empty link at the end. */
static Unsaved **find(const char *key)
{
    Unsaved **link = &oldest;
    while (*link && strcmp((*link)->key, key) != 0) {
        link = &(*link)->newer;
    }
    return link;
}

/* Gives the message, if there was one to remove. */
static char *detach(Unsaved **link)
{
    Unsaved *item = *link;
    if (!item) {
        return NULL;
    }

    char *message = item->message;
    *link = item->newer;
    free(item->key);
    free(item);
    return message;
}

void unsaved_add(const char *key, const char *kind, const char *loss, const Error *cause)
{
    unsaved_remove(key);
    Unsaved *item = NEW(Unsaved);
    *item = (Unsaved){alloc_string(key), kind, text_new("%s: %s", loss, cause->message), NULL};
    *find(key) = item;
}

void unsaved_remove(const char *key)
{
    free(detach(find(key)));
}

const char *unsaved_kind(void)
{
    const Unsaved *item = oldest;
    while (item && item->newer) {
        item = item->newer;
    }
    return item ? item->kind : NULL;
}

char *unsaved_take(void)
{
    return detach(&oldest);
}
