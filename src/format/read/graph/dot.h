/* Graphviz DOT, with the boards in each node's `start` and `goal`. See pebbles(5). */
#ifndef PEBBLES_FORMAT_READ_GRAPH_DOT_H
#define PEBBLES_FORMAT_READ_GRAPH_DOT_H

#include <stdbool.h>

bool dot_recognises(const char *text);

#endif
