/* What the steps of write_json share. Both forms come from one walk: the tidy one breaks lines
 * where the other puts a space. */
#ifndef PEBBLES_FORMAT_WRITE_JSON_INTERNAL_H
#define PEBBLES_FORMAT_WRITE_JSON_INTERNAL_H

#include "game/puzzle.h"

typedef struct {
    const Puzzle *puzzle;
    Text *out;
    bool is_tidy;
    int depth;
    bool is_first; /* nothing is in the innermost bracket yet */
    Text scratch;
} Writer;

void writer_add_spaces(Writer *writer, int count);

/* Each puts the comma and the line break that are due. */
void writer_begin_item(Writer *writer);
void writer_begin_key(Writer *writer, const char *key);

void writer_open_bracket(Writer *writer, char bracket);
void writer_close_bracket(Writer *writer, char bracket);

/* In the scratch text, so valid until that next changes. */
const char *writer_spell_id(Writer *writer, int vertex);
void writer_add_id(Writer *writer, const char *before, int vertex);

/* The unknown keys that were read at a place other than a vertex or an edge. */
void writer_add_unknown_keys(Writer *writer, KeyPlace place);

/* In json_graph.c: the key "graph" and its value. */
void writer_add_graph(Writer *writer);

#endif
