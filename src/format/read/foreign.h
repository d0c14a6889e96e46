/* Other programs' files. Those that are not read are recognised, so that none passes for a board.
 */
#ifndef PEBBLES_FORMAT_READ_FOREIGN_H
#define PEBBLES_FORMAT_READ_FOREIGN_H

#include "format/read/input_text.h"

#define FOREIGN_PUZZLE_ADVICE                                                                      \
    "pebbles does not read that; type the board, as in \"1 2 3/4 0 5/7 8 6\", or write a puzzle "  \
    "file (see man 5 pebbles)"
#define FOREIGN_GRAPH_ADVICE "pebbles does not read that; save it as GraphML, GML or an edge list"

bool foreign_is_xml(const char *text);
bool foreign_is_pddl(const char *text);
bool foreign_is_mapf_yaml(const char *text);
bool foreign_is_pajek(const char *text);
bool foreign_is_tgf(const char *text);
bool foreign_is_gdf(const char *text);
bool foreign_is_ucinet(const char *text);
bool foreign_is_bipartite_konect(const char *text);

/* Whether the opening comments are those of an edge list from KONECT or SNAP. */
bool foreign_declares_edges(const char *text);

/* A saved game of Fifteen, from Simon Tatham's collection. Its first board is the start. */
bool tatham_recognises(const char *text);
bool read_tatham(InputText *input, Puzzle *puzzle, Error *error);

/* The rows of a MovingAI map, without its header. */
Fit bare_map_fit(InputText *input);
bool read_bare_map(const char *text, Puzzle *puzzle, const Warnings *warnings, Error *error);

#endif
