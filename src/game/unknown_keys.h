/* The keys of a puzzle's file that this version does not know, kept so that saving loses none. */
#ifndef PEBBLES_GAME_UNKNOWN_KEYS_H
#define PEBBLES_GAME_UNKNOWN_KEYS_H

#include "rules/rules.h"

typedef enum {
    KEY_IN_TOOL, /* plus its StepKind */
    KEY_IN_TOOLS = KEY_IN_TOOL + TOOL_COUNT,
    KEY_AT_TOP,
    KEY_IN_GRAPH,
    KEY_IN_VERTEX,
    KEY_IN_EDGE,
} KeyPlace;

typedef struct {
    KeyPlace place;
    Edge at;    /* an edge as the file spelled it; a vertex at both ends; otherwise NONE twice */
    int order;  /* in the file */
    char *json; /* `"key": value` on one line; all the keys of a vertex or edge, with commas */
} UnknownKey;

/* `UnknownKeys unknown_keys = {0}` is empty. */
typedef struct {
    UnknownKey *items;
    int count;
    int capacity;
} UnknownKeys;

static inline KeyPlace key_place_of_tool(int kind)
{
    return (KeyPlace)(KEY_IN_TOOL + kind);
}

/* Takes `json`. Call unknown_keys_sort after the last one. */
void unknown_keys_add(UnknownKeys *unknown_keys, KeyPlace place, Edge at, char *json);

/* By place, then by lower end and higher end, then in the order of the file. */
void unknown_keys_sort(UnknownKeys *unknown_keys);

/* The items that stood at one place, in a view that owns nothing. O(log count). */
UnknownKeys unknown_keys_find(const UnknownKeys *unknown_keys, KeyPlace place, Edge at);

/* KEY_AT_TOP if nothing is kept in the graph. */
static inline KeyPlace unknown_keys_last_place(const UnknownKeys *unknown_keys)
{
    KeyPlace last =
        unknown_keys->count > 0 ? unknown_keys->items[unknown_keys->count - 1].place : KEY_AT_TOP;
    return last > KEY_AT_TOP ? last : KEY_AT_TOP;
}

void unknown_keys_drop_edge(UnknownKeys *unknown_keys, Edge edge);

/* Drops its edges' keys too, and moves the later vertices down by one. */
void unknown_keys_drop_vertex(UnknownKeys *unknown_keys, int vertex);

UnknownKeys unknown_keys_copy(const UnknownKeys *unknown_keys);
void unknown_keys_free(UnknownKeys *unknown_keys);

#endif
