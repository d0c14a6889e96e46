/*
 * The graph formats that carry their own mark. A reader gives a new puzzle its graph, vertex ids,
 * any gates and positions, and boards of holes. An arc is a one-way edge, as in a DOT digraph.
 * Each test for a format is cheap, and is also true of a damaged file that can be nothing else.
 */
#ifndef PEBBLES_FORMAT_READ_GRAPH_GRAPHS_H
#define PEBBLES_FORMAT_READ_GRAPH_GRAPHS_H

#include "format/json/json.h"
#include "game/puzzle.h"

/* True of any text that declares itself as XML, so that the error can say what else it is. */
bool graphml_recognises(const char *text);
bool read_graphml(const char *text, Puzzle *puzzle, const Warnings *warnings, Error *error);

bool dimacs_recognises(const char *text);
bool read_dimacs(const char *text, Puzzle *puzzle, const Warnings *warnings, Error *error);

/* An object with "nodes", and with neither the "start" nor the "goal" of a puzzle file. */
bool node_link_recognises(const char *text);
bool read_node_link(const char *text, Puzzle *puzzle, const Warnings *warnings, Error *error);

bool gml_recognises(const char *text);
bool read_gml(const char *text, Puzzle *puzzle, const Warnings *warnings, Error *error);

#endif
