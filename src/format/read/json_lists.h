/* The lists "vertices" and "edges", item by item. json_graph.c makes a graph of them. */
#ifndef PEBBLES_FORMAT_READ_JSON_LISTS_H
#define PEBBLES_FORMAT_READ_JSON_LISTS_H

#include "format/read/json.h"
#include "format/read/reader_common.h"

typedef struct {
    JsonFile *file;
    Puzzle *puzzle;
    const Warnings *warnings;
    Names warned;
    Text spelling;
    PassageList edges;
    int placed;   /* how many vertices have a position */
    int unplaced; /* one that has none, or NONE */
} Reader;

/* Gives the puzzle its vertex count, and from a list also its ids and positions. */
bool read_json_vertices(Reader *reader, const cJSON *list, Error *error);

/* Gathers the edges in the reader, and gives the puzzle its gates. */
bool read_json_edges(Reader *reader, const cJSON *list, Error *error);

#endif
