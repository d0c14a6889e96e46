/* The checks that a DOT text must pass before libcgraph sees it. */
#ifndef PEBBLES_FORMAT_READ_GRAPH_DOT_SURVEY_H
#define PEBBLES_FORMAT_READ_GRAPH_DOT_SURVEY_H

#include "base/error.h"

/* Fails if the graph is past a limit, if a string is left open, or if anything but
 * comments follows the graph. Other faults of syntax are left to libcgraph. */
bool dot_survey(const char *text, Error *error);

#endif
