/* nauty's one-line spellings of a graph: graph6, and sparse6, which starts with a colon. */
#ifndef PEBBLES_FORMAT_READ_GRAPH_GRAPH6_H
#define PEBBLES_FORMAT_READ_GRAPH_GRAPH6_H

#include <stdbool.h>

/* Also true of a damaged line that could be nothing else, so that it gets the right error. */
bool graph6_recognises(const char *text);

#endif
