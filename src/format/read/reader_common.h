/* Steps that the readers share as they put a puzzle together. */
#ifndef PEBBLES_FORMAT_READ_READER_COMMON_H
#define PEBBLES_FORMAT_READ_READER_COMMON_H

#include "base/error.h"
#include "format/json/json.h"
#include "game/puzzle.h"

#include <stdint.h>

/* Gives a new puzzle the graph and shape of a family, and boards of holes. */
bool reader_use_family(Puzzle *puzzle, const char *spec, Error *error);

/* The same, but a random family will do too. Its name becomes the title, not the `family`. */
bool reader_draw_family(Puzzle *puzzle, const char *spec, uint64_t seed, Error *error);

/* The same for a graph on these edges. */
void reader_use_edges(Puzzle *puzzle, int vertex_count, const EdgeList *edges);

/* A file's edges, as they are read. `PassageList list = {0}` is empty. */
typedef struct {
    EdgeList all;
    EdgeList plain;
} PassageList;

/* One that is not plain also joins the puzzle's gates, which the caller must then settle. */
void reader_add_passage(Puzzle *puzzle, PassageList *list, Passage passage);
void reader_free_passages(PassageList *list);

void reader_set_title(Puzzle *puzzle, const char *title);

/* Requires the start and the goal to hold each label equally often. */
bool reader_check_labels(const Puzzle *puzzle, Error *error);

/* For a reader that added names with names_add_exact. Two spellings of a label stay two labels,
 * with a warning, if the boards agree that way, as in a stored puzzle they may. Otherwise they are
 * one. */
void reader_settle_spellings(Puzzle *puzzle, const Warnings *warnings);

/* Gives `; did you mean "NAME"?` or nothing, in a new string. */
char *reader_suggest(const Names *names, const char *typed);

#endif
