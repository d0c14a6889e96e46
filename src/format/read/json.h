/* The puzzle file, as pebbles(5) defines it. Reading takes linear time and memory. */
#ifndef PEBBLES_FORMAT_READ_JSON_H
#define PEBBLES_FORMAT_READ_JSON_H

#include "format/json/json.h"
#include "game/puzzle.h"

enum {
    PUZZLE_FORMAT = 2
};

/* Fills a new puzzle, which is still the caller's to free after an error. Only for editing may the
 * level be half-made. */
bool read_json_puzzle(const char *text, bool for_editing, Puzzle *puzzle, const Warnings *warnings,
                      Error *error);

/* What its steps share. */
typedef struct {
    cJSON *root;
    bool may_be_empty; /* of vertices */
    Puzzle *puzzle;
    const Warnings *warnings;
} JsonFile;

/* The board under this key, onto a board of holes. New labels join the puzzle's. */
bool read_json_board(const cJSON *root, const char *key, Puzzle *puzzle, int *board, Error *error);

/* The key "metric", or NULL. The shape must have been read. */
bool read_json_metric(const cJSON *item, Puzzle *puzzle, Error *error);

/* In json_graph.c: the graph, shape and vertex ids, with boards of holes. */
bool read_json_graph(JsonFile *file, const cJSON *item, Error *error);

/* In json_tools.c: the key "tools", or NULL. The graph must have been read. */
bool read_json_tools(JsonFile *file, const cJSON *tools, Error *error);

/* In json_pebbles.c: the key "pebbles", or NULL. The boards must have been read. */
void read_json_pebbles(JsonFile *file, const cJSON *pebbles);

/* In json_turns.c. The graph must have been read. */
bool read_json_turns(JsonFile *file, Error *error);

/* In json_unknown_keys.c: gives the puzzle those keys of the object that are not `known`. */
void read_json_unknown_keys(JsonFile *file, const cJSON *object, const char *const *known,
                            KeyPlace place, Edge at);

/* The same for one key at the top of the file. */
void read_json_unknown_key(JsonFile *file, const cJSON *member);

/* The value on one line, in a new string. */
char *read_json_spelling(const cJSON *item);

/* In json_lists.c: the vertex with this id, or NONE with an error. */
int read_json_vertex(const Puzzle *puzzle, const char *id, Error *error);

/* The same for an id as the file spells it, or NULL after an error. */
bool read_json_end(const Puzzle *puzzle, const cJSON *item, Text *spelling, int *vertex,
                   Error *error);

#endif
