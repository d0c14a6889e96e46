/* Graphs that go by a name, such as "grid:4x4" or "petersen". */
#ifndef PEBBLES_GRAPH_FAMILY_FAMILY_H
#define PEBBLES_GRAPH_FAMILY_FAMILY_H

#include "base/error.h"
#include "graph/graph.h"
#include "graph/shape.h"
#include "graph/turns.h"

#include <stdint.h>

typedef struct {
    const char *name;    /* "grid" */
    const char *syntax;  /* "grid:WxH" */
    const char *example; /* "grid:4x4" */
    const char *summary; /* a few plain words */
} FamilyInfo;

/* Its owner frees all three parts. */
typedef struct {
    char *spec; /* in its standard spelling */
    Graph graph;
    Shape shape;
} FamilyGraph;

int family_count(void);
const FamilyInfo *family_info(int index);

/* Whether the text before any colon is a family's name, in any letter case. */
bool family_is_named(const char *spec);

/* Whether it names a family whose graph depends on a seed, such as "random-tree:9". */
bool family_is_random(const char *spec);

/* The first uses the seed 0. */
bool family_build(const char *spec, FamilyGraph *built, Error *error);
bool family_build_seeded(const char *spec, uint64_t seed, FamilyGraph *built, Error *error);

/* Of a family that has been built. One that has turns has no slides: its edges are only drawn. */
Turns family_turns(const char *spec);

/* While this is on, the calling thread keeps the last small graph, to build it again quickly. */
void family_remember(bool remembers);

#endif
