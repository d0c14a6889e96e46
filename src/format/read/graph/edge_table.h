/* The rows of an edge list, with the graph that they give. */
#ifndef PEBBLES_FORMAT_READ_GRAPH_EDGE_TABLE_H
#define PEBBLES_FORMAT_READ_GRAPH_EDGE_TABLE_H

#include "format/read/table.h"
#include "game/puzzle.h"

typedef enum {
    JOINT_NONE, /* the names stand in columns */
    JOINT_DASH,
    JOINT_ARROW,
    JOINT_BROKEN, /* the quotes do not match */
} Joint;

/* `EdgeRows rows = {0}` is empty. A line with several edges gives a row for each. */
typedef struct {
    Table table;    /* rows of empty cells are left out, as are empty cells round a row */
    IntList joints; /* for each row */
    int first;      /* the first row that is neither title nor header */
    bool has_header;
    int first_column; /* of the two that the header names; those before it are left out */
    char delimiter;   /* the header's */
} EdgeRows;

/* In edge_rows.c. Takes tidy text (see format/read/board/rows.h). Unless `is_sure`, it gives up,
 * with false, as soon as the text is too wide for edges and their weights. */
bool edge_rows_split(const char *plain, bool is_sure, EdgeRows *rows);
bool edge_rows_is_weight(const char *cell);
void edge_rows_free(EdgeRows *rows);

/* Edges between names. `NamedEdges named = {0}` is empty. */
typedef struct {
    Names names;
    EdgeList edges;
    int numbers; /* how many of the names are whole numbers */
} NamedEdges;

/* The name's number, after adding it if it is new. */
int named_edges_vertex(NamedEdges *named, const char *name);

/* Whether they are what a person would list: connected, and each once, or once each way. */
bool named_edges_are_plain(const NamedEdges *named);

/* Gives a new puzzle the graph. Numbers go in order, and names as they came. */
bool named_edges_build(const NamedEdges *named, Puzzle *puzzle, Error *error);
void named_edges_free(NamedEdges *named);

typedef struct {
    EdgeRows rows;
    NamedEdges named; /* from all the rows below any heading */
    bool is_too_wide; /* for an edge list, so that nothing else is filled in */
    bool has_dashes;  /* on most rows */
    bool has_heading; /* that might have been an edge */
} EdgeTable;

/* Fills an empty table from tidy text (see format/read/board/rows.h). If `is_sure`, no text is too
 * wide. */
void edge_table_read(const char *plain, bool is_sure, EdgeTable *table);
void edge_table_free(EdgeTable *table);

/* Adds the edges of the rows from `first` on. */
void edge_table_gather(const EdgeTable *table, int first, NamedEdges *named);

static inline const char *edge_table_name(const EdgeTable *table, int row, int column)
{
    return table_cell(&table->rows.table, &table->rows.table.rows[row], column);
}

#endif
