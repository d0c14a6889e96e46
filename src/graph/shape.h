/* Where a graph's vertices stand on the page. */
#ifndef PEBBLES_GRAPH_SHAPE_H
#define PEBBLES_GRAPH_SHAPE_H

/* No coordinate is further than this from 0. */
#define POSITION_LIMIT 1e9

/* Square units of any size, with y downwards. */
typedef struct {
    double x;
    double y;
} Point;

/* All but the first are made of cells, and imply their edges: see graph/cells.h. */
typedef enum {
    SHAPE_FREE,  /* vertices anywhere, joined by lines */
    SHAPE_TRAY,  /* whole-number positions, joined where they touch: the wooden toy */
    SHAPE_TORUS, /* a full tray whose opposite sides are joined too */
    SHAPE_CHESS, /* whole-number positions, joined by a knight's jumps */
} ShapeKind;

typedef struct {
    ShapeKind kind;
    int columns; /* unless it is free; the positions then start at (0, 0) */
    int rows;
    Point *points; /* one for each vertex, or NULL until the graph is laid out */
} Shape;

#endif
