/* Parts of the graph, and what to call them. */
#ifndef PEBBLES_WORDS_REGION_NAMES_H
#define PEBBLES_WORDS_REGION_NAMES_H

#include "engine/analysis.h"
#include "game/puzzle.h"

typedef struct {
    const char *noun; /* such as "triangle" or "dead end" */
    IntList vertices; /* in order along a corridor, else increasing */
    bool is_corridor;
    bool is_only; /* the noun alone is enough to find it on screen */
} NamedRegion;

/* Each takes O(V + E) at most. */
NamedRegion region_of_block(const Analysis *analysis, int block);
NamedRegion region_of_island(const Analysis *analysis, int island);
NamedRegion region_of_component(const Analysis *analysis, int component);

/* A bridge if it joins two sites, a dead end, which is listed from its tip, or else a path. */
NamedRegion region_of_corridor(const Analysis *analysis, int corridor);
void named_region_free(NamedRegion *region);

/* How many of a corridor's two ends are dead ends. */
int corridor_dead_ends(const Analysis *analysis, int corridor);

/* "the left triangle". The puzzle must be laid out. */
void region_add_pointed(Text *text, const Puzzle *puzzle, const NamedRegion *region);

/* "the triangle on vertices 0, 1 and 2". */
void region_add_listed(Text *text, const Puzzle *puzzle, const NamedRegion *region);

#endif
