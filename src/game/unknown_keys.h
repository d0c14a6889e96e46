/* The keys of a puzzle's file that this version does not know, kept so that saving loses none. */
#ifndef PEBBLES_GAME_UNKNOWN_KEYS_H
#define PEBBLES_GAME_UNKNOWN_KEYS_H

#include "rules/rules.h"

typedef enum {
    KEPT_TOOL, /* plus its StepKind */
    KEPT_TOOLS = KEPT_TOOL + TOOL_COUNT,
    KEPT_TOP,
    KEPT_GRAPH,
    KEPT_VERTEX,
    KEPT_EDGE,
} KeptPlace;

typedef struct {
    KeptPlace place;
    Edge at;    /* an edge as the file spelled it; a vertex at both ends; otherwise NONE twice */
    int order;  /* in the file */
    char *json; /* `"key": value` on one line; all the keys of a vertex or edge, with commas */
} KeptItem;

/* `Kept kept = {0}` is empty. */
typedef struct {
    KeptItem *items;
    int count;
    int capacity;
} Kept;

static inline KeptPlace kept_tool(int kind)
{
    return (KeptPlace)(KEPT_TOOL + kind);
}

/* Takes `json`. Call kept_sort after the last one. */
void kept_add(Kept *kept, KeptPlace place, Edge at, char *json);

/* By place, then by lower end and higher end, then in the order of the file. */
void kept_sort(Kept *kept);

/* The items that stood at one place, in a view that owns nothing. O(log count). */
Kept kept_find(const Kept *kept, KeptPlace place, Edge at);

/* KEPT_TOP if nothing is kept in the graph. */
static inline KeptPlace kept_last_place(const Kept *kept)
{
    KeptPlace last = kept->count > 0 ? kept->items[kept->count - 1].place : KEPT_TOP;
    return last > KEPT_TOP ? last : KEPT_TOP;
}

void kept_drop_edge(Kept *kept, Edge edge);

/* Drops its edges' keys too, and moves the later vertices down by one. */
void kept_drop_vertex(Kept *kept, int vertex);

Kept kept_copy(const Kept *kept);
void kept_free(Kept *kept);

#endif
