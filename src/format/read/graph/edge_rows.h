/* The lines of an edge list, cut into names. */
#ifndef PEBBLES_FORMAT_READ_GRAPH_EDGE_ROWS_H
#define PEBBLES_FORMAT_READ_GRAPH_EDGE_ROWS_H

#include "format/read/table.h"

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

/* Takes tidy text (see format/read/board/rows.h). Unless `is_sure`, it gives up, with false, as
 * soon as the text is too wide for edges and their weights. */
bool edge_rows_split(const char *plain, bool is_sure, EdgeRows *rows);
bool edge_rows_is_weight(const char *cell);
void edge_rows_free(EdgeRows *rows);

#endif
