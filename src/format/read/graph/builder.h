/* Gathers a file's nodes and edges in any order, and makes them a puzzle's graph. */
#ifndef PEBBLES_FORMAT_READ_GRAPH_BUILDER_H
#define PEBBLES_FORMAT_READ_GRAPH_BUILDER_H

#include "format/json/json.h"
#include "game/puzzle.h"

typedef struct {
    int line;      /* that declares it, or else that first names it */
    int label;     /* in the builder's `labels`, or NONE */
    Point point;   /* with y downwards; NAN where the file gives none */
    bool is_group; /* a box round other nodes, which is no vertex unless an edge ends on it */
    bool is_declared;
    bool has_edge;
} BuilderNode;

typedef enum {
    DIRECTION_USUAL, /* as the builder's `is_directed` says in the end */
    DIRECTION_UNDIRECTED,
    DIRECTION_DIRECTED,
} EdgeDirection;

/* Where a drawing program puts an edge's arrowheads. */
enum {
    ARROWS_UNKNOWN = 0,
    ARROWS_KNOWN = 1,
    ARROW_AT_SOURCE = 2 | ARROWS_KNOWN,
    ARROW_AT_TARGET = 4 | ARROWS_KNOWN
};

typedef struct {
    int line;
    EdgeDirection direction;
    int arrows; /* yEd calls every edge directed, so these overrule the direction of an arc */
    int source;
    int target;
} BuilderEdge;

/* `GraphBuilder builder = {0}` is empty. */
typedef struct {
    bool is_directed;
    Names ids;
    Names labels;
    BuilderNode *nodes; /* by the numbers of their ids */
    int node_capacity;
    IntList declared; /* the nodes in the file's order, which the vertices keep */
    BuilderEdge *edges;
    int edge_count;
    int edge_capacity;
} GraphBuilder;

/* Gives the node's number, or NONE on error. Errors here and below start with the line. */
int builder_add_node(GraphBuilder *builder, const char *id, int line, Error *error);

/* Labels become the vertices' ids if each has a different one. A node keeps its first. */
void builder_label(GraphBuilder *builder, int node, const char *label);

/* Fills in the edge's ends, which may be declared later. */
bool builder_add_edge(GraphBuilder *builder, const char *source, const char *target,
                      BuilderEdge edge, Error *error);

/* NAN unless the text is a number. */
double builder_coordinate(const char *text);

bool builder_finish(const GraphBuilder *builder, Puzzle *puzzle, const Warnings *warnings,
                    Error *error);
void builder_free(GraphBuilder *builder);

#endif
