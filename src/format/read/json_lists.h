/* The lists "vertices", "edges" and "walls", item by item. json_graph.c makes a graph of them. */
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

/* Takes each wall's edge out of the puzzle's graph. */
bool read_json_walls(Reader *reader, const cJSON *list, Error *error);

/* Fails with a fault of two vertices of a tray or a family, such as "are not neighbours". */
bool read_json_refuse_pair(const Puzzle *puzzle, Edge pair, const char *fault, Error *error);

#endif
