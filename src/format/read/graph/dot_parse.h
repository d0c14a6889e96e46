/* DOT as plain data. This is the only user of libcgraph. */
#ifndef PEBBLES_FORMAT_READ_GRAPH_DOT_PARSE_H
#define PEBBLES_FORMAT_READ_GRAPH_DOT_PARSE_H

#include "base/error.h"
#include "base/list.h"
#include "base/text.h"
#include "graph/gates.h"

/* What a node says of itself. */
typedef enum {
    DOT_NAME,
    DOT_START,
    DOT_GOAL,
    DOT_POS,
    DOT_INDEX,
    DOT_NODE_FIELDS
} DotField;

/* `Dot dot = {0}` is empty. Nodes are numbered as they first appear. */
typedef struct {
    int node_count;
    Passage *edges;
    int edge_count;
    Text chars;       /* every string, each with its NUL */
    IntList fields;   /* where each field of each node starts in `chars` */
    IntList settings; /* the same for the graph's attributes: a name, then its value */
} Dot;

/* The result is the caller's to free, even after an error. */
bool dot_parse(const char *text, Dot *dot, Error *error);
void dot_free(Dot *dot);

/* Both give "" for what is not set. */
const char *dot_field(const Dot *dot, int node, DotField field);
const char *dot_setting(const Dot *dot, const char *name);

/* In dot_survey.c: the checks that a text must pass before libcgraph sees it. Fails if the graph is
 * past a limit, if a string is left open, or if anything but comments follows the graph. */
bool dot_survey(const char *text, Error *error);

#endif
